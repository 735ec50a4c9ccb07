#pragma once

#include "ui/compare/comparison_state.h"

#include <QWidget>

#include <optional>

namespace waypost::ui {

class Planner;

/// Two networks side by side under the one slider, and the price of nesting.
class CompareView : public QWidget {
    Q_OBJECT

public:
    explicit CompareView(Planner& planner, QWidget* parent = nullptr);

    /// The comparison for the planner's present results. Empty when a side has not been worked out for them,
    /// as happens while the view is hidden.
    [[nodiscard]] std::optional<ComparisonState> state() const;
};

}  // namespace waypost::ui
