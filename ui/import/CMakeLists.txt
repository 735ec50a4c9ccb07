waypost_add_ui_part(import
    SOURCES coordinate_system_box.cpp import_dialog.cpp import_work.cpp locate_offer.cpp
        outcome_panel.cpp preview_model.cpp role_header.cpp
        save_templates.cpp source_row.cpp table_options.cpp table_pane.cpp
    LINKS waypost_io waypost_ui_common waypost_ui_jobs waypost_ui_locate)
