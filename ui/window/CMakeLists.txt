waypost_add_ui_part(window
    SOURCES appearance.cpp autosave.cpp card_button.cpp exporter.cpp file_claim.cpp
        glossary.cpp help_dialog.cpp launch.cpp
        main_window.cpp menus.cpp prompts.cpp recent_files.cpp scenario_controls.cpp
        start_page.cpp status_bar.cpp study_details.cpp study_opener.cpp study_saver.cpp typing_guard.cpp
        window_layout.cpp
        window_parts.cpp workspace.cpp
    LINKS waypost_arguments waypost_io waypost_ui_compare waypost_ui_editors waypost_ui_figures waypost_ui_import
        waypost_ui_plan waypost_ui_report waypost_ui_robustness waypost_ui_rollout waypost_ui_rules)

add_executable(waypost WIN32 MACOSX_BUNDLE main.cpp)
target_link_libraries(waypost PRIVATE waypost_ui_window waypost_language)
target_compile_definitions(waypost PRIVATE WAYPOST_VERSION="${PROJECT_VERSION}")
waypost_configure_target(waypost)
