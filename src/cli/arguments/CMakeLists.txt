waypost_add_library(waypost_arguments SOURCES locate_arguments.cpp options.cpp rule_arguments.cpp
        schedule_arguments.cpp site_names.cpp study_arguments.cpp table_arguments.cpp unit_arguments.cpp
    LINKS waypost_planning)
waypost_optimise_lightly(waypost_arguments)
waypost_precompile(waypost_arguments <QtCore>)
