waypost_add_widget_test(plan SOURCES plan_view_test.cpp question_bar_test.cpp reach_controls_test.cpp
    verdict_test.cpp LINKS waypost_ui_plan)
