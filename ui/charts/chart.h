#pragma once

#include "ui/common/figure.h"

#include <QWidget>

class QCustomPlot;

namespace waypost::ui {

/// What all charts share: theme, readable axes, tooltips, dragging, and a menu to copy or save the picture.
///
/// Setting data redraws a chart. Moving its marker redraws one buffered layer, quickly enough for a drag.
class Chart : public QWidget, public Figure {
    Q_OBJECT

public:
    /// Veils the chart while it belongs to older data.
    void setStale(bool stale);

    /// Shown while there is nothing to plot.
    void setEmptyText(const QString& text);

    /// Where a point of the data is drawn.
    [[nodiscard]] QPointF positionOf(double x, double y) const;

    [[nodiscard]] QString figureTitle() const override;
    [[nodiscard]] QSize figureSize() const override { return size(); }
    void paintFigure(QPainter& painter, QSize size, const Theme& theme) override;

protected:
    explicit Chart(QWidget* parent);

private:
    QCustomPlot* plot_;
};

}  // namespace waypost::ui
