find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(WAYPOST_LEMON_INCLUDE lemon/preflow.h REQUIRED)
find_library(WAYPOST_LEMON lemon REQUIRED)
find_library(WAYPOST_GLPK glpk REQUIRED)

waypost_add_public_library(solve SOURCES control.cpp LINKS Waypost::model Threads::Threads)
target_include_directories(waypost_solve SYSTEM PRIVATE ${WAYPOST_LEMON_INCLUDE})
target_link_libraries(waypost_solve PRIVATE
    $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:${WAYPOST_LEMON}> $<BUILD_INTERFACE:${WAYPOST_GLPK}>)

# Without fused multiplications, every processor takes the same path through the search.
set(WAYPOST_KERNEL_OPTIONS -ffp-contract=off -Wno-psabi)

add_subdirectory(core)
add_subdirectory(regimes)
add_subdirectory(search)
add_subdirectory(semidefinite)
add_subdirectory(frontier)
add_subdirectory(constrained)
add_subdirectory(formula)
add_subdirectory(questions)
add_subdirectory(orders)
add_subdirectory(best_order)
add_subdirectory(programs)
add_subdirectory(analysis)
