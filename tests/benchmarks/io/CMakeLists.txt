waypost_add_benchmark(tables SOURCES tables_benchmark.cpp LINKS waypost_io benchmark::benchmark_main)
target_compile_options(tables_benchmark PRIVATE -O2)
