find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)
find_path(WAYPOST_LEMON_INCLUDE lemon/preflow.h REQUIRED)
find_library(WAYPOST_LEMON lemon REQUIRED)
find_library(WAYPOST_GLPK glpk REQUIRED)

waypost_add_public_library(solve SOURCES control.cpp LINKS Waypost::model Threads::Threads)
target_include_directories(waypost_solve SYSTEM PRIVATE ${WAYPOST_LEMON_INCLUDE})
target_link_libraries(waypost_solve PRIVATE
    $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:${WAYPOST_LEMON}> $<BUILD_INTERFACE:${WAYPOST_GLPK}>)

waypost_add_present(core regimes search frontier questions orders best_order programs analysis)
