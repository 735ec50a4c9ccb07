waypost_add_widget_test(window
    SOURCES files_test.cpp launch_test.cpp menus_test.cpp visit_test.cpp window_fixture.cpp
    LINKS waypost_ui_window)
add_dependencies(window_test waypost)
