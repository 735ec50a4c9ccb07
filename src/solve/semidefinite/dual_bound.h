#pragma once

#include "solve/semidefinite/sign_program.h"

#include <span>
#include <vector>

namespace waypost {

/// Multipliers for the rows of a SignProgram's semidefinite relaxation. Any will do for a bound.
struct DualPoint {
    std::span<const Triangle> triangles;  ///< With multipliers from zero up.
    std::span<const float> diagonal;      ///< Of s(i)² = 1.

    /// For each limit b, from zero up: of (b·s)·(s(0) + s(i)) ≥ 0 and of (b·s)·(s(0) − s(i)) ≥ 0, by turns.
    std::span<const float> ofLimits;
};

/// Turns multipliers, however they were found, into a rigorous bound.
///
/// They give objective ≤ value − s'Ss / 2 for a slack matrix S, which is positive semidefinite only if they
/// are perfect. If S + tI is, then value + t·size / 2 is a bound. A Cholesky factorisation in doubles that
/// runs to its end shows that, up to an error that is known beforehand and is added.
class DualBound {
public:
    DualBound(const SignProgram& program, const DualPoint& point);

    /// Whether every choice's objective is shown to be less than `target`. One factorisation.
    [[nodiscard]] bool isBelow(double target) const;

    /// Nearly the least bound that can be shown, or `known` if that is no more. A few factorisations.
    [[nodiscard]] double least(double known) const;

    /// The work of one factorisation, for Effort.
    [[nodiscard]] std::int64_t cost() const;

private:
    int size_;
    double unit_;
    double value_;
    std::vector<double> slack_;
};

}  // namespace waypost
