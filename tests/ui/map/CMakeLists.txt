find_package(Qt6 REQUIRED COMPONENTS Network)
waypost_add_widget_test(ui_map
    SOURCES geometry_test.cpp map_painter_test.cpp map_view_test.cpp own_layers_test.cpp
    LINKS waypost_ui_map Qt6::Network)
