waypost_add_ui_part(charts
    SOURCES axes.cpp benefit_chart.cpp breakpoint_chart.cpp chart.cpp chart_key.cpp cost_chart.cpp demand_chart.cpp
        nesting_chart.cpp reach_chart.cpp
    LINKS waypost_planning waypost_ui_figures)
