waypost_add_ui_part(locate
    SOURCES locate_dialog.cpp match_picker.cpp placements.cpp
    LINKS waypost_io waypost_ui_map waypost_ui_jobs)
