waypost_add_test(study_file SOURCES damage_test.cpp study_file_test.cpp LINKS waypost_io)
