# Each folder adds its sources and libraries to this one target.
waypost_add_library(waypost_io LINKS Qt6::Core Waypost::solve)
target_sources(waypost_io PRIVATE file_names.cpp)
waypost_precompile(waypost_io <QtCore>)

# Otherwise GCC inlines none of the readers' small functions into position-independent code.
target_compile_options(waypost_io PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

add_subdirectory(tables)
add_subdirectory(places)
add_subdirectory(study_file)
add_subdirectory(exports)
