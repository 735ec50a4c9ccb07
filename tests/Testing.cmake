# Test and benchmark programs. Each takes SOURCES and LINKS, and runs in the project's root.

include(GoogleTest)

function(waypost_add_test_program target main)
    cmake_parse_arguments(PARSE_ARGV 2 ARG "" "" "SOURCES;LINKS")
    add_executable(${target} ${ARG_SOURCES})
    target_link_libraries(${target} PRIVATE ${ARG_LINKS} waypost_test_support ${main})
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers)
    gtest_discover_tests(${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} DISCOVERY_MODE PRE_TEST
        DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

# NAME_test, without widgets.
function(waypost_add_test name)
    waypost_add_test_program(${name}_test "waypost_gtest;GTest::gmock_main" ${ARGN})
    target_precompile_headers(${name}_test REUSE_FROM waypost_gtest)
endfunction()

# NAME_test, inside a QCoreApplication, which tr() needs for its plurals.
function(waypost_add_core_test name)
    waypost_add_test_program(${name}_test waypost_core_main ${ARGN})
    target_precompile_headers(${name}_test REUSE_FROM waypost_gtest)
endfunction()

# NAME_test, inside a QApplication that needs no display and keeps its settings in a temporary folder.
function(waypost_add_widget_test name)
    waypost_add_test_program(${name}_test waypost_widget_main ${ARGN})
    target_precompile_headers(${name}_test REUSE_FROM waypost_gtest_qt)
endfunction()

# NAME_benchmark. Link benchmark::benchmark_main, or bring a main function.
function(waypost_add_benchmark name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINKS")
    add_executable(${name}_benchmark EXCLUDE_FROM_ALL ${ARG_SOURCES})
    target_link_libraries(${name}_benchmark PRIVATE ${ARG_LINKS} waypost_test_support benchmark::benchmark)
    add_dependencies(benchmarks ${name}_benchmark)
endfunction()
