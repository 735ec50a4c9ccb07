#pragma once

#include "ui/rollout/schedule_edits.h"

#include <QWidget>

class QButtonGroup;
class QCheckBox;
class QDoubleSpinBox;
class QSpinBox;

namespace waypost::ui {

/// The row of controls for what holds in every period of a roll-out.
class TermsBar : public QWidget {
    Q_OBJECT

public:
    explicit TermsBar(const ScheduleEdits& edits, QWidget* parent = nullptr);

    /// Leaves what is being typed alone unless the schedule has changed.
    void refresh();

private:
    [[nodiscard]] QLayout* makePhasingButtons();
    [[nodiscard]] QDoubleSpinBox* makeRateBox(double RolloutTerms::*rate, const QString& undoText);

    ScheduleEdits edits_;
    std::optional<Schedule> shown_;
    QButtonGroup* phasings_;
    QSpinBox* periods_;
    QDoubleSpinBox* discount_;
    QDoubleSpinBox* growth_;
    QSpinBox* horizon_;
    QCheckBox* endsInPlan_;
};

}  // namespace waypost::ui
