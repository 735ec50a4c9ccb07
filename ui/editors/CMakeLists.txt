waypost_add_ui_part(editors
    SOURCES attribute_chooser.cpp attributes.cpp benefits_view.cpp districts_dialog.cpp
        heat_scale.cpp matrix_overview.cpp matrix_sheet.cpp
        sheet_editor.cpp site_order.cpp sites_sheet.cpp sites_view.cpp towns_dialog.cpp
    LINKS waypost_ui_sheet waypost_ui_planner waypost_ui_locate)
