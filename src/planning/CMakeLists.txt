waypost_add_library(waypost_planning
    SOURCES
        allowed.cpp
        alternative_parts.cpp
        answer_book.cpp
        catchments.cpp
        cost_curve.cpp
        deadline.cpp
        ladder.cpp
        part.cpp
        plan_parts.cpp
        plan_table.cpp
        questions.cpp
        result_files.cpp
        results.cpp
        robustness_parts.cpp
        rollout/accounts.cpp
        rollout/findings.cpp
        rollout/rivals.cpp
        rollout/rollout_parts.cpp
        rollout/schedule.cpp
        rule_parts.cpp
        scenarios.cpp
        sequences.cpp
        tables/assumptions.cpp
        tables/network.cpp
        tables/orders.cpp
        tables/robustness.cpp
        tables/rollout.cpp
        tables/rules.cpp
        tables/scenarios.cpp
        tables/sizes.cpp
        tables/tables.cpp
        unit_names.cpp
        verdict.cpp
    LINKS waypost_io)
target_compile_options(waypost_planning PRIVATE ${WAYPOST_VARIANT_WARNINGS})
waypost_precompile(waypost_planning <QtCore>)
