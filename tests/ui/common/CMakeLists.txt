waypost_add_widget_test(ui_common SOURCES look_test.cpp numbers_test.cpp samples_test.cpp words_test.cpp LINKS waypost_ui_common)
