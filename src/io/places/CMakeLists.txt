target_sources(waypost_io PRIVATE locating.cpp reference_file.cpp)
target_link_libraries(waypost_io PUBLIC waypost_geo)
