target_sources(waypost_solve PRIVATE blocks.cpp levelling.cpp mending.cpp peeling.cpp piece.cpp reference_blocks.cpp regimes.cpp)

set_source_files_properties(peeling.cpp TARGET_DIRECTORY waypost_solve PROPERTIES COMPILE_OPTIONS -ftree-vectorize)
