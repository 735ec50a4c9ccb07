add_subdirectory(exact)
add_subdirectory(orders)
add_subdirectory(programs)
add_subdirectory(analysis)
