target_sources(waypost_solve PRIVATE break_even.cpp comparison.cpp explain.cpp robustness.cpp valuation.cpp)
