target_sources(waypost_solve PRIVATE blocks.cpp peeling.cpp piece.cpp reference_blocks.cpp regimes.cpp)
