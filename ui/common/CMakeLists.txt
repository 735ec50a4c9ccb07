waypost_add_ui_part(common
    SOURCES figure_painting.cpp icons.cpp numbers.cpp plain_text.cpp samples.cpp theme.cpp words.cpp
    LINKS waypost_planning waypost_resources)
