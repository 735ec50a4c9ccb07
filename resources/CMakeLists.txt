# The files that are compiled into the window, under ":/". packaging/resources makes the basemap and samples.
add_library(waypost_resources INTERFACE)

if(NOT WAYPOST_LINT)
    add_library(waypost_resource_data OBJECT)
    target_link_libraries(waypost_resource_data PRIVATE Qt6::Core)
    qt_add_resources(waypost_resource_data waypost PREFIX / FILES
        basemap/world.bin
        icons/waypost.svg
        samples/us-flights/flows.csv
        samples/us-flights/sites.csv
        samples/us-mail/flows.csv
        samples/us-mail/sites.csv)
    # As objects, since a linker drops from an archive what nothing refers to.
    target_link_libraries(waypost_resources INTERFACE $<TARGET_OBJECTS:waypost_resource_data> Qt6::Core)
    add_dependencies(waypost_resources waypost_resource_data)
endif()

add_subdirectory(translations)
