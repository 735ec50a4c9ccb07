find_package(Eigen3 3.4 REQUIRED NO_MODULE)
waypost_add_test(orders SOURCES certificate_test.cpp increment_test.cpp orders_test.cpp potentials_test.cpp
    LINKS Eigen3::Eigen)
