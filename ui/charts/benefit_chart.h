#pragma once

#include "planning/unit_names.h"
#include "ui/charts/chart.h"
#include "ui/charts/chart_key.h"

#include <waypost/frontier.h>
#include <waypost/regimes.h>

#include <optional>

namespace waypost::ui {

/// Benefit against the number of sites: the frontier as a line, any unproven gap as a band, regimes as
/// points.
class BenefitChart : public Chart {
    Q_OBJECT

public:
    explicit BenefitChart(QWidget* parent = nullptr);

    /// The penalty regimes.  Regimes{} clears the chart. Drops the frontier.
    void setRegimes(const Regimes& regimes, const UnitNames& units);

    /// Of the same problem as the regimes. May be called for each improvement.
    void setFrontier(const Frontier& frontier);

    /// Marks the network on screen.
    void setCurrent(int k, Amount benefit);

    [[nodiscard]] bool isEmpty() const override;

signals:
    /// A feasible size, by a click, a drag or an arrow key.
    void sizePicked(int k);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    [[nodiscard]] double valueOf(Amount benefit) const;
    [[nodiscard]] int smallestSize() const;
    [[nodiscard]] int largestSize() const;
    [[nodiscard]] int nearestSize(double k) const;
    [[nodiscard]] bool hasGap() const;
    [[nodiscard]] std::vector<KeyEntry> key(const Theme& theme) const;

    UnitNames units_;
    double amountsPerUnit_ = 1;
    std::vector<FrontierPoint> regimes_;
    std::optional<Frontier> frontier_;
    std::optional<FrontierPoint> current_;
};

}  // namespace waypost::ui
