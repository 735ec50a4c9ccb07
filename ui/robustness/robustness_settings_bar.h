#pragma once

#include "solve/analysis/robustness.h"

#include <QWidget>

class QSpinBox;

namespace waypost::ui {

/// The number of draws, their seed, and how far off the estimates may be.
class RobustnessSettingsBar : public QWidget {
    Q_OBJECT

public:
    explicit RobustnessSettingsBar(QWidget* parent = nullptr);

    [[nodiscard]] RobustnessSettings settings() const;

    /// Costs matter only to budgets and margins.
    void setCostsMatter(bool matter);

signals:
    void changed();

private:
    QSpinBox* addBox(const QString& label, const QString& toolTip, int least, int most, int value);
    QSpinBox* addSpread(const QString& label, const QString& toolTip, double spread);

    QSpinBox* sites_;
    QSpinBox* links_;
    QSpinBox* costs_;
    QSpinBox* draws_;
    QSpinBox* seed_;
};

}  // namespace waypost::ui
