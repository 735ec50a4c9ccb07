waypost_add_widget_test(ui_editors
    SOURCES benefits_view_test.cpp matrix_paste_test.cpp sites_view_test.cpp
    LINKS waypost_ui_editors)
