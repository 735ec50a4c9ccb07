find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Qt6 REQUIRED COMPONENTS Network)

waypost_add_ui_part(map HOT
    SOURCES
        basemap.cpp
        catchment_tally.cpp
        crowd.cpp
        flow_layout.cpp
        framing.cpp
        labels.cpp
        layers/basemap_layer.cpp
        layers/catchment_layer.cpp
        layers/dot_layer.cpp
        layers/layer.cpp
        layers/link_layer.cpp
        layers/outline_painting.cpp
        layers/site_layer.cpp
        layers/town_layer.cpp
        legend.cpp
        map_content.cpp
        map_controls.cpp
        map_painter.cpp
        map_panels.cpp
        map_scene.cpp
        map_screen.cpp
        map_state.cpp
        map_view.cpp
        marks.cpp
        network_tally.cpp
        outlines.cpp
        own/layer_feed.cpp
        own/layers_dialog.cpp
        own/open_layers.cpp
        own/own_layer.cpp
        own/shape_layer.cpp
        own/tile_layer.cpp
        own/tile_server.cpp
        own/tile_store.cpp
        projection.cpp
        shared_selection.cpp
        site_colouring.cpp
        site_search.cpp
        spacing.cpp
        stress_layout.cpp
        thin_shapes.cpp
        viewport.cpp
        whole_window.cpp
    LINKS waypost_ui_document waypost_ui_figures)
target_link_libraries(waypost_ui_map PRIVATE Eigen3::Eigen Qt6::Network waypost_geo)
