target_sources(waypost_solve PRIVATE board.cpp find_frontier.cpp focus.cpp frontier.cpp padded_frontier.cpp)
