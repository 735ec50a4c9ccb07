#pragma once

#include "planning/part.h"
#include "solve/analysis/comparison.h"
#include "solve/orders/shift.h"

// Build orders, of the plan or of all sites, and how far a question lets them be followed.
namespace waypost {

enum class Scope {
    Plan,      ///< The plan's own sites, so that the last step is the plan.
    AllSites,  ///< All that are not excluded. It knows nothing of rules.
};

/// The widest scope that honours the study's rules.
[[nodiscard]] Scope widestScope(const Problem& problem);

/// False for the methods that weigh the links between sites, under reach. They then fail with the reason.
[[nodiscard]] bool suits(const Method& method, const Problem& problem);

/// What a method gives: a network of every size.
struct Sequence {
    std::optional<BuildOrder> order;  ///< Empty for the shift variant.
    ShiftedNetworks shifted;

    // With k sites, at index k − 1.
    std::vector<Amount> benefits;
    std::vector<Amount> costs;

    bool cutShort = false;  ///< It was stopped or ran out of time, and finished by a simpler rule.

    [[nodiscard]] int size() const { return static_cast<int>(benefits.size()); }
    [[nodiscard]] Network network(const Problem& problem, int k) const;
};

/// The planner's own order applies only once she has one.
[[nodiscard]] PartOf<Sequence> sequencePart(const Method& method, Scope scope);

/// The build order that is shown, printed and exported.
[[nodiscard]] PartOf<Sequence> planOrderPart(const Results& results);

/// How many steps of a sequence compare with `plan` on the question's terms: as far as a budget allows, as
/// far as pays best at a margin, and otherwise as many as the plan has sites.
[[nodiscard]] int stepsFor(const Problem& problem, const Sequence& sequence, const Question& question,
                           const Network& plan);

/// What a method gives up against the frontier, over all sites.
struct MethodSummary {
    Method method;
    Shared<Sequence> sequence;
    std::vector<NestingPrice> prices;  ///< Never empty.
    NestingPrice worst;
};

/// Of those of these methods that have run. There are none without the frontier, or under rules.
[[nodiscard]] std::vector<MethodSummary> summariseMethods(const Results& results,
                                                          const std::vector<Method>& methods);

/// Null for a size that has none.
[[nodiscard]] const NestingPrice* priceAt(std::span<const NestingPrice> prices, int k);

/// The best known network of a size, whatever it costs. Among equals it is the plan, which the planner knows.
[[nodiscard]] std::optional<Answer> bestOfSize(const Results& results, int k);

/// As the command line spells it: "best", "ranking", "shift", "own".
[[nodiscard]] std::string methodKey(const Method& method);

}  // namespace waypost
