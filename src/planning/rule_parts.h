#pragma once

#include "planning/part.h"

// What the rules do to the plan. They are numbered as in Assumptions::rules.
namespace waypost {

/// Stands for all the rules at once, wherever a price takes a rule's number.
inline constexpr int everyRule = -1;

/// What the question's objective gains when a rule is dropped.
struct RulePrice {
    double gain = 0;              ///< By the best network found, in the planner's units.
    double mostGain = 0;          ///< The true price is no higher. It may be infinite.
    std::optional<double> share;  ///< Of the objective without the rule, if neither objective is negative.
    bool proven = false;
    Network without;  ///< The plan itself where nothing is gained.
};

/// The answer without the rule. Applies to a rule that is switched on, and to everyRule when several are.
[[nodiscard]] PartOf<Answer> withoutRulePart(int rule);

/// What to price for all the rules that are switched on: the only one, or everyRule.
[[nodiscard]] int allRulesInForce(const Study& study);

/// All that apply to the current scenario.
[[nodiscard]] Parts rulePriceParts(const Study& study);

/// Empty until its part is solved.
[[nodiscard]] std::optional<RulePrice> priceOfRule(const Results& results, int rule);

/// Those that the plan would break if this site alone left it, or joined it.
[[nodiscard]] std::vector<int> rulesInTheWay(const Results& results, int site);

/// The runs of sizes, each from its first to its last, that the rules are proven to allow no network of.
[[nodiscard]] std::vector<std::pair<int, int>> sizesWithoutAnswer(const Results& results);

/// For a size or budget that the rules refuse, the nearest that is known to have an answer.
[[nodiscard]] std::optional<Question> nearestWithAnswer(const Results& results);

/// Who sends mail to whom: the table, or the estimate.
struct AssumedMail {
    Flows flows;
    std::vector<double> sent;  ///< By each site, to the others.
};

[[nodiscard]] const PartOf<AssumedMail>& assumedMailPart();

}  // namespace waypost
