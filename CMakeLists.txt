cmake_minimum_required(VERSION 3.23)
project(Waypost VERSION 1.0.0 DESCRIPTION "Plans which postal sites to equip, and in what order" LANGUAGES CXX)

option(WAYPOST_PROGRAMS "Build the window and the command line, which need Qt" ${PROJECT_IS_TOP_LEVEL})
option(WAYPOST_INSTALL "Add the install rules and the package" ${PROJECT_IS_TOP_LEVEL})
option(WAYPOST_TESTS "Build the tests" OFF)
option(WAYPOST_BENCHMARKS "Build the benchmarks" OFF)
option(WAYPOST_FUZZ "Build the fuzzers, which need Clang" OFF)
option(WAYPOST_DEVELOPER "Treat warnings as errors, and use ccache and mold where found" OFF)
option(WAYPOST_LINT "Configure for clang-tidy alone: no generated sources" OFF)

include(GNUInstallDirs)
include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

add_subdirectory(src/model)
add_subdirectory(src/solve)

if(WAYPOST_PROGRAMS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets PrintSupport Svg)
    find_package(QCustomPlotQt6 REQUIRED)
    waypost_add_present(src/io src/cli resources ui)
endif()

if(WAYPOST_INSTALL)
    add_subdirectory(packaging)
endif()

if(WAYPOST_TESTS OR WAYPOST_BENCHMARKS OR WAYPOST_FUZZ)
    enable_testing()
    add_subdirectory(tests)
endif()
