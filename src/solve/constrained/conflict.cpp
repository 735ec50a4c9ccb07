#include "solve/constrained/conflict.h"

#include "model/plain_number.h"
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
    std::string list;
    for (const auto& rule : problem.siteRules()) {
        if (std::ranges::find(rules, rule->number) == rules.end()) continue;
        list += (list.empty()                   ? "\""
                 : rule->number == rules.back() ? " and \""
                                                : ", \"") +
                rule->description + "\"";
    }
    return (rules.size() == 1 ? "The rule " : "The rules ") + list;
}

std::string countOfSites(Amount count) {
    return std::to_string(count) + (count == 1 ? " site" : " sites");
}

/// How the rules and the ruled stage's capacity part, and how to move the capacity; empty if that is not it.
std::optional<std::string> capacityConflict(const Program& program, bool one, const Control& control) {
    const Stage& stage = program.stages[program.ruledStage];
    const bool byCost = stage.limit == Stage::Limit::Budget;
    const std::string when = program.stageCount() > 1 ? " by the last period" : "";
    const Extreme lightest = lightestNetwork(program, byCost, control);
    if (stage.limit == Stage::Limit::None || lightest.noneAllowed) return std::nullopt;
    if (lightest.limit > stage.capacity && byCost) {
        const auto money = [&](Amount cost) { return plainNumber(program.problem.costValue(cost)); };
        return (one ? " costs at least " : " cost at least ") + money(lightest.limit) + ", and the budget" +
               when + " is " + money(stage.capacity) + ". Raise it" +
               (lightest.found ? " to " + money(lightest.found->cost) : "");
    }
    if (byCost) return std::nullopt;
    const std::string asked = ", and you asked for " + std::to_string(stage.capacity) + when + ". Ask for ";
    if (lightest.limit > stage.capacity) {
        return (one ? " needs " : " need ") + countOfSites(lightest.limit) + asked + "at least " +
               std::to_string(lightest.found ? lightest.found->size : lightest.limit);
    }
    const Extreme largest = largestNetwork(program, control);
    if (largest.limit < stage.capacity) {
        return (one ? " allows at most " : " allow at most ") + countOfSites(largest.limit) + asked +
               "at most " + std::to_string(largest.found ? largest.found->size : largest.limit);
    }
    if (program.stageCount() > 1 || !lightest.found) return std::nullopt;
    return (one ? " allows" : " allow") + std::string(" no network of exactly ") +
           countOfSites(stage.capacity) + ". Ask for another number";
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
        return {"No roll-out meets these pins in these periods. Free a pin, or allow the periods more.", {}};

    program.keepRules(rules);
    const bool one = rules.size() == 1;
    const std::string subject = quoted(program.problem, rules);
    const std::string relax = one ? "relax the rule" : "relax one of the rules";
    if (const auto conflict = capacityConflict(program, one, control)) {
        return {subject + *conflict + ", or " + relax + ".", rules};
    }
    const bool hasStatuses =
        program.problem.smallestSize() > 0 || program.problem.largestSize() < program.siteCount();
    const std::string unmet = subject + (one ? " cannot be met" : " cannot be met together");
    const bool isLimited = program.stages[program.ruledStage].limit != Stage::Limit::None;
    if ((program.stageCount() > 1 || isLimited) && !lightestNetwork(program, false, control).noneAllowed) {
        const bool byCost = program.stages[program.ruledStage].limit == Stage::Limit::Budget;
        const char* terms = program.stageCount() > 1 ? " with these periods and pins. Change those, or "
                            : byCost                 ? " within this budget. Raise it, or "
                                                     : " by this number of sites. Ask for another, or ";
        return {unmet + terms + relax + ".", rules};
    }
    if (hasStatuses) {
        return {unmet + " with the required and excluded sites as they are. Change those, or " + relax + ".",
                rules};
    }
    return {unmet + " by any network of these sites. To get an answer, " + relax + ".", rules};
}

}  // namespace waypost::constrained
