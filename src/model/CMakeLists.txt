waypost_add_public_library(model SOURCES
    estimates.cpp flows.cpp link_rows.cpp make_problem.cpp measures.cpp problem.cpp study.cpp)
