#pragma once

#include "solve/search/landscape.h"

#include <memory>

namespace waypost {

/// What the Landscape is to a matrix, for a problem whose links are a formula: a good order of the
/// candidates, and a sharing of every link between its two ends. It takes O(n) memory.
struct FormulaChain {
    std::vector<int> order;

    // By the number of candidates.
    std::vector<Amount> benefitOfFirst;  ///< With the required sites.
    std::vector<Amount> bounds;          ///< On any network of that many.

    /// Johnson's condition holds, so each beginning is the best of its size. There are then no loads.
    bool nested = false;

    /// By place. No network earns more than the required sites and the loads of its candidates.
    std::vector<double> loads;

    /// The rising places across which every link counts in the load of its later end.
    std::vector<int> boundaries;
};

/// Takes O(n log n) when it is nested, and else O(n²), so the last few are remembered. It has no use for a
/// deadline, and throws Stopped.
[[nodiscard]] std::shared_ptr<const FormulaChain> chainOf(const Problem& problem, Weighing weighing,
                                                          const Control& control);

/// The benefit after each of these sites. Throws Stopped.
[[nodiscard]] std::vector<Amount> benefitsAlong(const Problem& problem, std::span<const int> sites,
                                                const std::stop_token& stop);

}  // namespace waypost
