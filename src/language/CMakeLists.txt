waypost_add_library(waypost_language SOURCES translation.cpp LINKS Qt6::Core Waypost::model)
