#pragma once

#include "ui/charts/chart.h"

#include <waypost/regimes.h>

#include <optional>

namespace waypost::ui {

/// The staircase of sites against penalty or margin, with the preferred sizes marked.
class BreakpointChart : public Chart {
    Q_OBJECT

public:
    explicit BreakpointChart(QWidget* parent = nullptr);

    /// `unit` is from benefitUnit(). Regimes{} clears the chart.
    void setRegimes(const Regimes& regimes, const QString& unit);

    /// Marks the network on screen, and shades its regime if it is one. `value` is the penalty or margin, if
    /// the question is asked on this chart's axis.
    void setCurrent(int k, std::optional<double> value = {});

signals:
    /// A penalty or margin, by a click, a drag or an arrow key.
    void valuePicked(double value);
};

}  // namespace waypost::ui
