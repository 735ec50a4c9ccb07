waypost_add_test(geo
    SOURCES backdrop_test.cpp coordinate_system_test.cpp locate_test.cpp vector_file_test.cpp
    LINKS waypost_geo)
