target_sources(waypost_solve PRIVATE edmonds.cpp linear_program.cpp lp_file.cpp mip.cpp programs.cpp vertices.cpp)
