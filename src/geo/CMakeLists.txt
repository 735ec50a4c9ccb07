find_package(PkgConfig REQUIRED)
pkg_check_modules(gdal REQUIRED gdal>=3.6)

waypost_add_library(waypost_geo
    SOURCES backdrop.cpp coordinate_system.cpp gdal_library.cpp geometry.cpp geopackage_writer.cpp layer_reader.cpp
        shapes.cpp vector_file.cpp
        places/gazetteer.cpp places/gazetteer_data.cpp places/judge_codes.cpp places/judge_names.cpp
        places/locate.cpp places/names.cpp places/place.cpp places/reference_table.cpp places/site_columns.cpp
        places/surroundings.cpp places/table_model.cpp
    LINKS Qt6::Core Waypost::model)
waypost_precompile(waypost_geo <QtCore>)

# GDAL is not linked. It is loaded at run time, by the versioned name of the library that these headers belong to.
list(GET gdal_LINK_LIBRARIES 0 gdal_library)
file(REAL_PATH ${gdal_library} gdal_library)
cmake_path(GET gdal_library FILENAME gdal_library)
string(REGEX REPLACE "(\\.so\\.([0-9]+)).*" "\\1" gdal_library ${gdal_library})
set(WAYPOST_GDAL_PACKAGE libgdal${CMAKE_MATCH_2} CACHE INTERNAL "The Debian package of that library")
target_include_directories(waypost_geo SYSTEM PRIVATE ${gdal_INCLUDE_DIRS})
target_compile_definitions(waypost_geo PRIVATE WAYPOST_GDAL_LIBRARY="${gdal_library}")

# The file's hash is among the definitions so that a compiler cache sees when it changes.
set(gazetteer ${PROJECT_SOURCE_DIR}/resources/gazetteer/places.bin)
file(MD5 ${gazetteer} gazetteer_hash)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${gazetteer})
set_source_files_properties(places/gazetteer_data.cpp PROPERTIES
    COMPILE_DEFINITIONS "WAYPOST_GAZETTEER=\"${gazetteer}\";WAYPOST_GAZETTEER_HASH=${gazetteer_hash}"
    SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
