#pragma once

#include "solve/search/node.h"
#include "solve/search/selection.h"

#include <optional>
#include <vector>

namespace waypost {

/// Bounds a node by the first level of the reformulation-linearisation hierarchy: Goldman's rows [2.4.2] with
/// the complementary inequality, which makes negative links and nearly full networks no harder than the rest.
///
/// Each row "a member has company that fits the capacity" is dualised with a multiplier, and each pair is
/// split between its ends (see pair_kernels.h). What remains is linear. Any multipliers and splits give a
/// bound; a primal-dual gradient method tunes the splits, and steps that grow while they keep their sign tune
/// the multipliers.
///
/// The tuning is done in floats. The bound adds their worst-case rounding error, so it is rigorous.
class NodeBound {
public:
    explicit NodeBound(const Goal& goal) : goal_(goal) {}

    /// Must precede the calls below, whenever the node's sites have changed.
    void attach(Node& node, const Subproblem& subproblem);

    /// Starts the relaxation of a node that has no warm start.
    void startCold();

    /// Tunes for a few steps, and returns a bound on the objective of every choice in the node.
    double tighten();

    /// Decides the sites for which one way would lower the last bound by more than `slack`.
    /// Returns their number, or −1 if some site can go neither way.
    int decide(double slack, std::vector<Decision>& decisions);

    /// The site whose pairs the relaxation overrates most.
    [[nodiscard]] int mostDoubtfulSite();

    /// A count of sites such that both "at most this" and "more" lower the last bound by `fall`.
    /// Among sites of much the same worth a budget's bound is mostly a fraction of one more site, which no
    /// branching on single sites takes away.
    [[nodiscard]] std::optional<int> countWorthBranchingOn(double fall);

    /// The work of one call of tighten, for Effort.
    [[nodiscard]] std::int64_t cost() const;

private:
    void moveMultipliers();
    void moveRelaxation();
    [[nodiscard]] double evaluate(double constant);
    [[nodiscard]] Selection::Prices select(CountRange counts);

    const Goal& goal_;
    Node* node_ = nullptr;
    double room_ = 0;
    double linkMagnitude_ = 0;
    double rounding_ = 0;
    bool fresh_ = true;
    Selection selection_;
    Selection::Prices prices_;

    std::vector<double> exactWeights_;
    std::vector<double> values_;
    std::vector<double> leads_;
    std::vector<float> bonuses_;
    std::vector<float> loads_;
    std::vector<float> strides_;
    std::vector<float> reach_;
    std::vector<float> scratch_;
    std::vector<float> ahead_;
    std::vector<float> fallIfIn_;
    std::vector<float> fallIfOut_;
};

}  // namespace waypost
