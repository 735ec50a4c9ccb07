target_sources(waypost_solve PRIVATE
    best_group.cpp growth.cpp increment.cpp orders.cpp potentials.cpp shift.cpp site_scores.cpp)
