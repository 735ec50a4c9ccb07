waypost_add_ui_part(plan
    SOURCES assumptions_panel.cpp headline.cpp headline_figures.cpp network_list.cpp network_model.cpp plan_table_view.cpp
        plan_view.cpp
        question_bar.cpp question_scale.cpp question_slider.cpp reach_controls.cpp scene_feed.cpp segment_button.cpp site_inspector.cpp site_story.cpp
        rule_actions.cpp slider_access.cpp status_actions.cpp units_dialog.cpp
    LINKS waypost_ui_charts waypost_ui_common waypost_ui_map waypost_ui_planner waypost_ui_sheet)
