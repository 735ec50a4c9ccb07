waypost_add_test(exact_solvers SOURCES
    best_order_test.cpp branch_and_bound_test.cpp cut_search_test.cpp formula_test.cpp frontier_test.cpp like_sites_test.cpp regimes_test.cpp
    rounding_test.cpp semidefinite_test.cpp solve_test.cpp sweeping_test.cpp)
