find_package(FastFloat REQUIRED CONFIG GLOBAL)
find_package(PkgConfig REQUIRED)
pkg_check_modules(TableFormats REQUIRED IMPORTED_TARGET GLOBAL libzip uchardet zlib)
target_link_libraries(waypost_io PRIVATE FastFloat::fast_float PkgConfig::TableFormats)

add_subdirectory(omx)

# The stages, each of which knows only those before it: formats turn bytes into cells, layout finds the table's shape
# and its columns' roles, reading makes sites and flows of them, and review asks whether those are believable.
target_sources(waypost_io PRIVATE
    arrange.cpp attempt.cpp import.cpp opened_table.cpp pair_table.cpp pasted_range.cpp remarks.cpp templates.cpp
    cells/degrees.cpp cells/labels.cpp cells/lengths.cpp cells/numbers.cpp cells/rows.cpp cells/settled_land.cpp
    cells/text.cpp cells/vocabulary.cpp cells/words.cpp
    formats/bytes.cpp formats/code_page.cpp formats/comments.cpp formats/compound_file.cpp formats/delimited.cpp
    formats/delimiter.cpp formats/emme.cpp formats/entry_reader.cpp formats/eurostat.cpp formats/geojson.cpp
    formats/number_format.cpp formats/ods.cpp formats/omx.cpp formats/other_formats.cpp formats/sheet_reader.cpp
    formats/table_file.cpp formats/text_stream.cpp formats/tntp.cpp formats/visum.cpp formats/xls.cpp
    formats/xls_book.cpp formats/xlsx.cpp formats/xlsx_book.cpp formats/xml_stream.cpp formats/zip_archive.cpp
    layout/end_pairs.cpp layout/flow_layout.cpp layout/flow_roles.cpp layout/header.cpp layout/layout.cpp
    layout/matrix_corner.cpp layout/matrix_layout.cpp layout/position_roles.cpp layout/role_guesser.cpp
    layout/site_layout.cpp layout/unnamed_ends.cpp layout/value_role.cpp
    reading/body.cpp reading/distances.cpp reading/flow_queue.cpp reading/flow_table.cpp reading/list_reader.cpp
    reading/matching.cpp reading/matrix_reader.cpp reading/positions.cpp reading/provenance.cpp reading/site_ids.cpp
    reading/site_index.cpp reading/site_reader.cpp reading/update.cpp reading/group_spellings.cpp
    review/doubts.cpp review/margins.cpp review/review.cpp review/spellings.cpp review/strays.cpp review/subtotals.cpp
    review/sum_search.cpp review/totals.cpp)

# The tables that come through src/geo.
target_sources(waypost_io PRIVATE formats/feature_rows.cpp formats/gis_file.cpp reading/projection.cpp)
