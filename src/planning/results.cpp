#include "planning/results.h"

#include "planning/plan_parts.h"

#include <algorithm>
#include <unordered_map>

namespace waypost {

std::string statusKey(PlanStatus status) {
    switch (status) {
        case PlanStatus::Optimal: return "optimal";
        case PlanStatus::Feasible: return "feasible";
        case PlanStatus::Unknown: return "unknown";
        case PlanStatus::NoAnswer: break;
    }
    return "no-answer";
}

PlanStatus statusOf(bool found, bool proven) {
    return !found ? PlanStatus::Unknown : proven ? PlanStatus::Optimal : PlanStatus::Feasible;
}

PlanStatus Results::status() const {
    return refusal() ? PlanStatus::NoAnswer : statusOf(answer.has_value(), answer && answer->proven);
}

const Failure* Results::refusal() const {
    const Failure* failure = answer ? nullptr : answerPart().failureIn(*this);
    return failure && !failure->stopped ? failure : nullptr;
}

RegimeAxis Results::axis() const {
    return needsCosts(question.kind) ? RegimeAxis::Margin : RegimeAxis::Penalty;
}

const Shared<Regimes>& Results::regimesBy(RegimeAxis which) const {
    return which == RegimeAxis::Margin ? marginRegimes : regimes;
}

const Regime* Results::regimeOfPlan() const {
    const Shared<Regimes>& known = regimesBy(axis());
    if (!answer || !known || !known->found) return nullptr;
    const Network& plan = answer->network;
    const auto same = std::ranges::find_if(known->list, [&](const Regime& regime) {
        return regime.benefit == plan.benefit &&
               (known->axis == RegimeAxis::Margin ? regime.cost == plan.cost : regime.k == plan.size());
    });
    return same == known->list.end() ? nullptr : &*same;
}

void Results::dropOutdated(const Results& before) {
    std::erase_if(entries, [&](const auto& entry) { return !entry.second.part->holds(before, *this); });
}

Results resultsOf(Shared<Study> study) {
    const Question question = study->scenario().question.value_or(Question{});
    return {.study = std::move(study), .question = question};
}

QString roundingCaution() {
    return Planning::tr(
        "The search has ended, but the study's numbers differ so much in size that some were rounded, and "
        "that could hide a slightly better network.");
}

bool isSettled(const Frontier& frontier) {
    return frontier.undecidedSizes().empty() && frontier.provenCount() == std::ssize(frontier.points());
}

std::optional<double> shareOfAll(const Problem& problem, Amount benefit) {
    const Amount all = problem.totalBenefit();
    if (all <= 0) return std::nullopt;
    return static_cast<double>(benefit) / static_cast<double>(all);
}

std::vector<int> sitesOnlyIn(const Network& network, const Network& other) {
    std::vector<int> sites;
    std::ranges::set_difference(network.sites, other.sites, std::back_inserter(sites));
    return sites;
}

std::vector<int> sitesWithIds(const Study& study, const std::vector<std::string>& ids) {
    if (ids.empty()) return {};
    std::unordered_map<std::string_view, int> indices(study.sites.size());
    for (const Site& site : study.sites) indices.emplace(site.id, static_cast<int>(indices.size()));
    std::vector<int> sites;
    for (const std::string& id : ids) {
        if (const auto found = indices.extract(id)) sites.push_back(found.mapped());
    }
    return sites;
}

}  // namespace waypost
