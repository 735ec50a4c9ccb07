waypost_add_ui_part(compare SOURCES sentence.cpp side_choice.cpp LINKS waypost_ui_common)
