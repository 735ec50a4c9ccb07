waypost_add_test(analysis SOURCES break_even_test.cpp comparison_test.cpp explain_test.cpp robustness_test.cpp
    valuation_test.cpp)
