waypost_add_test(exports SOURCES csv_test.cpp workbook_test.cpp LINKS waypost_planning)
