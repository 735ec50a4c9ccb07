#pragma once

#include "planning/rollout/schedule.h"

#include <QCoreApplication>

namespace waypost::ui {

class Planner;

/// What the planner does to the roll-out on screen. Each edit is one undo step, and makes a mere proposal the
/// scenario's own. None does anything while there is no schedule on screen.
class ScheduleEdits {
    Q_DECLARE_TR_FUNCTIONS(ScheduleEdits)

public:
    using Change = std::function<void(Schedule&)>;

    explicit ScheduleEdits(Planner& planner) : planner_(planner) {}

    /// The scenario's, or else the proposal.
    [[nodiscard]] std::optional<Schedule> schedule() const;
    [[nodiscard]] bool isProposal() const;

    /// Whether there is a plan of the present data to split.
    [[nodiscard]] bool canSplit(Phasing phasing) const;

    void edit(const QString& text, const Change& change) const;

    /// Amounts that no longer admit the plan free the roll-out from ending in it.
    void editPeriods(const QString& text, const Change& change) const;

    /// An even split of the plan stays one. Otherwise periods come and go at the end.
    void setPeriodCount(int count) const;
    void splitPlan(Phasing phasing) const;

    /// Sets one end of the selected sites' pins, or with nothing frees it.
    void pinSelection(std::optional<int> Timing::*end, std::optional<int> period) const;
    void freeSelection() const;
    void keep() const;
    void remove() const;

    /// New periods repeat the last amount and count on from its label. Pins move into the periods that stay.
    static void resize(Schedule& schedule, int count);

private:
    [[nodiscard]] std::vector<std::string> selectedIds() const;

    Planner& planner_;
};

}  // namespace waypost::ui
