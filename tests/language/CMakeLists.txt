waypost_add_core_test(language SOURCES plurals_test.cpp)
