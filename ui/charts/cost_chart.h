#pragma once

#include "planning/cost_curve.h"
#include "planning/unit_names.h"
#include "ui/charts/chart.h"
#include "ui/charts/chart_key.h"

#include <optional>

namespace waypost::ui {

/// Benefit against cost: the best networks found as a staircase, the bound that the regimes give above it,
/// and the plan on the staircase.
class CostChart : public Chart {
    Q_OBJECT

public:
    explicit CostChart(QWidget* parent = nullptr);

    ///  An empty curve clears the chart.
    void setCurve(CostCurve curve, const UnitNames& units);

    /// Marks the plan, which joins the curve if it is better than that, and the budget if there is one.
    void setCurrent(const std::optional<CostPoint>& plan, std::optional<double> budget);

    [[nodiscard]] const CostCurve& curve() const { return curve_; }
    [[nodiscard]] bool isEmpty() const override { return curve_.best.size() < 2; }

signals:
    /// By a click, a drag or an arrow key.
    void budgetPicked(double budget);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    /// The index of the best network that costs no more, or else of the cheapest.
    [[nodiscard]] int affordableAt(double budget) const;

    [[nodiscard]] std::vector<KeyEntry> key(const Theme& theme) const;

    CostCurve curve_;
    UnitNames units_;
    std::optional<CostPoint> plan_;
    std::optional<double> budget_;
};

}  // namespace waypost::ui
