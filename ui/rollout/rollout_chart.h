#pragma once

#include "planning/rollout/findings.h"
#include "ui/charts/chart.h"

namespace waypost::ui {

/// What each period earns and spends, as bars, and what its best network from scratch would earn. Spending
/// has an axis of its own unless benefits are money too.
class RolloutChart : public Chart {
    Q_OBJECT

public:
    explicit RolloutChart(QWidget* parent = nullptr);

    /// Null clears the chart.
    void setFindings(Shared<RolloutFindings> findings);

    /// −1 marks none.
    void markPeriod(int period);

    [[nodiscard]] bool isEmpty() const override { return !found_; }

signals:
    void periodPicked(int period);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    [[nodiscard]] int periodAt(QPointF point) const;
    [[nodiscard]] bool showsSpending() const;
    void setPeriodAxis(QCustomPlot& plot) const;

    Shared<RolloutFindings> found_;
    int marked_ = -1;
};

}  // namespace waypost::ui
