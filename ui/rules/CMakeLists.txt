waypost_add_ui_part(rules
    SOURCES alternatives_panel.cpp card_list.cpp group_panel.cpp rule_card.cpp rule_dialog.cpp rules_panel.cpp
    LINKS waypost_ui_plan)
