waypost_add_test(tables
    SOURCES cells_test.cpp dialect_property_test.cpp distances_test.cpp flow_list_test.cpp flow_matrix_test.cpp formats_test.cpp
        limits_test.cpp matching_test.cpp site_table_test.cpp table_fixtures.cpp text_test.cpp update_test.cpp
        workbook_test.cpp model_formats_test.cpp omx_test.cpp review_test.cpp sheet_test.cpp xls_test.cpp
    LINKS waypost_io PkgConfig::TableFormats PkgConfig::Hdf5)
