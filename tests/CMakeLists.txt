include(Testing.cmake)
add_subdirectory(support)

if(WAYPOST_TESTS)
    waypost_add_present(model solve)
    if(WAYPOST_PROGRAMS)
        waypost_add_present(io cli ui/common ui/jobs ui/document ui/planner ui/figures ui/map ui/charts ui/plan ui/compare
            ui/editors ui/import ui/robustness ui/report ui/window package)
    endif()
endif()

if(WAYPOST_BENCHMARKS)
    find_package(benchmark REQUIRED)
    add_custom_target(benchmarks)
    waypost_add_present(benchmarks/solve benchmarks/orders benchmarks/io benchmarks/study_file benchmarks/ui)
endif()

waypost_add_present(fuzz)
