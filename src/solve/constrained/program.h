#pragma once

#include "solve/constrained/zones.h"
#include "solve/core/exact.h"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

// Rules, alternatives, roll-outs and reach in one form: a chain of nested networks, the stages, with
//
//     maximise    Σ weight(t) · V(network of stage t) − price · (size or cost of the last stage)
//     subject to  each stage's capacity, and sparse linear rows over its sites.
//
// A single question has one stage. With a size it is the densest k-subgraph problem with side constraints,
// with a budget the quadratic knapsack, and under reach maximal hub covering.
namespace waypost::constrained {

/// For each site, the first stage that has it; the number of stages for a site that none has.
using Openings = std::vector<std::uint8_t>;

struct Stage {
    enum class Limit { None, Size, Budget };

    Limit limit = Limit::None;
    Amount capacity = 0;  ///< The exact size, or the greatest cost.
    double weight = 1;
};

struct Term {
    int index = 0;
    Amount coefficient = 0;
};

/// Σ coefficient · x(site) ≤ most.
struct Row {
    std::vector<Term> terms;
    Amount most = 0;
    bool countsGroup = false;  ///< One side of a quota or an at-most-one.
};

/// Maximise V − price · weight. At an infinite price the benefit does not count at all.
struct Objective {
    Rate price{0, 1};
    bool byCost = false;       ///< The weight is the cost, not the size.
    bool fewestSites = false;  ///< On a tie.

    [[nodiscard]] static Objective anyNetwork() { return {{0, 0}}; }
    [[nodiscard]] static Objective leastWeight(bool byCost) { return {{1, 0}, byCost}; }
    [[nodiscard]] static Objective mostSites() { return {{-1, 0}}; }

    [[nodiscard]] bool countsBenefit() const { return price.weight != 0; }
    [[nodiscard]] bool matters() const { return countsBenefit() || price.benefit != 0; }
};

/// An allowed chain of networks.
struct Solution {
    Openings openings;
    std::vector<Amount> benefits;  ///< Of each stage.
    Amount cost = 0;               ///< Of the last stage.
    int size = 0;
    double value = 0;  ///< The objective, rounded.
};

struct Program {
    /// One stage without a limit, under the problem's statuses and rules.
    explicit Program(const Problem& given);

    /// Replaces the stages, and frees every candidate again. The rules bind stage `ruled`.
    void setStages(std::vector<Stage> chain, int ruled = 0);

    /// Keeps a site's opening within these stages too. The range may become empty.
    void narrow(int site, int first, int last);

    /// Gives a stage exactly these sites.
    void settle(int stage, std::span<const int> sites);

    /// Replaces the rows with those of the problem's rules that have these numbers.
    void keepRules(std::span<const int> numbers);

    /// Keeps only networks of the ruled stage that differ from this one in at least `count` sites.
    void demandDifference(std::span<const int> network, int count);

    [[nodiscard]] std::vector<int> ruleNumbers() const;
    [[nodiscard]] int siteCount() const { return problem.siteCount(); }
    [[nodiscard]] int stageCount() const { return static_cast<int>(stages.size()); }
    [[nodiscard]] Amount costOf(int site) const { return problem.site(site).cost.value_or(0); }

    /// What a site takes of a stage's capacity.
    [[nodiscard]] Amount loadOf(int site, int stage) const {
        return stages[stage].limit == Stage::Limit::Budget ? costOf(site) : 1;
    }

    [[nodiscard]] std::span<const int> rivalsOf(int site) const {
        return tooNear ? std::span<const int>((*tooNear)[site]) : std::span<const int>();
    }

    // The objective in floating point, in units of benefit. A tie's rule is a slight extra price.
    [[nodiscard]] double weightOf(int stage) const {
        return objective.countsBenefit() ? stages[stage].weight : 0;
    }
    [[nodiscard]] double priceOf(Amount cost, int size) const;

    /// The least value that beats this one.
    [[nodiscard]] double valueToBeat(double value) const;

    /// No chain of networks has a value outside these.
    [[nodiscard]] double floor() const;
    [[nodiscard]] double ceiling() const;

    [[nodiscard]] std::vector<int> sitesOf(const Openings& openings, int stage) const;

    /// These sites in every stage, and no others.
    [[nodiscard]] Openings openingsOf(std::span<const int> sites) const;

    [[nodiscard]] bool allows(const Openings& openings) const;
    [[nodiscard]] Solution evaluate(Openings openings) const;

    /// Exact, unless the stages' weights are fractions.
    [[nodiscard]] bool beats(const Solution& challenger, const Solution& holder) const;

    Problem problem;
    std::shared_ptr<const Zones> zones;
    Objective objective;
    std::vector<Stage> stages;

    /// The range of each site's opening.
    Openings earliest;
    Openings latest;

    int ruledStage = 0;
    std::vector<Row> rows;
    const std::vector<std::vector<int>>* tooNear = nullptr;  ///< Of the widest spacing; `problem` owns it.
    std::vector<std::vector<int>> together;                  ///< Disjoint; they bind every stage.

private:
    void addRule(const SiteRule& rule);
    [[nodiscard]] double granularity() const;
    [[nodiscard]] double extreme(int sign) const;
};

}  // namespace waypost::constrained
