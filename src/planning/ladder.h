#pragma once

#include <waypost/regimes.h>

#include <vector>

namespace waypost {

/// A nested chain of good networks, one for every size, to show during a drag until something better is
/// known.
///
/// It passes through the regimes. Between two of them the sites are peeled off by the least benefit for their
/// weight, which is one each under penalties and the site's cost under margins. Nothing about it is proven.
class Ladder {
public:
    struct Rung {
        int k = 0;
        Amount benefit = 0;
        Amount cost = 0;
    };

    Ladder(const Problem& problem, const Regimes& regimes);

    /// By size, from no sites to all that are not excluded. The required sites come first.
    [[nodiscard]] const std::vector<Rung>& rungs() const { return rungs_; }

    [[nodiscard]] Network network(int k) const;

    /// No network earns more.
    [[nodiscard]] Amount ceiling() const { return ceiling_; }

private:
    void followFormula(const Problem& problem, RegimeAxis axis);
    void climb(const Problem& problem, const std::vector<int>& block, RegimeAxis axis,
               std::vector<char>& membership, std::vector<Amount>& adds);

    std::vector<int> sites_;
    std::vector<Rung> rungs_{Rung{}};
    Amount ceiling_ = 0;
};

}  // namespace waypost
