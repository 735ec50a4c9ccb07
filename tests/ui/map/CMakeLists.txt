find_package(Qt6 REQUIRED COMPONENTS Network)
# QtTest looks for this module's macro, which would keep the tests from using the precompiled header.
set_target_properties(Qt6::Network PROPERTIES INTERFACE_COMPILE_DEFINITIONS "")
waypost_add_widget_test(ui_map
    SOURCES geometry_test.cpp map_painter_test.cpp map_view_test.cpp own_layers_test.cpp
    LINKS waypost_ui_map Qt6::Network)
