waypost_add_test(model SOURCES estimates_test.cpp flows_test.cpp problem_test.cpp)
