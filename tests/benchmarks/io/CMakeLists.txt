waypost_add_benchmark(tables SOURCES tables_benchmark.cpp LINKS waypost_io benchmark::benchmark_main)
target_compile_options(tables_benchmark PRIVATE -O2)

waypost_add_benchmark(locate SOURCES locate_benchmark.cpp LINKS waypost_geo benchmark::benchmark_main)
