target_sources(waypost_solve PRIVATE parallel.cpp)
