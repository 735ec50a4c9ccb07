waypost_add_ui_part(rollout
    SOURCES period_editor.cpp pin_menu.cpp rollout_chart.cpp rollout_story.cpp rollout_view.cpp schedule_edits.cpp
        terms_bar.cpp timeline.cpp
    LINKS waypost_ui_plan)
