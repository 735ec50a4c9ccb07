waypost_add_widget_test(window
    SOURCES agreement_test.cpp files_test.cpp launch_test.cpp lost_work_test.cpp
        menus_test.cpp rules_test.cpp visit_test.cpp window_fixture.cpp
    LINKS waypost_ui_window)
target_compile_definitions(window_test PRIVATE
    WAYPOST_CLI="$<TARGET_FILE:waypost-cli>" WAYPOST_WINDOW="$<TARGET_FILE:waypost>")
add_dependencies(window_test waypost waypost-cli)
