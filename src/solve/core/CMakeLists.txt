target_sources(waypost_solve PRIVATE alarm.cpp certificate.cpp exact.cpp parallel.cpp rounding_verdict.cpp)
