if(NOT WAYPOST_INSTALL)
    return()
endif()

waypost_add_test(package SOURCES package_test.cpp LINKS Qt6::Core)
target_compile_definitions(package_test PRIVATE
    WAYPOST_CMAKE="${CMAKE_COMMAND}" WAYPOST_BUILD="${PROJECT_BINARY_DIR}" WAYPOST_GENERATOR="${CMAKE_GENERATOR}"
    WAYPOST_COMPILER="${CMAKE_CXX_COMPILER}" WAYPOST_FLAGS="${CMAKE_CXX_FLAGS}")
add_dependencies(package_test waypost waypost-cli)
