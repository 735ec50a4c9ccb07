waypost_add_precompiled(waypost_qt HEADERS <QtWidgets> <qcustomplot.h>
    LINKS Qt6::Widgets Qt6::PrintSupport Qt6::Svg QCustomPlotQt6::QCustomPlotQt6 Waypost::solve)
target_compile_definitions(waypost_qt PUBLIC QT_DISABLE_DEPRECATED_BEFORE=0x060000)
# GCC uses a precompiled header only with the -Wpedantic setting that made it.
target_compile_options(waypost_qt PRIVATE ${WAYPOST_WARNINGS})

# Each part depends only on those before it.
waypost_add_present(common jobs document planner figures map charts sheet plan compare editors import robustness report window)
