#pragma once

#include "ui/charts/chart.h"

#include <vector>

namespace waypost::ui {

/// The size of the best network on a grid of demands and margins.
struct DemandGrid {
    std::vector<double> demands;  ///< Rising shares of the volume.
    std::vector<double> margins;  ///< Rising.
    std::vector<int> sizes;       ///< At demand d and margin m: sizes[m * demands.size() + d].
    QString marginLabel;          ///< The title of the margin's axis; a plain one by default.
};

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
