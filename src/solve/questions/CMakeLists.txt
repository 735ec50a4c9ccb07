target_sources(waypost_solve PRIVATE check_question.cpp find_regimes.cpp goals.cpp searched_regimes.cpp solve.cpp)
