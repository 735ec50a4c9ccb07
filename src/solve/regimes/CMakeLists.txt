target_sources(waypost_solve PRIVATE blocks.cpp levelling.cpp peeling.cpp piece.cpp reference_blocks.cpp regimes.cpp)
