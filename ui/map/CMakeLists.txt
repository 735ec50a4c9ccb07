find_package(Eigen3 3.4 REQUIRED NO_MODULE)

waypost_add_ui_part(map
    SOURCES
        basemap.cpp
        flow_layout.cpp
        framing.cpp
        ground.cpp
        labels.cpp
        legend.cpp
        map_content.cpp
        map_controls.cpp
        map_layers.cpp
        map_painter.cpp
        map_painter_words.cpp
        map_scene.cpp
        map_view.cpp
        map_view_input.cpp
        marks.cpp
        network_tally.cpp
        projection.cpp
        site_search.cpp
        stress_layout.cpp
        thin_shapes.cpp viewport.cpp
    LINKS waypost_ui_figures)
target_link_libraries(waypost_ui_map PRIVATE Eigen3::Eigen)
