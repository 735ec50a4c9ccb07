find_package(PkgConfig REQUIRED)
pkg_check_modules(study_zip REQUIRED IMPORTED_TARGET GLOBAL libzip)

target_sources(waypost_io PRIVATE
    manifest.cpp record_reader.cpp stored_tables.cpp study_file.cpp study_zip.cpp)
target_link_libraries(waypost_io PRIVATE PkgConfig::study_zip)
