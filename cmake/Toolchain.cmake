# Language level, warnings and the tools that keep rebuilds quick.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT WAYPOST_LINT)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

# Sites are numbered with int, as in Qt's models, so sign conversions are not warned of.
set(WAYPOST_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wno-missing-field-initializers)

if(WAYPOST_DEVELOPER)
    list(APPEND WAYPOST_WARNINGS -Werror)
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # GCC 12 reports overlaps that do not exist in std::string's operator+ (GCC bug 105329).
        list(APPEND WAYPOST_WARNINGS -Wno-restrict)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
        # Otherwise ccache cannot reuse a precompiled header.
        add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
    endif()

    find_program(WAYPOST_CCACHE ccache)
    if(WAYPOST_CCACHE)
        set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
            CCACHE_DEPEND=1 CCACHE_INODECACHE=1 CCACHE_NOHASHDIR=1
            CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${WAYPOST_CCACHE})
    endif()

    find_program(WAYPOST_MOLD mold)
    if(WAYPOST_MOLD)
        add_link_options(-fuse-ld=mold)
    endif()
endif()
