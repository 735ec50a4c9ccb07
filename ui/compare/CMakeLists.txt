waypost_add_ui_part(compare
    SOURCES compare_tables.cpp compare_view.cpp comparer.cpp own_sites_dialog.cpp sentence.cpp side_choice.cpp
        side_panel.cpp site_finder.cpp
    LINKS waypost_ui_plan)
