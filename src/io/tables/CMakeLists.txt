find_package(FastFloat REQUIRED CONFIG GLOBAL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TableFormats REQUIRED IMPORTED_TARGET GLOBAL freexl libzip uchardet zlib)
target_link_libraries(waypost_io PRIVATE FastFloat::fast_float PkgConfig::TableFormats)

# The stages, each of which knows only those before it: formats turn bytes into cells, layout finds the table's
# shape and its columns' roles, and reading makes sites and flows of them.
target_sources(waypost_io PRIVATE
    arrange.cpp attempt.cpp import.cpp opened_table.cpp pair_table.cpp pasted_range.cpp remarks.cpp templates.cpp
    cells/degrees.cpp cells/lengths.cpp cells/numbers.cpp cells/rows.cpp cells/text.cpp cells/vocabulary.cpp cells/words.cpp
    formats/bytes.cpp formats/code_page.cpp formats/compound_file.cpp formats/delimited.cpp formats/delimiter.cpp
    formats/geojson.cpp formats/number_format.cpp formats/ods.cpp formats/table_file.cpp formats/text_stream.cpp
    formats/tntp.cpp formats/xls.cpp formats/xls_records.cpp formats/xlsx.cpp formats/xml_stream.cpp
    formats/zip_archive.cpp
    layout/end_pairs.cpp layout/flow_layout.cpp layout/flow_roles.cpp layout/header.cpp layout/layout.cpp
    layout/matrix_corner.cpp layout/matrix_layout.cpp layout/position_roles.cpp layout/role_guesser.cpp
    layout/site_layout.cpp layout/unnamed_ends.cpp layout/value_role.cpp
    reading/body.cpp reading/distances.cpp reading/flow_queue.cpp reading/flow_table.cpp reading/list_reader.cpp reading/matching.cpp
    reading/matrix_reader.cpp reading/positions.cpp reading/provenance.cpp reading/settled_land.cpp
    reading/site_index.cpp reading/site_reader.cpp reading/totals.cpp reading/update.cpp)
