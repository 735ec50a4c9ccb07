#include "solve/constrained/conflict.h"

#include "model/message.h"
#include "model/site_rules.h"
#include "solve/constrained/tree_search.h"

#include <algorithm>
#include <cmath>

namespace waypost::constrained {
namespace {

constexpr std::int64_t briefEffort = 100'000'000;
constexpr int mostSubsetsToTry = 300;

Extreme extremeNetwork(Program& program, Objective objective, const Control& control) {
    program.setStages({Stage{}});
    program.objective = objective;
    TreeSearch search(program);
    search.run(control, briefEffort);
    if (search.proven() && !search.best()) return {.noneAllowed = true};
    return {search.best(), -objective.price.benefit * static_cast<Amount>(std::floor(search.bound()))};
}

bool provablyConflict(Program& program, std::span<const int> rules, const Control& control) {
    program.keepRules(rules);
    TreeSearch search(program);
    search.run(control, briefEffort);
    return search.proven() && !search.best();
}

/// Drops each rule that the conflict does without, then looks among all the rules for a yet smaller set.
std::vector<int> smallestConflict(Program& program, const Control& control) {
    program.objective = Objective::anyNetwork();
    const std::vector<int> all = program.ruleNumbers();
    std::vector<int> needed = all;
    for (const int rule : all) {
        std::vector<int> fewer = needed;
        std::erase(fewer, rule);
        if (provablyConflict(program, fewer, control)) needed = std::move(fewer);
    }
    int tried = 0;
    for (std::size_t size = 1; size < needed.size(); ++size) {
        std::vector<char> chosen(all.size());
        std::fill_n(chosen.begin(), size, 1);
        do {
            if (++tried > mostSubsetsToTry || control.shouldStop()) return needed;
            std::vector<int> subset;
            for (std::size_t at = 0; at < all.size(); ++at) {
                if (chosen[at]) subset.push_back(all[at]);
            }
            if (provablyConflict(program, subset, control)) return subset;
        } while (std::prev_permutation(chosen.begin(), chosen.end()));
    }
    return needed;
}

std::string quoted(const Problem& problem, const std::vector<int>& rules) {
    std::vector<std::string> descriptions;
    for (const auto& rule : problem.siteRules()) {
        if (std::ranges::count(rules, rule->number) > 0)
            descriptions.push_back('"' + rule->description + '"');
    }
    return listed(descriptions);
}

std::string countOfSites(Amount count) {
    return Message::tr("%n site(s)", nullptr, count);
}

/// How the rules and the ruled stage's capacity part, and how to move the capacity; empty if that is not it.
std::optional<std::string> capacityConflict(const Program& program, const std::vector<int>& rules,
                                            const Control& control) {
    const Stage& stage = program.stages[program.ruledStage];
    const bool byCost = stage.limit == Stage::Limit::Budget;
    const bool staged = program.stageCount() > 1;
    const std::string names = quoted(program.problem, rules);
    const std::size_t count = rules.size();
    const Extreme lightest = lightestNetwork(program, byCost, control);
    if (stage.limit == Stage::Limit::None || lightest.noneAllowed) return std::nullopt;
    if (lightest.limit > stage.capacity && byCost) {
        const auto money = [&](Amount cost) { return groupedNumber(program.problem.costValue(cost)); };
        const Message fact =
            staged ? Message::tr(
                         "The rule(s) %1 (costs|cost) at least %2, and the budget by the last period is %3.",
                         nullptr, count)
                   : Message::tr("The rule(s) %1 (costs|cost) at least %2, and the budget is %3.", nullptr,
                                 count);
        return paragraph(
            {fact.arg(names, money(lightest.limit), money(stage.capacity)),
             lightest.found
                 ? Message::tr("Raise it to %1, or relax (the rule|one of the rules).", nullptr, count)
                       .arg(money(lightest.found->cost))
                 : Message::tr("Raise it, or relax (the rule|one of the rules).", nullptr, count)});
    }
    if (byCost) return std::nullopt;
    const std::string asked = std::to_string(stage.capacity);
    const auto sizeOf = [](const Extreme& end) {
        return std::to_string(end.found ? end.found->size : end.limit);
    };
    if (lightest.limit > stage.capacity) {
        const Message fact =
            staged ? Message::tr("The rule(s) %1 (needs|need) %2, and you asked for %3 by the last period.",
                                 nullptr, count)
                   : Message::tr("The rule(s) %1 (needs|need) %2, and you asked for %3.", nullptr, count);
        return paragraph(
            {fact.arg(names, countOfSites(lightest.limit), asked),
             Message::tr("Ask for at least %1, or relax (the rule|one of the rules).", nullptr, count)
                 .arg(sizeOf(lightest))});
    }
    const Extreme largest = largestNetwork(program, control);
    if (largest.limit < stage.capacity) {
        const Message fact =
            staged ? Message::tr(
                         "The rule(s) %1 (allows|allow) at most %2, and you asked for %3 by the last period.",
                         nullptr, count)
                   : Message::tr("The rule(s) %1 (allows|allow) at most %2, and you asked for %3.", nullptr,
                                 count);
        return paragraph(
            {fact.arg(names, countOfSites(largest.limit), asked),
             Message::tr("Ask for at most %1, or relax (the rule|one of the rules).", nullptr, count)
                 .arg(sizeOf(largest))});
    }
    if (staged || !lightest.found) return std::nullopt;
    return Message::tr(
               "The rule(s) %1 (allows|allow) no network of exactly %2. Ask for another number, or relax "
               "(the rule|one of the rules).",
               nullptr, count)
        .arg(names, countOfSites(stage.capacity));
}

/// What else stands in the way of these rules, whose names go in %1.
Message otherConflict(const Program& program, std::size_t count, const Control& control) {
    const Stage::Limit limit = program.stages[program.ruledStage].limit;
    const bool staged = program.stageCount() > 1;
    if ((staged || limit != Stage::Limit::None) && !lightestNetwork(program, false, control).noneAllowed) {
        if (staged) {
            return Message::tr(
                "The rule(s) %1 cannot be met(| together) with these periods and pins. Change those, or "
                "relax (the rule|one of the rules).",
                nullptr, count);
        }
        if (limit == Stage::Limit::Budget) {
            return Message::tr(
                "The rule(s) %1 cannot be met(| together) within this budget. Raise it, or relax (the "
                "rule|one of the rules).",
                nullptr, count);
        }
        return Message::tr(
            "The rule(s) %1 cannot be met(| together) by this number of sites. Ask for another, or relax "
            "(the rule|one of the rules).",
            nullptr, count);
    }
    if (program.problem.smallestSize() > 0 || program.problem.largestSize() < program.siteCount()) {
        return Message::tr(
            "The rule(s) %1 cannot be met(| together) with the required and excluded sites as they are. "
            "Change those, or relax (the rule|one of the rules).",
            nullptr, count);
    }
    return Message::tr(
        "The rule(s) %1 cannot be met(| together) by any network of these sites. To get an answer, relax "
        "(the rule|one of the rules).",
        nullptr, count);
}

}  // namespace

Extreme lightestNetwork(Program program, bool byCost, const Control& control) {
    return extremeNetwork(program, Objective::leastWeight(byCost), control);
}

Extreme largestNetwork(Program program, const Control& control) {
    return extremeNetwork(program, Objective::mostSites(), control);
}

NoAnswer conflictOf(Program program, const Control& control) {
    const std::vector<int> rules = smallestConflict(program, control);
    if (rules.empty())
        return {Message::tr(
                    "No roll-out meets these pins in these periods. Free a pin, or allow the periods more."),
                {}};

    program.keepRules(rules);
    if (const auto conflict = capacityConflict(program, rules, control)) return {*conflict, rules};
    return {otherConflict(program, rules.size(), control).arg(quoted(program.problem, rules)), rules};
}

}  // namespace waypost::constrained
