# HDF5 gets a program of its own. It brings some thirty libraries, which would slow every start, and a damaged file
# can crash it or make it loop.
pkg_check_modules(Hdf5 REQUIRED IMPORTED_TARGET GLOBAL hdf5)
add_executable(waypost-omx main.cpp open_matrix.cpp)
target_link_libraries(waypost-omx PRIVATE PkgConfig::Hdf5)
waypost_configure_target(waypost-omx)
add_dependencies(waypost_io waypost-omx)

# It limits its own memory and files, which the sanitizers do not bear.
target_compile_options(waypost-omx PRIVATE -fno-sanitize=all)
target_link_options(waypost-omx PRIVATE -fno-sanitize=all)
