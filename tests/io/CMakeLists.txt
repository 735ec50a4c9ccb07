add_subdirectory(tables)
add_subdirectory(study_file)
add_subdirectory(exports)
