waypost_add_precompiled(waypost_qt HEADERS <QtWidgets> <qcustomplot.h>
    LINKS Qt6::Widgets Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6 Waypost::solve)
target_compile_definitions(waypost_qt PUBLIC QT_DISABLE_DEPRECATED_BEFORE=0x060000)
# GCC uses a precompiled header only with the -Wpedantic setting that made it.
target_compile_options(waypost_qt PRIVATE ${WAYPOST_WARNINGS})

# Each part depends only on those before it.
add_subdirectory(common)
add_subdirectory(jobs)
add_subdirectory(document)
add_subdirectory(planner)
add_subdirectory(figures)
add_subdirectory(map)
add_subdirectory(locate)
add_subdirectory(charts)
add_subdirectory(sheet)
add_subdirectory(plan)
add_subdirectory(compare)
add_subdirectory(editors)
add_subdirectory(import)
add_subdirectory(robustness)
add_subdirectory(rollout)
add_subdirectory(report)
add_subdirectory(window)
