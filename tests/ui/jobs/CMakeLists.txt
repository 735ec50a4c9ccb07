waypost_add_widget_test(jobs SOURCES job_test.cpp LINKS waypost_ui_jobs)
