# The kinds of target that the project is made of. Each takes SOURCES and LINKS.

# What every target outside tests/ shares: strict warnings, and includes such as "io/..." and "ui/...".
function(waypost_configure_target target)
    target_compile_options(${target} PRIVATE ${WAYPOST_WARNINGS})
    target_include_directories(${target} PUBLIC
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
endfunction()

# For a target that leaves the heavy work to others, and so may be optimised less and built sooner.
function(waypost_optimise_lightly target)
    target_compile_options(${target} PRIVATE ${WAYPOST_LIGHT_OPTIONS})
    if(WAYPOST_LIGHT_OPTIONS AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # With less analysis, GCC takes the empty state of std::optional for uninitialised.
        target_compile_options(${target} PRIVATE -Wno-maybe-uninitialized)
    endif()
endfunction()

set(WAYPOST_STANDARD_HEADERS <algorithm> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional>
    <random> <set> <span> <stop_token> <string> <thread> <unordered_map> <variant> <vector>)

# Parses the standard headers, and any others given, once for a target whose files are compiled one by one.
function(waypost_precompile target)
    if(WAYPOST_DEVELOPER AND NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE ${WAYPOST_STANDARD_HEADERS} ${ARGN})
    endif()
endfunction()

function(waypost_add_library target)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LINKS")
    add_library(${target} STATIC ${ARG_SOURCES})
    target_link_libraries(${target} PUBLIC ${ARG_LINKS})
    waypost_configure_target(${target})
endfunction()

# A library of the installed package, known outside as Waypost::NAME. Its public headers are in include/.
function(waypost_add_public_library name)
    waypost_add_library(waypost_${name} ${ARGN})
    add_library(Waypost::${name} ALIAS waypost_${name})
    file(GLOB headers CONFIGURE_DEPENDS include/waypost/*.h)
    target_sources(waypost_${name} PUBLIC FILE_SET HEADERS BASE_DIRS include FILES ${headers})
    target_compile_features(waypost_${name} PUBLIC cxx_std_20)
    target_compile_options(waypost_${name} PRIVATE $<$<CONFIG:Release>:-O2>)
    set_target_properties(waypost_${name} PROPERTIES EXPORT_NAME ${name})
    waypost_precompile(waypost_${name})
endfunction()

# A folder of ui/, as the library waypost_ui_NAME. Headers with Q_OBJECT stand beside their source file.
# HOT marks a part whose own loops decide how long a frame takes.
function(waypost_add_ui_part name)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "HOT" "" "")
    waypost_add_library(waypost_ui_${name} ${ARG_UNPARSED_ARGUMENTS})
    if(NOT ARG_HOT)
        waypost_optimise_lightly(waypost_ui_${name})
    endif()
    target_link_libraries(waypost_ui_${name} PUBLIC waypost_qt)
    target_precompile_headers(waypost_ui_${name} REUSE_FROM waypost_qt)
    if(NOT WAYPOST_LINT)
        set_target_properties(waypost_ui_${name} PROPERTIES AUTOMOC ON)
        # Named here, moc's output joins a unity batch instead of being compiled alone.
        set(mocs ${CMAKE_CURRENT_BINARY_DIR}/waypost_ui_${name}_autogen/mocs_compilation.cpp)
        if(CMAKE_UNITY_BUILD AND NOT CMAKE_CONFIGURATION_TYPES)
            set_source_files_properties(${mocs} PROPERTIES GENERATED ON SKIP_AUTOGEN ON)
            target_sources(waypost_ui_${name} PRIVATE ${mocs})
        endif()
    endif()
endfunction()

# Parses headers once for all the targets that reuse them from TARGET.
function(waypost_add_precompiled target)
    cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "HEADERS;LINKS")
    file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
    add_library(${target} STATIC ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
    target_link_libraries(${target} PUBLIC ${ARG_LINKS})
    target_precompile_headers(${target} PRIVATE ${ARG_HEADERS} ${WAYPOST_STANDARD_HEADERS})
    set_target_properties(${target} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
endfunction()
