waypost_add_benchmark(solve SOURCES solve_benchmark.cpp LINKS benchmark::benchmark_main)
