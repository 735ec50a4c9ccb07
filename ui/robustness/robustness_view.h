#pragma once

#include "ui/robustness/robustness_result.h"

#include <QWidget>

#include <optional>

namespace waypost::ui {

class Planner;

/// Asks the question on screen again over many draws of the estimates, and shows what stays.
class RobustnessView : public QWidget {
    Q_OBJECT

public:
    explicit RobustnessView(Planner& planner, QWidget* parent = nullptr);

    /// The last test, if it belongs to the data, the question and the plan on screen.
    [[nodiscard]] std::optional<RobustnessResult> result() const;

public slots:
    void run();
};

}  // namespace waypost::ui
