#include "ui/rollout/schedule_edits.h"

#include "ui/document/edits.h"
#include "ui/planner/planner.h"

namespace waypost::ui {

std::optional<Schedule> ScheduleEdits::schedule() const {
    return isProposal() ? scheduleOf(planner_.results()) : planner_.document().study().scenario().schedule;
}

bool ScheduleEdits::isProposal() const {
    return !planner_.document().study().scenario().schedule;
}

bool ScheduleEdits::canSplit(Phasing phasing) const {
    const Results& results = planner_.results();
    if (planner_.isStale() || !results.answer) return false;
    if (phasing == Phasing::Closures) return results.answer->network.size() < results.problem->largestSize();
    return phasing == Phasing::Sizes || results.problem->hasCosts();
}

void ScheduleEdits::edit(const QString& text, const Change& change) const {
    const std::optional<Schedule> before = schedule();
    if (!before) return;
    Schedule after = *before;
    change(after);
    if (after != *before) setSchedule(planner_.document(), std::move(after), text);
}

void ScheduleEdits::editPeriods(const QString& text, const Change& change) const {
    edit(text, [&](Schedule& edited) {
        const bool admittedPlan = admitsPlan(edited, planner_.results());
        change(edited);
        if (admittedPlan && !admitsPlan(edited, planner_.results())) edited.endsInPlan = false;
    });
}

void ScheduleEdits::resize(Schedule& schedule, int count) {
    if (!schedule.labels.empty()) {
        while (std::ssize(schedule.labels) < count) {
            schedule.labels.push_back(labelOf(schedule, static_cast<int>(schedule.labels.size())));
        }
        schedule.labels.resize(count);
    }
    std::vector<double>& amounts = schedule.terms.amounts;
    amounts.resize(count, amounts.empty() ? 0.0 : amounts.back());
    if (schedule.terms.horizon && *schedule.terms.horizon <= count) schedule.terms.horizon.reset();
    for (auto& pin : schedule.pins) {
        for (std::optional<int>* end : {&pin.second.notBefore, &pin.second.by}) {
            if (*end >= count) *end = count - 1;
        }
    }
}

void ScheduleEdits::setPeriodCount(int count) const {
    editPeriods(tr("Change the number of periods"), [&](Schedule& edited) {
        const Phasing phasing = phasingOf(edited);
        const bool isEvenSplit =
            canSplit(phasing) && withPlanSplit(edited, phasing, planner_.results()).terms == edited.terms;
        resize(edited, count);
        if (isEvenSplit) edited = withPlanSplit(edited, phasing, planner_.results());
    });
}

void ScheduleEdits::splitPlan(Phasing phasing) const {
    if (!canSplit(phasing)) return;
    edit(tr("Split the plan over the periods"), [&](Schedule& edited) {
        // Closures take a period to start from and one to end in.
        resize(edited, std::max(periodCount(edited), phasing == Phasing::Closures ? 2 : 1));
        edited = withPlanSplit(edited, phasing, planner_.results());
    });
}

void ScheduleEdits::pinSelection(std::optional<int> Timing::*end, std::optional<int> period) const {
    edit(period ? tr("Pin sites") : tr("Free pins"), [&](Schedule& edited) {
        for (const std::string& id : selectedIds()) {
            Timing timing = edited.pins[id];
            timing.*end = period;
            if (timing.notBefore && timing.by && timing.notBefore > timing.by) {
                timing = {};  // The newer wish wins.
                timing.*end = period;
            }
            edited.pins[id] = timing;
            if (timing == Timing{}) edited.pins.erase(id);
        }
    });
}

void ScheduleEdits::freeSelection() const {
    edit(tr("Free pins"), [this](Schedule& edited) {
        for (const std::string& id : selectedIds()) edited.pins.erase(id);
    });
}

void ScheduleEdits::keep() const {
    if (const std::optional<Schedule> shown = schedule(); shown && isProposal()) {
        setSchedule(planner_.document(), shown, tr("Keep the roll-out"));
    }
}

void ScheduleEdits::remove() const {
    if (!isProposal()) setSchedule(planner_.document(), std::nullopt, tr("Remove the roll-out"));
}

std::vector<std::string> ScheduleEdits::selectedIds() const {
    const Document& document = planner_.document();
    std::vector<std::string> ids;
    for (const int site : document.selectedSites()) ids.push_back(document.study().sites[site].id);
    return ids;
}

}  // namespace waypost::ui
