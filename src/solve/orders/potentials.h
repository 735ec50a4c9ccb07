#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <optional>
#include <vector>

// Potentials [4.1]: one number p for each site, such that p(i)·p(j) comes close to the link's benefit w(i,j).
// If it met w exactly, ranking by p would be optimal at every size.
//
// Excluded sites take no part, and sites' own benefits play no role. Every round of a fit is one pass over
// the links, with nothing n × n. The direct and flexible fits are not convex, so they find a local best.
namespace waypost {

struct Potentials {
    std::vector<double> values;  ///< For each site; zero for one without a positive link.

    /// One less the squared error's share of the links' variation. Empty when there is nothing to fit, or the
    /// fit was stopped before it began.
    std::optional<double> quality;
};

/// Least squares of log w(i,j) − log p(i) − log p(j) over the positive links [4.1.5]: in closed form [4.1.7]
/// when every pair has one. The quality is that of the logarithms.
[[nodiscard]] Potentials fitLogarithmic(const Problem& problem, const Control& control);

/// Least squares of w(i,j) − p(i)·p(j) over all pairs, with p ≥ 0 [4.1.4].
[[nodiscard]] Potentials fitDirect(const Problem& problem, const Control& control);

/// The same for b + a·(v(i) + v(j)) + v(i)·v(j) [4.2.6], which is a constant + p(i)·p(j) with p = v + a. The
/// constant may be negative, since it favours no network over another of the same size.
[[nodiscard]] Potentials fitFlexible(const Problem& problem, const Control& control);

}  // namespace waypost
