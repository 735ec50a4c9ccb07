#pragma once

#include "planning/catchments.h"
#include "ui/charts/chart.h"
#include "ui/charts/chart_key.h"

namespace waypost::ui {

/// How far a site serves, and what the plan reaches. The results must have a plan under reach.
[[nodiscard]] QString reachText(const Results& results);

/// The benefit of the answer to one question, against the reach.
class ReachChart : public Chart {
    Q_OBJECT

public:
    explicit ReachChart(QWidget* parent = nullptr);

    /// Shows the results' curve, or nothing while they lack it.
    void setResults(const Results& results);

    [[nodiscard]] bool isEmpty() const override { return !points_ || points_->size() < 2; }

signals:
    void reachPicked(double reach);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    [[nodiscard]] std::vector<KeyEntry> key(const Theme& theme) const;
    [[nodiscard]] int nearestTo(double reach) const;

    Shared<std::vector<ReachPoint>> points_;
    Shared<Study> study_;
    double reach_ = 0;
};

/// "80 km", "45 minutes", or the bare number where distances have no unit.
[[nodiscard]] QString distanceText(const Study& study, double distance);

}  // namespace waypost::ui
