waypost_add_library(waypost_test_support SOURCES enumeration.cpp generators.cpp LINKS Waypost::solve)

if(NOT WAYPOST_TESTS)
    return()
endif()

find_package(GTest REQUIRED CONFIG GLOBAL)

# Tests gain little from the optimiser, which would double their build time.
waypost_add_precompiled(waypost_gtest HEADERS <gmock/gmock.h> LINKS GTest::gmock)
target_compile_options(waypost_gtest PUBLIC -O0)

# A program can reuse a library's precompiled header only if it is position-independent in the same way.
target_compile_options(waypost_gtest INTERFACE -fPIC)

if(WAYPOST_PROGRAMS)
    find_package(Qt6 REQUIRED COMPONENTS Test GLOBAL)
    # Qt defines each test's own folder as a macro, which would keep it from using the precompiled header.
    set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
    waypost_add_precompiled(waypost_gtest_qt HEADERS <gmock/gmock.h> <QtWidgets> <QtTest> <qcustomplot.h>
        LINKS waypost_gtest waypost_qt Qt6::Test)
    waypost_add_library(waypost_widget_main SOURCES widget_main.cpp LINKS waypost_gtest_qt waypost_language)
    waypost_add_library(waypost_core_main SOURCES core_main.cpp LINKS waypost_gtest waypost_language)
endif()
