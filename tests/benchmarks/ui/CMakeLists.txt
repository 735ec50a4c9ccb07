find_package(Qt6 REQUIRED COMPONENTS Test)
waypost_add_benchmark(window SOURCES window_benchmark.cpp LINKS waypost_ui_window Qt6::Test)
waypost_add_benchmark(map SOURCES map_benchmark.cpp LINKS waypost_ui_map)
