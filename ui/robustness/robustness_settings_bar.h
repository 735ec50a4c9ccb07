#pragma once

#include <QWidget>

#include <waypost/study.h>

#include <functional>

class QSpinBox;

namespace waypost::ui {

class Document;

/// Edits the study's number of draws, their seed, and how far off the estimates may be.
class RobustnessSettingsBar : public QWidget {
    Q_OBJECT

public:
    explicit RobustnessSettingsBar(Document& document, QWidget* parent = nullptr);

    /// Costs matter only to budgets and margins.
    void setCostsMatter(bool matter);

private:
    using Setter = std::function<void(RobustnessSettings&, int)>;

    QSpinBox* addBox(const QString& label, const QString& toolTip, int least, int most, const Setter& set);
    QSpinBox* addSpread(const QString& label, const QString& toolTip, double RobustnessSettings::*spread);
    void showSettings();

    Document& document_;
    QSpinBox* sites_;
    QSpinBox* links_;
    QSpinBox* costs_;
    QSpinBox* draws_;
    QSpinBox* seed_;
};

}  // namespace waypost::ui
