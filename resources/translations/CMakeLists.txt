# Compiles each waypost_LANGUAGE.ts. Without lrelease, whose package is large, the window is simply English.
file(GLOB sources CONFIGURE_DEPENDS waypost_*.ts)
find_program(WAYPOST_LRELEASE lrelease PATHS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH)
if(NOT sources OR NOT WAYPOST_LRELEASE)
    return()
endif()

set(folder ${PROJECT_BINARY_DIR}/share/waypost/translations)
file(MAKE_DIRECTORY ${folder})
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_custom_command(OUTPUT ${folder}/${name}.qm DEPENDS ${source} VERBATIM
        COMMAND ${WAYPOST_LRELEASE} -silent ${source} -qm ${folder}/${name}.qm)
    list(APPEND compiled ${folder}/${name}.qm)
endforeach()
add_custom_target(waypost_translations DEPENDS ${compiled})
add_dependencies(waypost_resources waypost_translations)

if(WAYPOST_INSTALL)
    install(FILES ${compiled} DESTINATION ${CMAKE_INSTALL_DATADIR}/waypost/translations COMPONENT programs)
endif()
