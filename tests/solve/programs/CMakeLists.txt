waypost_add_test(programs SOURCES lp_file_test.cpp programs_test.cpp)
