target_sources(waypost_io PRIVATE templates.cpp)
