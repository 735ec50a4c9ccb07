#pragma once

#include "solve/constrained/node.h"
#include "solve/constrained/primal_dual.h"

#include <cstdint>
#include <vector>

namespace waypost::constrained {

/// A node's linear relaxation: its constraints and products, and McCormick's rows for each pair.
///
/// The multipliers are tuned in floats and need never converge. Any multipliers give a Lagrangian bound,
/// which is worked out in doubles from the node's whole numbers, with its worst-case rounding error added.
class Relaxation {
public:
    /// Starts from the node's values and multipliers. The node must not change while this lives.
    Relaxation(Node& node, const Program& program);

    /// Gives the covers and the capacities first multipliers of the right size.
    void startCold();

    /// Tunes for a while, leaves the values and multipliers in the node, and returns a bound on the value of
    /// every solution in it.
    double tighten(const Control& control);

    /// Fixes the columns for which one way would lower the last bound by more than `slack`. Returns their
    /// number, or −1 if some column can go neither way.
    int fix(double slack, std::vector<Fixing>& fixings) const;

    /// The column on which the relaxation gains most by being undecided.
    [[nodiscard]] int mostDoubtfulColumn() const;

    /// The work of one call of tighten, in the steps of Effort.
    [[nodiscard]] std::int64_t cost() const;

private:
    void addConstraints();
    void addProducts();
    void store();
    [[nodiscard]] double evaluate();
    [[nodiscard]] double repriceCapacity(int row);

    Node& node_;
    const Program& program_;
    LinearProgram linear_;
    std::vector<int> constraintOfRow_;  ///< The rows after these are the node's products.
    std::vector<double> objective_;     ///< Of the columns, then of the pairs.
    std::vector<double> coefficients_;  ///< Exact, where LinearProgram's are rounded.
    std::vector<double> limits_;

    std::vector<double> reduced_;  ///< The objective less the multipliers' prices.
    std::vector<double> shares_;   ///< For each pair, the part of its reduced worth that its first end bears.
    std::vector<double> capacityPrices_;  ///< The multipliers that the last bound used for the capacities.
    double rounding_ = 0;
};

}  // namespace waypost::constrained
