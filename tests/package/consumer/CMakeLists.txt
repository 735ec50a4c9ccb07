# Another project that uses the solver: an installed one, or with -DWAYPOST_SOURCE=FOLDER, its source.
cmake_minimum_required(VERSION 3.23)
project(Consumer LANGUAGES CXX)

if(WAYPOST_SOURCE)
    include(FetchContent)
    FetchContent_Declare(Waypost SOURCE_DIR ${WAYPOST_SOURCE})
    FetchContent_MakeAvailable(Waypost)
else()
    find_package(Waypost 1.0 REQUIRED)
endif()

# On its own, so that a test can compile it without building the solver once more.
add_library(consumer_code OBJECT main.cpp)
target_link_libraries(consumer_code PUBLIC Waypost::solve)
set_target_properties(consumer_code PROPERTIES OPTIMIZE_DEPENDENCIES ON)

add_executable(consumer)
target_link_libraries(consumer PRIVATE consumer_code)
