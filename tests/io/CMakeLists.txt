waypost_add_present(tables study_file exports)
