# Two components: "library" is the solver, for other CMake projects; "programs" is what a planner needs.

include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Waypost)
install(TARGETS waypost_model waypost_solve EXPORT Waypost ARCHIVE COMPONENT library FILE_SET HEADERS COMPONENT library)
install(EXPORT Waypost NAMESPACE Waypost:: FILE WaypostTargets.cmake DESTINATION ${package_folder} COMPONENT library)
write_basic_package_version_file(WaypostConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES WaypostConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/WaypostConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT library)

if(NOT WAYPOST_PROGRAMS)
    return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS waypost waypost-cli RUNTIME BUNDLE DESTINATION .)
install(TARGETS waypost-omx RUNTIME DESTINATION libexec/waypost)
install(DIRECTORY ../docs DESTINATION ${data}/doc/waypost)
install(FILES ../README.md ../LICENSE copyright ../resources/CREDITS.md DESTINATION ${data}/doc/waypost)
install(DIRECTORY ../resources/samples DESTINATION ${data}/waypost)

if(UNIX AND NOT APPLE)
    install(FILES desktop/waypost.desktop DESTINATION ${data}/applications)
    install(FILES desktop/app.waypost.Waypost.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES desktop/waypost-mime.xml DESTINATION ${data}/mime/packages RENAME waypost.xml)
    install(FILES ../resources/icons/waypost.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
endif()

if(UNIX)
    foreach(program IN ITEMS waypost waypost-cli)
        install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
        if(NOT CMAKE_CROSSCOMPILING)
            set(page ${CMAKE_CURRENT_BINARY_DIR}/${program}.1.gz)
            install(CODE "include(\"${CMAKE_CURRENT_SOURCE_DIR}/man/WriteManPage.cmake\")
                write_man_page(\"$<TARGET_FILE:${program}>\" ${PROJECT_VERSION} \"${page}\")")
            install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
        endif()
    endforeach()
endif()

include(Debian.cmake)
