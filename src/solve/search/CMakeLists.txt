target_sources(waypost_solve PRIVATE
    branch_and_bound.cpp cut_search.cpp dominance.cpp gain_limits.cpp goal.cpp interchange.cpp landscape.cpp node.cpp node_bound.cpp
    pair_kernels.cpp search.cpp selection.cpp site_order.cpp subproblem.cpp sweeping.cpp tabu.cpp)

set_source_files_properties(pair_kernels.cpp TARGET_DIRECTORY waypost_solve
    PROPERTIES COMPILE_OPTIONS "${WAYPOST_KERNEL_OPTIONS}")
