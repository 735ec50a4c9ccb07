#pragma once

#include "ui/charts/chart.h"

#include <waypost/frontier.h>
#include <waypost/regimes.h>

namespace waypost::ui {

/// Benefit against the number of sites: the frontier as a line, any unproven gap as a band, regimes as
/// points.
class BenefitChart : public Chart {
    Q_OBJECT

public:
    explicit BenefitChart(QWidget* parent = nullptr);

    /// The penalty regimes. `unit` is from benefitUnit(). Regimes{} clears the chart. Drops the frontier.
    void setRegimes(const Regimes& regimes, const QString& unit);

    /// Of the same problem as the regimes. May be called for each improvement.
    void setFrontier(const Frontier& frontier);

    /// Marks the network on screen.
    void setCurrent(int k, Amount benefit);

signals:
    /// A feasible size, by a click, a drag or an arrow key.
    void sizePicked(int k);
};

}  // namespace waypost::ui
