waypost_add_library(waypost_arguments SOURCES options.cpp site_names.cpp study_arguments.cpp table_arguments.cpp
    LINKS waypost_io)
waypost_precompile(waypost_arguments <QtCore>)
