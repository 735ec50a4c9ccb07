#pragma once

#include "ui/common/figure.h"

#include <QPixmap>
#include <QWidget>

#include <memory>

class QCustomPlot;

namespace waypost::ui {

/// What all charts share: theme, readable axes, tooltips, dragging, and a menu to copy or save the picture.
///
/// QCustomPlot draws the axes and the data into a buffer, once for each change of data, size or theme. A
/// moving marker is painted over that buffer, so a frame of a drag costs one copy.
class Chart : public QWidget, public Figure {
    Q_OBJECT

public:
    ~Chart() override;

    /// Veils the chart while it belongs to older data.
    void setStale(bool stale);

    /// Shown while there is nothing to plot.
    void setEmptyText(const QString& text);

    [[nodiscard]] virtual bool isEmpty() const = 0;

    /// Where a point of the data is drawn.
    [[nodiscard]] QPointF positionOf(double x, double y);

    [[nodiscard]] QSize sizeHint() const override { return {420, 200}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 120}; }

    [[nodiscard]] QString figureTitle() const override { return accessibleName(); }
    [[nodiscard]] QSize figureSize() const override { return size(); }
    void paintFigure(QPainter& painter, QSize size, const Theme& theme) override;

signals:
    /// Around all that is picked from the press of the mouse button to its release.
    void dragBegan();
    void dragEnded();

protected:
    Chart(const QString& title, QWidget* parent);

    /// Sets up the axes, and adds the graphs to a plot that has none.
    virtual void plotData(QCustomPlot& plot, const Theme& theme) = 0;

    /// Notes and the key, over the graphs and in the buffer with them.
    virtual void paintNotes(QPainter& painter, const Theme& theme) const = 0;
    virtual void paintMarker(QPainter& painter, const Theme& theme) const = 0;

    // The point is in the data's units, and inside the axes' ranges.
    [[nodiscard]] virtual QString describe(QPointF point) const = 0;
    virtual void pick(QPointF point) = 0;

    /// An arrow key; up is positive.
    virtual void step(QPoint direction) = 0;

    void dataChanged();

    /// For painting. A point beyond an axis is moved to its end.
    [[nodiscard]] QPointF pixelOf(double x, double y) const;
    [[nodiscard]] QRectF plotArea() const;

    static void paintMarkerLine(QPainter& painter, const Theme& theme, const QLineF& line,
                                Qt::PenStyle style);
    static void paintMarkerDot(QPainter& painter, const Theme& theme, QPointF centre);

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void drawData(QPaintDevice& device, QSize size, const Theme& theme, bool asVectors);
    void refreshBuffer();
    [[nodiscard]] QPointF pointAt(QPointF pixel);

    std::unique_ptr<QCustomPlot> plot_;
    QPixmap buffer_;
    QSize bufferedSize_;  ///< Invalid when the buffer, and the plot's layout, are not those of the screen.
    bool picking_ = false;
    bool stale_ = false;
    QString emptyText_;
};

}  // namespace waypost::ui
