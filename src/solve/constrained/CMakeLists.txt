target_sources(waypost_solve PRIVATE
    alternatives.cpp annealing.cpp answers.cpp branches.cpp chain.cpp conflict.cpp cuts.cpp every_price.cpp every_size.cpp explorer.cpp node.cpp
    periods.cpp presolve.cpp primal_dual.cpp program.cpp reach_order.cpp relaxation.cpp repair.cpp rollout.cpp root.cpp
    sweep.cpp tree_search.cpp zones.cpp)

set_source_files_properties(primal_dual.cpp TARGET_DIRECTORY waypost_solve
    PROPERTIES COMPILE_OPTIONS "${WAYPOST_KERNEL_OPTIONS}")
