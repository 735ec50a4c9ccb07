waypost_add_public_library(model SOURCES catchments.cpp distance_curve.cpp formula_problem.cpp formula_tally.cpp gravity_balance.cpp
    link_formula.cpp distances.cpp districts.cpp estimates.cpp flows.cpp large_array.cpp link_rows.cpp
    make_problem.cpp measures.cpp nearness.cpp problem.cpp rounding.cpp site_rules.cpp site_lists.cpp study.cpp time_basis.cpp message.cpp)

# Without fused multiplications, a link is the same to the last unit in a vector and alone, and on every processor.
set_source_files_properties(formula_tally.cpp link_formula.cpp PROPERTIES
    COMPILE_OPTIONS "-ffp-contract=off;-ftree-vectorize;-fno-trapping-math")
