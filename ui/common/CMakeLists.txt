waypost_add_ui_part(common
    SOURCES icons.cpp numbers.cpp plain_text.cpp samples.cpp theme.cpp words.cpp
    LINKS waypost_resources)
