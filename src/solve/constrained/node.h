#pragma once

#include "solve/constrained/program.h"

#include <optional>
#include <span>
#include <vector>

namespace waypost::constrained {

/// Whether a stage has a site or, under reach, serves a zone.
struct Variable {
    int item = 0;  ///< The site, or the number of sites plus the zone.
    int stage = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the comparison's own zero for a pointer.
    auto operator<=>(const Variable&) const = default;
};

enum class Fixing : char { Open, In, Out };

/// A node of the branch and bound: the 0/1 program over the variables that are still open, with the values
/// and multipliers that its relaxation has reached. Sums that decide anything are kept as whole numbers.
struct Node {
    struct Column {
        Variable variable;
        Amount bonus = 0;  ///< Its own benefit, and its links to what is in.
        float value = 0;
    };

    /// The product y of two columns of one stage.
    struct Pair {
        int first = 0;
        int second = 0;
        Amount benefit = 0;
        float value = 0;
        float onFirst = 0;   ///< The multiplier of y ≤ x(first).
        float onSecond = 0;  ///< Of y ≤ x(second).
        float onBoth = 0;    ///< Of y ≥ x(first) + x(second) − 1.
    };

    /// Σ coefficient · x ≤ most.
    struct Constraint {
        enum class Kind : char {
            Size,  ///< Holds with equality.
            Budget,
            Limit,    ///< At most so many of a group.
            Clique,   ///< At most one of some sites that are too near each other.
            Demand,   ///< At least so many of a group.
            Cover,    ///< A zone, its first term, is served exactly when one of the other terms is in.
            Linking,  ///< Any other row of the relaxation. It and the next kind form no products.
            Logic,    ///< Only fixes variables.
        };

        Kind kind = Kind::Linking;
        int begin = 0;  ///< In `terms`.
        int end = 0;
        Amount most = 0;
        float multiplier = 0;

        [[nodiscard]] bool isCapacity() const { return kind <= Kind::Budget; }
        [[nodiscard]] bool isPacking() const { return kind <= Kind::Clique; }
        [[nodiscard]] bool formsProducts() const { return kind < Kind::Linking; }
    };

    /// A constraint times one column, written over that column's pairs. A term without a pair is left out,
    /// which is valid only because every term with a negative coefficient has one.
    struct Product {
        int anchor = 0;
        int constraint = 0;
        float multiplier = 0;
    };

    /// sign · (the number of a stage's sites) ≤ most.
    struct CountLimit {
        int stage = 0;
        int sign = 1;
        int most = 0;
    };

    std::vector<Column> columns;  ///< By rising variable.
    std::vector<Pair> pairs;
    std::vector<Constraint> constraints;
    std::vector<Term> terms;
    std::vector<Product> products;  ///< By rising anchor.

    std::vector<Variable> in;
    std::vector<CountLimit> countLimits;  ///< From branching; each is among the constraints too.
    std::vector<Amount> benefits;         ///< Of what is in, for each stage.
    Amount cost = 0;                      ///< Of the last stage's sites that are in.
    int size = 0;

    [[nodiscard]] int columnCount() const { return static_cast<int>(columns.size()); }
    [[nodiscard]] std::span<const Term> termsOf(const Constraint& constraint) const {
        return {terms.data() + constraint.begin, terms.data() + constraint.end};
    }

    /// −1 for a variable that is not open.
    [[nodiscard]] int columnOf(Variable variable) const;

    void add(Constraint::Kind kind, std::span<const Term> row, Amount most);

    void limitCount(CountLimit limit, const Program& program);

    /// The sites that are in, and those whose columns are at least half in.
    [[nodiscard]] Openings rounded(const Program& program) const;

    [[nodiscard]] std::size_t bytes() const;
};

/// The node that remains after these fixings and all that follows from them; empty if they contradict each
/// other.
[[nodiscard]] std::optional<Node> restrict(const Node& node, std::vector<Fixing> fixings,
                                           const Program& program);

/// Who meets whom in a node, as compressed lists by column.
class Incidence {
public:
    struct Partner {
        int column = 0;
        int pair = 0;
    };

    explicit Incidence(const Node& node);

    [[nodiscard]] std::span<const Partner> partnersOf(int column) const {
        return {partners_.data() + partnerStart_[column], partners_.data() + partnerStart_[column + 1]};
    }

    /// The constraints that form products; a term's index is the constraint's.
    [[nodiscard]] std::span<const Term> constraintsOf(int column) const {
        return {constraints_.data() + constraintStart_[column],
                constraints_.data() + constraintStart_[column + 1]};
    }

private:
    std::vector<int> partnerStart_;
    std::vector<Partner> partners_;
    std::vector<int> constraintStart_;
    std::vector<Term> constraints_;
};

}  // namespace waypost::constrained
