waypost_add_widget_test(translation
    SOURCES catalogue.cpp catalogue_test.cpp shown_text.cpp translation_test.cpp ../window/window_fixture.cpp
    LINKS waypost_ui_window)
target_compile_definitions(translation_test PRIVATE WAYPOST_WINDOW="$<TARGET_FILE:waypost>")
add_dependencies(translation_test waypost)
