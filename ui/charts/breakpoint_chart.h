#pragma once

#include "planning/unit_names.h"
#include "ui/charts/chart.h"
#include "ui/charts/chart_key.h"

#include <waypost/regimes.h>

#include <optional>

namespace waypost::ui {

/// The staircase of sites against penalty or margin, with the preferred sizes marked.
class BreakpointChart : public Chart {
    Q_OBJECT

public:
    explicit BreakpointChart(QWidget* parent = nullptr);

    /// Regimes{} clears the chart.
    void setRegimes(const Regimes& regimes, const UnitNames& units);

    /// Marks the network on screen, and shades its regime if it is one. `value` is the penalty or margin, if
    /// the question is asked on this chart's axis.
    void setCurrent(int k, std::optional<double> value = {});

    [[nodiscard]] bool isEmpty() const override;

signals:
    /// A penalty or margin, by a click, a drag or an arrow key.
    void valuePicked(double value);

protected:
    void plotData(QCustomPlot& plot, const Theme& theme) override;
    void paintNotes(QPainter& painter, const Theme& theme) const override;
    void paintMarker(QPainter& painter, const Theme& theme) const override;
    [[nodiscard]] QString describe(QPointF point) const override;
    void pick(QPointF point) override;
    void step(QPoint direction) override;

private:
    struct Stair {
        int k = 0;
        double from = 0;
        double to = 0;
    };

    [[nodiscard]] std::vector<KeyEntry> key(const Theme& theme) const;

    /// Paints the marker, and gives the places that it takes.
    std::vector<QRectF> paintCurrent(QPainter& painter, const Theme& theme) const;
    void labelPreferred(QPainter& painter, const Theme& theme, std::vector<QRectF> taken) const;

    [[nodiscard]] int stairAt(double value) const;
    [[nodiscard]] int stairNearestSize() const;
    [[nodiscard]] double middleOf(const Stair& stair) const;

    RegimeAxis axis_ = RegimeAxis::Penalty;
    QString title_;  ///< Of its axis.
    bool proven_ = false;
    std::vector<Stair> stairs_;     ///< From left to right.
    std::vector<Stair> preferred_;  ///< The widest first.
    double low_ = 0;
    double high_ = 0;
    std::optional<int> size_;
    std::optional<double> value_;
};

}  // namespace waypost::ui
