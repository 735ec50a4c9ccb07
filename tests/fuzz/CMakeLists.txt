if(NOT WAYPOST_FUZZ AND NOT WAYPOST_LINT)
    return()
endif()

waypost_add_library(waypost_fuzz_support SOURCES fuzz_support.cpp LINKS waypost_io PkgConfig::TableFormats)

# The exports link the solver in, but no fuzzer reaches it, so it is built the quickest way.
if(WAYPOST_FUZZ)
    target_compile_options(waypost_solve PRIVATE -O0 -g0 -fno-sanitize=all -fno-sanitize-coverage=inline-8bit-counters)
endif()

add_custom_target(fuzzers)
foreach(name IN ITEMS tables workbook omx study)
    add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE waypost_fuzz_support -fsanitize=fuzzer)
    add_dependencies(fuzzers ${name}_fuzzer)
endforeach()
