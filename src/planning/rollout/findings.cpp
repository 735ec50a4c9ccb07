#include "planning/rollout/findings.h"

#include "planning/allowed.h"
#include "solve/analysis/comparison.h"
#include "solve/constrained/periods.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

RivalOutcome outcomeOfRival(const Rival& rival, double value, const Rollout& own) {
    // Equal roll-outs of different networks may differ in the last bits of their sums.
    constexpr double noise = 1e-13;
    const bool isTie = std::abs(value - own.value) <= noise * std::abs(own.value);
    if (isTie || (isRelaxation(rival.kind) && value < own.value)) value = own.value;
    const double difference = value - own.value;
    return {.kind = rival.kind,
            .site = rival.site,
            .value = value,
            .difference = difference,
            .share = std::copysign(shareLost(std::abs(difference), std::max(value, own.value)), difference),
            .allowed = rival.allowed,
            .exact = own.proven && (rival.rollout.proven || !isRelaxation(rival.kind))};
}

/// A search that was cut short may have found less than the roll-out, or the plan, shows to be possible.
Network bestKnownFor(int period, Network found, const RolloutFindings& findings,
                     const std::optional<Answer>& plan) {
    const Network& own = findings.rollout.periods[period];
    if (own.benefit >= found.benefit) found = own;
    const Question question = constrained::questionOfPeriod(findings.schedule.terms, period);
    const bool planIsBetter =
        plan && plan->network.benefit > found.benefit &&
        fitsQuestion(*findings.problem, question, plan->network.size(), plan->network.cost);
    return planIsBetter ? plan->network : found;
}

void addRivals(RolloutFindings& findings, const Rivals& rivals, const std::optional<Answer>& plan) {
    for (const Rival& rival : rivals.list) {
        double value = rival.rollout.value;
        if (rival.kind == Rival::Kind::FromScratch) {
            for (int period = 0; period < periodCount(findings.schedule); ++period) {
                findings.fromScratch.push_back(
                    bestKnownFor(period, rival.rollout.periods[period], findings, plan));
            }
            value = valueOfPeriods(*findings.problem, findings.schedule.terms, findings.fromScratch);
        }
        findings.rivals.push_back(outcomeOfRival(rival, value, findings.rollout));
    }
}

}  // namespace

bool RolloutFindings::countsMoney() const {
    return study->scenario().assumptions.measure == Measure::Profit &&
           (problem->hasCosts() || !paysForSites());
}

bool RolloutFindings::paysForSites() const {
    return !closes() || study->units.siteCosts == Units::SiteCosts::Yearly;
}

std::vector<int> RolloutFindings::added(int period) const {
    return period == 0 ? rollout.periods[0].sites
                       : sitesOnlyIn(rollout.periods[period], rollout.periods[period - 1]);
}

std::vector<int> RolloutFindings::removed(int period) const {
    return period == 0 ? std::vector<int>()
                       : sitesOnlyIn(rollout.periods[period - 1], rollout.periods[period]);
}

std::vector<int> RolloutFindings::periodsOfChange() const {
    std::vector<int> periods(problem->siteCount(), -1);
    for (int period = 0; period < periodCount(schedule); ++period) {
        for (const int site : closes() ? removed(period) : added(period)) periods[site] = period;
    }
    return periods;
}

const RivalOutcome* RolloutFindings::rival(Rival::Kind kind) const {
    const auto found = std::ranges::find(rivals, kind, &RivalOutcome::kind);
    return found == rivals.end() ? nullptr : &*found;
}

const RivalOutcome* RolloutFindings::withoutPinOf(int site) const {
    if (pins.size() == 1 && pins.contains(site)) return rival(Rival::Kind::WithoutPins);
    const auto found = std::ranges::find(rivals, site, &RivalOutcome::site);
    return found == rivals.end() ? nullptr : &*found;
}

Shared<RolloutFindings> rolloutFindings(const Results& results, const RolloutParts& parts) {
    const Shared<RolloutSearch> search = parts.rollout.in(results);
    const std::optional<Schedule> schedule = scheduleOf(results);
    if (!search || !schedule || search->rollout.periods.empty()) return nullptr;

    RolloutFindings findings{.study = results.study,
                             .problem = results.problem,
                             .schedule = *schedule,
                             .pins = demandsOf(*schedule, results).pins,
                             .rollout = search->rollout,
                             .limitedByRounding = !search->rollout.proven && !search->cutShort,
                             .accounts = accountsOf(*results.problem, schedule->terms, search->rollout,
                                                    results.study->units.siteCosts)};
    if (results.answer) findings.plan = results.answer->network;
    for (const Shared<Rivals>& rivals : {parts.yardsticks.in(results), parts.freerRollouts.in(results)}) {
        if (rivals) addRivals(findings, *rivals, results.answer);
    }
    std::ranges::stable_sort(findings.rivals, {}, &RivalOutcome::kind);
    return std::make_shared<const RolloutFindings>(std::move(findings));
}

}  // namespace waypost
