#pragma once

#include "solve/analysis/robustness.h"
#include "ui/charts/chart.h"

namespace waypost::ui {

/// The network's size over demand and margin, as shaded cells that show their numbers.
class DemandChart : public Chart {
    Q_OBJECT

public:
    explicit DemandChart(QWidget* parent = nullptr);

    void setGrid(DemandGrid grid);

    /// Outlines the nearest cell.
    void setCurrent(double demand, double margin);

signals:
    /// A cell, by a click, a drag or an arrow key.
    void cellPicked(double demand, double margin);
};

}  // namespace waypost::ui
