waypost_add_public_library(model SOURCES catchments.cpp distances.cpp districts.cpp estimates.cpp flows.cpp link_rows.cpp
    make_problem.cpp measures.cpp nearness.cpp problem.cpp rounding.cpp site_rules.cpp study.cpp time_basis.cpp message.cpp)
