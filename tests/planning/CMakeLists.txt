waypost_add_core_test(planning SOURCES answer_book_test.cpp geojson_test.cpp parts_test.cpp rollout_test.cpp
        tables_test.cpp units_test.cpp
    LINKS waypost_planning)
