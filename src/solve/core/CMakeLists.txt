target_sources(waypost_solve PRIVATE exact.cpp parallel.cpp)
