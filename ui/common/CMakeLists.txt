waypost_add_ui_part(common SOURCES icons.cpp numbers.cpp plain_text.cpp theme.cpp words.cpp)
