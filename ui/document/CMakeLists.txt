waypost_add_ui_part(document SOURCES document.cpp scenario_edits.cpp site_references.cpp study_edits.cpp
    table_edits.cpp)
