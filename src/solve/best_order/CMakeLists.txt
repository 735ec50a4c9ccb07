target_sources(waypost_solve PRIVATE beam.cpp best_order.cpp idle_order.cpp reinsertion.cpp)
