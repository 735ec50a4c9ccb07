target_sources(waypost_solve PRIVATE
    dual_bound.cpp sign_program.cpp vector_kernels.cpp vector_relaxation.cpp vector_search.cpp)

set_source_files_properties(vector_kernels.cpp TARGET_DIRECTORY waypost_solve
    PROPERTIES COMPILE_OPTIONS "${WAYPOST_KERNEL_OPTIONS}")
