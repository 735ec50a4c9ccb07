#pragma once

#include "solve/analysis/robustness.h"
#include "ui/charts/chart.h"

namespace waypost::ui {

/// The network's size over demand and margin, as shaded cells that show their numbers.
class DemandChart : public Chart {
    Q_OBJECT

public:
    explicit DemandChart(QWidget* parent = nullptr);

    void setGrid(DemandGrid grid, const QString& currency = {});

    /// Outlines the nearest cell.
    void setCurrent(double demand, double margin);

    [[nodiscard]] bool isEmpty() const override;

signals:
    /// A cell, by a click, a drag or an arrow key.
    void cellPicked(double demand, double margin);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    [[nodiscard]] QPoint cellAt(QPointF point) const;
    [[nodiscard]] QRectF boxOf(QPoint cell) const;

    DemandGrid grid_;
    QString currency_;
    std::optional<QPointF> current_;
};

}  // namespace waypost::ui
