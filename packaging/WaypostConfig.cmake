# find_package(Waypost) gives the static libraries Waypost::model and Waypost::solve. Neither needs Qt.

include(CMakeFindDependencyMacro)
find_dependency(Threads)

find_library(WAYPOST_LEMON lemon)
find_library(WAYPOST_GLPK glpk)
if(NOT WAYPOST_LEMON OR NOT WAYPOST_GLPK)
    set(Waypost_FOUND FALSE)
    set(Waypost_NOT_FOUND_MESSAGE "Waypost needs LEMON and GLPK (on Debian, liblemon-dev and libglpk-dev).")
    return()
endif()

if(NOT TARGET Waypost::solve)
    include(${CMAKE_CURRENT_LIST_DIR}/WaypostTargets.cmake)
    target_link_libraries(Waypost::solve INTERFACE ${WAYPOST_LEMON} ${WAYPOST_GLPK})
endif()
