waypost_add_benchmark(orders SOURCES orders_benchmark.cpp LINKS benchmark::benchmark_main)
