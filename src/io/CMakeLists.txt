# Each folder adds its sources and libraries to this one target.
waypost_add_library(waypost_io LINKS Qt6::Core Waypost::solve)
target_compile_options(waypost_io PRIVATE $<$<CONFIG:Release>:-O2>)

waypost_add_present(tables study_file exports)
