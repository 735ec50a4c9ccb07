waypost_add_ui_part(planner
    SOURCES answer_book.cpp ladder.cpp planner.cpp planner_searches.cpp questions.cpp
    LINKS waypost_ui_document waypost_ui_jobs)
