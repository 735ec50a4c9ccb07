#pragma once

#include "ui/jobs/job.h"

#include <QImage>
#include <QWidget>

namespace waypost::ui {

class MatrixSheet;
class SheetModel;

/// The whole matrix as a picture, with the network's block, the part that the table shows, and a legend.
///
/// A click or a drag moves the table. The wheel, + and − zoom, Home shows everything, and arrows move.
class MatrixOverview : public QWidget {
    Q_OBJECT

public:
    /// The model's sheets must be matrices.
    MatrixOverview(const SheetModel& model, JobRunner& runner, QWidget* parent = nullptr);

    /// The cells that the table shows. When zoomed in, the picture follows them.
    void setTableCells(const QRect& cells);

    /// The cells that the picture covers.
    [[nodiscard]] QRect cells() const { return cells_; }
    [[nodiscard]] QRect pictureRect() const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

public slots:
    void zoomIn();
    void zoomOut();
    void showEverything();

signals:
    /// The table should have this cell in its middle.
    void cellPicked(int row, int column);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::shared_ptr<const MatrixSheet> sheet() const;
    [[nodiscard]] QRectF rectOf(const QRect& cells) const;
    [[nodiscard]] QPointF cellAt(QPointF position) const;

    /// Starts zoomed in when most sites send nothing and stand last, since the rest would be a speck.
    void showSenders();

    /// `fixed`, a point in cells, stays where it is in the picture.
    void zoom(double factor, QPointF fixed);
    void setCells(QPoint corner, int span);
    void render();
    void paintNetwork(QPainter& painter) const;
    void paintLegend(QPainter& painter) const;

    const SheetModel& model_;
    QRect cells_;
    QRect tableCells_;
    QImage image_;
    QRect imageCells_;
    Job job_;
};

}  // namespace waypost::ui
