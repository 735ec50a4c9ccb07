waypost_add_ui_part(robustness
    SOURCES robustness_summary.cpp robustness_settings_bar.cpp robustness_view.cpp
    LINKS waypost_ui_plan)
