#include "solve/semidefinite/dual_bound.h"

#include <Eigen/Cholesky>

#include <cassert>
#include <cmath>

namespace waypost {

DualBound::DualBound(const SignProgram& program, const DualPoint& point)
    : size_(program.size), unit_(program.unit), slack_(program.coefficients) {
    using Vector = Eigen::VectorXd;
    Eigen::Map<Eigen::MatrixXd> slack(slack_.data(), size_, size_);
    slack = -slack;
    double sum = 0;
    double magnitude = slack.cwiseAbs().sum();
    for (int index = 0; index < size_; ++index) {
        slack(index, index) = point.diagonal[index];
        sum += slack(index, index) / 2;
        magnitude += std::abs(slack(index, index));
    }
    for (const Triangle& triangle : point.triangles) {
        assert(!(triangle.multiplier < 0) && triangle.a > triangle.b && triangle.b > triangle.c);
        const auto charge = [&](int first, int second, float sign) {
            slack(second, first) = slack(first, second) -= sign * triangle.multiplier;
        };
        charge(triangle.a, triangle.b, triangle.signs()[0]);
        charge(triangle.a, triangle.c, triangle.signs()[1]);
        charge(triangle.b, triangle.c, triangle.signs()[2]);
        sum += triangle.multiplier;
        magnitude += 6 * triangle.multiplier;
    }

    const auto subtractProduct = [&](const std::vector<double>& row, const Vector& other) {
        const Eigen::Map<const Vector> first(row.data(), size_);
        for (int column = 0; column < size_; ++column) {
            slack.col(column) -= first * other[column] + other * first[column];
        }
        magnitude += 2 * first.lpNorm<1>() * other.lpNorm<1>();
    };
    auto multiplier = point.ofLimits.begin();
    for (const std::vector<double>& limit : program.limits) {
        Vector factors = Vector::Zero(size_);
        for (int index = 0; index < size_; ++index, multiplier += 2) {
            assert(!(multiplier[0] < 0) && !(multiplier[1] < 0));
            factors[0] += double{multiplier[0]} + multiplier[1];
            factors[index] += double{multiplier[0]} - multiplier[1];
        }
        subtractProduct(limit, factors);
    }
    if (!program.balance.empty()) {
        // Any multiple of a·s is zero. This one leaves only what S does across a, and makes it 1 along a.
        const Eigen::Map<const Vector> normal(program.balance.data(), size_);
        const double square = normal.squaredNorm();
        const Vector along = slack.lazyProduct(normal) / square;
        subtractProduct(program.balance, along - (normal.dot(along) + 1) / (2 * square) * normal);
    }

    // A sum errs by 2^−53 of its terms' magnitudes for each term. If the factorisation of A ends, no
    // eigenvalue of A is below −(size + 1)·2^−53·trace(A), to first order (Demmel).
    const auto terms = static_cast<double>(point.triangles.size()) + size_ * (size_ + 2.0);
    value_ = program.constant + program.rounding + unit_ * (sum + terms * 0x1p-50 * magnitude);
}

bool DualBound::isBelow(double target) const {
    const double lead = target - value_ - std::abs(target) * 0x1p-50;
    const double shift = (1 - 1e-9) * 2 * lead / (unit_ * size_);
    if (!(shift > 0)) return false;
    Eigen::MatrixXd shifted = Eigen::Map<const Eigen::MatrixXd>(slack_.data(), size_, size_);
    shifted.diagonal().array() += shift;
    const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> factors(shifted);
    return factors.info() == Eigen::Success && shifted.diagonal().allFinite();
}

double DualBound::least(double known) const {
    constexpr int halvings = 5;
    if (!isBelow(known)) return known;

    // The lead over the value may be of any order, so its logarithm is halved.
    double enough = known - value_;
    double tooLittle = enough / 1024;
    for (int step = 0; step < halvings; ++step) {
        const double lead = std::sqrt(enough * tooLittle);
        (isBelow(value_ + lead) ? enough : tooLittle) = lead;
    }
    return std::min(known, value_ + enough);
}

std::int64_t DualBound::cost() const {
    const std::int64_t size = size_;
    return size * size * (size / 40 + 3);
}

}  // namespace waypost
