waypost_add_widget_test(ui_map SOURCES geometry_test.cpp map_painter_test.cpp map_view_test.cpp LINKS waypost_ui_map)
