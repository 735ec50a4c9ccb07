waypost_add_public_library(model SOURCES
    estimates.cpp flows.cpp make_problem.cpp measures.cpp problem.cpp study.cpp)
