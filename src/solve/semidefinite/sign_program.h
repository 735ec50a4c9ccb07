#pragma once

#include "solve/search/subproblem.h"

#include <array>
#include <cstdint>
#include <vector>

namespace waypost {

/// A subproblem over signs s in {−1, 1}. Index 0 is a reference, and open site i is in when s(i + 1) = s(0).
///
/// The objective is `constant` + `unit` × the sum over i > j of c(i,j)·s(i)·s(j).
struct SignProgram {
    SignProgram(const Subproblem& subproblem, const Incumbent& incumbent);

    int size;
    double constant = 0;
    double unit = 1;                   ///< Makes a typical row of coefficients of length one.
    double rounding = 0;               ///< The objective as stated here is off by no more.
    std::vector<double> coefficients;  ///< Symmetric, with a zero diagonal.

    /// For an exact size: a with a·s = 0, of length one without a(0).
    std::vector<double> balance;

    /// Each b with (b·s)·s(0) ≥ 0, likewise: a budget, and that a choice differs from the incumbent.
    std::vector<std::vector<double>> limits;
};

/// The inequality 1 ± s(a)·s(b) ± s(a)·s(c) ± s(b)·s(c) ≥ 0, for a > b > c and an even number of minus signs.
struct Triangle {
    static constexpr std::array<std::array<float, 3>, 4> signsOfKind{
        {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}};

    std::uint16_t a = 0;
    std::uint16_t b = 0;
    std::uint16_t c = 0;
    std::uint16_t kind = 0;
    float multiplier = 0;

    [[nodiscard]] const std::array<float, 3>& signs() const { return signsOfKind[kind]; }
};

}  // namespace waypost
