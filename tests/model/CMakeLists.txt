waypost_add_test(model SOURCES districts_test.cpp estimates_test.cpp flows_test.cpp link_formula_test.cpp problem_test.cpp site_lists_test.cpp)
