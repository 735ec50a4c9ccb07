add_subdirectory(arguments)

add_executable(waypost-cli
    analysis_commands.cpp compare_command.cpp export_command.cpp file_commands.cpp interrupt.cpp invocation.cpp
    main.cpp output.cpp rollout_command.cpp rule_commands.cpp solve_commands.cpp text_table.cpp)
target_link_libraries(waypost-cli PRIVATE waypost_arguments waypost_planning waypost_language)
target_compile_definitions(waypost-cli PRIVATE WAYPOST_VERSION="${PROJECT_VERSION}")
waypost_configure_target(waypost-cli)
waypost_optimise_lightly(waypost-cli)
target_compile_options(waypost-cli PRIVATE ${WAYPOST_VARIANT_WARNINGS})
waypost_precompile(waypost-cli <QtCore>)
