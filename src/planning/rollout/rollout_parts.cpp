#include "planning/rollout/rollout_parts.h"

#include "planning/rollout/schedule.h"

namespace waypost {
namespace {

PartTerms termsOfRolloutPart(const std::string& key, const QString& activity, double seconds,
                             bool endsInPlan) {
    return {.key = endsInPlan ? key + " to the plan" : key,
            .activity = activity,
            .basis = endsInPlan ? Basis::Plan : Basis::Problem,
            .seconds = seconds,
            .applies =
                [endsInPlan](const Results& results) {
                    const std::optional<Schedule> schedule = scheduleOf(results);
                    return schedule && schedule->endsInPlan == endsInPlan;
                },
            .sameInputs =
                [](const Results& then, const Results& now) {
                    const std::optional<Schedule> before = scheduleOf(then);
                    const std::optional<Schedule> after = scheduleOf(now);
                    return before && after && before->terms == after->terms && before->pins == after->pins &&
                           before->endsInPlan == after->endsInPlan;
                }};
}

RolloutSearch searchRollout(const Results& results, const Control& control,
                            const Improved<RolloutSearch>& improved) {
    const Schedule schedule = scheduleOf(results).value();
    RolloutSearch search{findRollout(*results.problem, schedule.terms, demandsOf(schedule, results), control,
                                     [&](const Rollout& soFar) { improved({soFar}); })};
    search.cutShort = !search.rollout.proven && control.shouldStop();
    return search;
}

bool isBetterSearch(const RolloutSearch& fresh, const RolloutSearch& known) {
    if (!fresh.cutShort || known.rollout.periods.empty()) return true;
    if (fresh.rollout.periods.empty()) return false;
    return std::pair(fresh.rollout.value, -fresh.rollout.bound) >=
           std::pair(known.rollout.value, -known.rollout.bound);
}

PartWays<Rivals> waysOfRivals(decltype(&findYardsticks) find) {
    return {.solve =
                [find](const Results& results, const Control& control, const Improved<Rivals>& improved) {
                    return find(results, scheduleOf(results).value(), control, improved);
                },
            .isSettled = [](const Rivals& rivals) { return !rivals.cutShort; },
            .replaces = [](const Rivals& fresh,
                           const Rivals& known) { return fresh.list.size() >= known.list.size(); }};
}

RolloutParts makeRolloutParts(bool endsInPlan) {
    return {{termsOfRolloutPart("roll-out", Planning::tr("Planning the roll-out"), 10, endsInPlan),
             {.solve = searchRollout,
              .isSettled = [](const RolloutSearch& search) { return !search.cutShort; },
              .replaces = isBetterSearch}},
            {termsOfRolloutPart("yardsticks", Planning::tr("Comparing the roll-out"), 5, endsInPlan),
             waysOfRivals(findYardsticks)},
            {termsOfRolloutPart("freer roll-outs", Planning::tr("Pricing the roll-out's conditions"), 5,
                                endsInPlan),
             waysOfRivals(findFreerRollouts)}};
}

const RolloutParts& partsEnding(bool inPlan) {
    static const RolloutParts toThePlan = makeRolloutParts(true);
    static const RolloutParts anywhere = makeRolloutParts(false);
    return inPlan ? toThePlan : anywhere;
}

}  // namespace

const RolloutParts& rolloutParts(const Results& results) {
    if (results.isEmpty()) return partsEnding(true);
    const std::optional<Schedule>& saved = results.study->scenario().schedule;
    return partsEnding(!saved || saved->endsInPlan);
}

const RolloutParts& savedRolloutParts(const Results& results) {
    const std::optional<Schedule>& saved = results.study->scenario().schedule;
    return partsEnding(saved && saved->endsInPlan && results.hasQuestion());
}

void dropUnfinishedRivals(Results& results) {
    const RolloutParts& parts = rolloutParts(results);
    for (const PartOf<Rivals>* part : {&parts.yardsticks, &parts.freerRollouts}) {
        const Shared<Rivals> rivals = part->in(results);
        if (rivals && !rivals->hasTriedAll) results.entries.erase(part->key());
    }
}

}  // namespace waypost
