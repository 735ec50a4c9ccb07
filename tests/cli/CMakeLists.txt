waypost_add_test(cli SOURCES analysis_test.cpp arguments_test.cpp catchments_test.cpp files_test.cpp rollout_test.cpp
        rules_test.cpp solve_test.cpp units_test.cpp usage_test.cpp written_files_test.cpp
    LINKS waypost_arguments)
target_compile_definitions(cli_test PRIVATE WAYPOST_CLI="$<TARGET_FILE:waypost-cli>")
add_dependencies(cli_test waypost-cli)

waypost_add_test(cli_places SOURCES places_test.cpp LINKS Qt6::Core Waypost::model)
target_compile_definitions(cli_places_test PRIVATE WAYPOST_CLI="$<TARGET_FILE:waypost-cli>")
add_dependencies(cli_places_test waypost-cli)
