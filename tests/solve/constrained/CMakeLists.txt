waypost_add_test(constrained SOURCES
    analyses_test.cpp conflict_test.cpp questions_test.cpp reach_order_test.cpp rollout_test.cpp small_plans.cpp)
