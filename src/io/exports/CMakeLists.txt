find_package(PkgConfig REQUIRED)
pkg_check_modules(xlsxwriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

target_sources(waypost_io PRIVATE
    atomic_write.cpp csv.cpp geojson.cpp geopackage.cpp json.cpp served_links.cpp
    study_tables.cpp workbook.cpp)
target_link_libraries(waypost_io PRIVATE PkgConfig::xlsxwriter)
target_sources(waypost_io PRIVATE workbook_check.cpp)

# GCC 12 takes the unused alternatives of a copied std::variant, such as a table's Datum, for uninitialised.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    set(WAYPOST_VARIANT_WARNINGS -Wno-maybe-uninitialized CACHE INTERNAL "")
endif()
target_compile_options(waypost_io PRIVATE ${WAYPOST_VARIANT_WARNINGS})
