waypost_add_ui_part(sheet
    SOURCES cell_delegate.cpp cell_text.cpp controls.cpp notice.cpp paste.cpp range_edits.cpp result_table.cpp sheet.cpp
        sheet_header.cpp sheet_model.cpp sheet_view.cpp unit_header.cpp value_prompt.cpp
    LINKS waypost_ui_common waypost_ui_document waypost_ui_jobs waypost_io)
