waypost_add_ui_part(jobs SOURCES job.cpp job_runner.cpp)
