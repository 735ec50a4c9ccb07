waypost_add_ui_part(planner
    SOURCES demand.cpp planner.cpp rule_text.cpp table_text.cpp verdict_text.cpp
    LINKS waypost_planning waypost_ui_common waypost_ui_document waypost_ui_jobs)
