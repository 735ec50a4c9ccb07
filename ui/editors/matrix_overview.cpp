#include "ui/editors/matrix_overview.h"

#include "ui/common/numbers.h"
#include "ui/editors/matrix_sheet.h"
#include "ui/sheet/sheet_model.h"

#include <QKeyEvent>
#include <QPainter>

#include <waypost/error.h>

#include <cmath>

namespace waypost::ui {
namespace {

constexpr int networkBand = 7;  // The room beside the picture for the network's marks.
constexpr int legendLines = 5;

/// Each pixel shows the largest amount among its cells, so that a sparse table does not fade away.
QImage renderHeat(const MatrixSheet& sheet, const QRect& cells, const Theme& theme,
                  const std::stop_token& stop) {
    constexpr int mostPixels = 200;
    const int side = std::min(mostPixels, cells.width());
    const auto pixelOf = [&](int offset) { return static_cast<int>(qint64{offset} * side / cells.width()); };
    std::vector<double> largest(side * side);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        if (stop.stop_requested()) throw Stopped();
        const int lineStart = pixelOf(row - cells.top()) * side;
        for (const Flow& flow : sheet.flows().from(sheet.siteOfRow(row))) {
            const int offset = sheet.rowOfSite(flow.destination) - cells.left();
            if (offset < 0 || offset >= cells.width()) continue;
            const double amount = sheet.amountOf(flow).value_or(0);
            double& kept = largest[lineStart + pixelOf(offset)];
            if (std::abs(amount) > std::abs(kept)) kept = amount;
        }
    }
    QImage image(side, side, QImage::Format_RGB32);
    for (int pixel = 0; pixel < side * side; ++pixel) {
        image.setPixelColor(pixel % side, pixel / side, theme.heat(sheet.heat().strength(largest[pixel])));
    }
    return image;
}

}  // namespace

MatrixOverview::MatrixOverview(const SheetModel& model, JobRunner& runner, QWidget* parent)
    : QWidget(parent), model_(model), job_(runner) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Overview of the matrix"));
    setToolTip(tr("Click or drag to move the table. The wheel zooms."));
    connect(&model, &SheetModel::modelReset, this, &MatrixOverview::showSenders);
    connect(&model, &SheetModel::rowsInserted, this, &MatrixOverview::showEverything);
    connect(&model, &SheetModel::dataChanged, this, &MatrixOverview::render);
    connect(&model, &SheetModel::marksChanged, this, qOverload<>(&QWidget::update));
}

std::shared_ptr<const MatrixSheet> MatrixOverview::sheet() const {
    return std::static_pointer_cast<const MatrixSheet>(model_.sheet());
}

QSize MatrixOverview::sizeHint() const {
    return {210, 210 + legendLines * fontMetrics().height()};
}

QSize MatrixOverview::minimumSizeHint() const {
    return {120, 120 + legendLines * fontMetrics().height()};
}

QRect MatrixOverview::pictureRect() const {
    const int side = std::min(width(), height() - legendLines * fontMetrics().height()) - networkBand - 2;
    return {networkBand, networkBand, side, side};
}

QRectF MatrixOverview::rectOf(const QRect& cells) const {
    const double step = pictureRect().width() / static_cast<double>(cells_.width());
    return {pictureRect().topLeft() + QPointF(cells.topLeft() - cells_.topLeft()) * step,
            QSizeF(cells.size()) * step};
}

QPointF MatrixOverview::cellAt(QPointF position) const {
    return cells_.topLeft() + (position - pictureRect().topLeft()) * cells_.width() / pictureRect().width();
}

void MatrixOverview::setCells(QPoint corner, int span) {
    const int last = model_.rowCount() - span;
    const QRect cells(std::clamp(corner.x(), 0, last), std::clamp(corner.y(), 0, last), span, span);
    if (std::exchange(cells_, cells) != cells) render();
}

void MatrixOverview::showEverything() {
    cells_ = {0, 0, model_.rowCount(), model_.rowCount()};
    render();
}

void MatrixOverview::showSenders() {
    constexpr int fewestWorthFraming = 100;
    int span = model_.rowCount();
    while (span > fewestWorthFraming && sheet()->flows().from(sheet()->siteOfRow(span - 1)).empty()) --span;
    if (2 * span > model_.rowCount()) return showEverything();
    cells_ = {0, 0, span, span};
    render();
}

void MatrixOverview::zoom(double factor, QPointF fixed) {
    constexpr int fewestCells = 16;
    if (cells_.isEmpty()) return;
    const int span = std::min(model_.rowCount(), std::max(fewestCells, qRound(cells_.width() / factor)));
    setCells((fixed - (fixed - cells_.topLeft()) * span / cells_.width()).toPoint(), span);
}

void MatrixOverview::zoomIn() {
    zoom(2, tableCells_.topLeft());
}

void MatrixOverview::zoomOut() {
    zoom(0.5, tableCells_.topLeft());
}

void MatrixOverview::setTableCells(const QRect& cells) {
    tableCells_ = cells;
    if (!cells_.isEmpty() && !cells_.intersects(cells)) {
        setCells(cells.center() - QPoint(cells_.width(), cells_.height()) / 2,
                 std::min(cells_.width(), model_.rowCount()));
    }
    update();
}

void MatrixOverview::render() {
    update();
    if (cells_.isEmpty()) {
        job_.cancel();
        image_ = {};
        return;
    }
    job_.start<QImage>({
        .work = [matrix = sheet(), cells = cells_, theme = model_.theme()](
                    const auto& job) { return renderHeat(*matrix, cells, theme, job.stop()); },
        .done =
            [this, cells = cells_](QImage image) {
                image_ = std::move(image);
                imageCells_ = cells;
                update();
            },
        .priority = JobPriority::Background,
    });
}

void MatrixOverview::paintEvent(QPaintEvent*) {
    if (cells_.isEmpty()) return;
    const Theme& theme = model_.theme();
    const QRect picture = pictureRect();
    QPainter painter(this);
    painter.fillRect(picture, theme.background);
    painter.setClipRect(picture);
    painter.drawImage(rectOf(imageCells_), image_);
    painter.setClipping(false);
    painter.setPen(QPen(hasFocus() ? palette().highlight().color() : theme.border, hasFocus() ? 2 : 1));
    painter.drawRect(picture);
    paintNetwork(painter);
    paintLegend(painter);

    QRectF shown = rectOf(tableCells_);
    shown.setSize(shown.size().expandedTo({5, 5}));
    painter.setClipRect(picture.adjusted(-1, -1, 2, 2));
    painter.setPen(QPen(theme.accent, 2));
    painter.drawRect(shown);
}

void MatrixOverview::paintNetwork(QPainter& painter) const {
    // Runs of equipped sites, joined where the gap between them is under a pixel.
    const int join = cells_.width() / std::max(1, pictureRect().width());
    const auto runsOf = [&](int first, int last) {
        std::vector<std::pair<int, int>> runs;
        for (int section = first; section <= last; ++section) {
            if (!model_.isEquipped(Qt::Vertical, section)) continue;
            if (runs.empty() || section > runs.back().second + 1 + join) runs.emplace_back(section, section);
            runs.back().second = section;
        }
        return runs;
    };
    const auto rows = runsOf(cells_.top(), cells_.bottom());
    const auto columns = runsOf(cells_.left(), cells_.right());
    const auto blockOf = [&](std::pair<int, int> row, std::pair<int, int> column) {
        const QRectF block = rectOf({QPoint(column.first, row.first), QPoint(column.second, row.second)});
        return QRectF(block.topLeft(), block.size().expandedTo({1, 1}));
    };

    const Theme& theme = model_.theme();
    for (const auto& row : rows) {
        painter.fillRect(QRectF(1, blockOf(row, row).top(), 4, blockOf(row, row).height()), theme.equipped);
    }
    for (const auto& column : columns) {
        const QRectF block = blockOf(column, column);
        painter.fillRect(QRectF(block.left(), 1, block.width(), 4), theme.equipped);
    }
    constexpr std::size_t mostOutlines = 36;
    if (rows.size() * columns.size() > mostOutlines) return;
    painter.setPen(QPen(theme.text, 1));
    for (const auto& row : rows) {
        for (const auto& column : columns) painter.drawRect(blockOf(row, column));
    }
}

void MatrixOverview::paintLegend(QPainter& painter) const {
    const Theme& theme = model_.theme();
    const HeatScale& heat = sheet()->heat();
    const int lineHeight = fontMetrics().height();
    QRect line(pictureRect().left(), pictureRect().bottom() + 8, pictureRect().width(), lineHeight / 2);
    painter.setPen(palette().windowText().color());
    if (!heat.isEmpty()) {
        QLinearGradient ramp(line.topLeft(), line.topRight());
        for (const double stop : {0.0, 0.25, 0.5, 0.75, 1.0}) ramp.setColorAt(stop, theme.heat(stop));
        painter.fillRect(line, ramp);
        line = QRect(line.left(), line.bottom() + 1, line.width(), lineHeight);
        painter.drawText(line, Qt::AlignLeft, formatCompact(heat.low()));
        painter.drawText(line, Qt::AlignRight, formatCompact(heat.high()));
        line.translate(0, lineHeight);
    }
    line.setHeight(lineHeight);
    for (const auto& [colour, text] :
         {std::pair(theme.text, tr("Network")), {theme.accent, tr("In the table")}}) {
        painter.setPen(QPen(colour, 2));
        painter.drawRect(line.left() + 1, line.center().y() - 4, 9, 9);
        painter.setPen(palette().windowText().color());
        painter.drawText(line.adjusted(17, 0, 0, 0), Qt::AlignVCenter, text);
        line.translate(0, lineHeight);
    }
}

void MatrixOverview::mousePressEvent(QMouseEvent* event) {
    if (pictureRect().contains(event->pos())) mouseMoveEvent(event);
}

void MatrixOverview::mouseMoveEvent(QMouseEvent* event) {
    if (cells_.isEmpty() || !event->buttons().testFlag(Qt::LeftButton)) return;
    const QPointF cell = cellAt(event->position());
    emit cellPicked(std::clamp(qFloor(cell.y()), cells_.top(), cells_.bottom()),
                    std::clamp(qFloor(cell.x()), cells_.left(), cells_.right()));
}

void MatrixOverview::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.5, event->angleDelta().y() / 120.0), cellAt(event->position()));
}

void MatrixOverview::keyPressEvent(QKeyEvent* event) {
    const auto move = [this](int down, int across) {
        const int step = std::max(1, cells_.width() / 10);
        const QPoint cell = tableCells_.center() + QPoint(across, down) * step;
        const int last = model_.rowCount() - 1;
        if (last >= 0) emit cellPicked(std::clamp(cell.y(), 0, last), std::clamp(cell.x(), 0, last));
    };
    switch (event->key()) {
        case Qt::Key_Plus:
        case Qt::Key_Equal: return zoomIn();
        case Qt::Key_Minus: return zoomOut();
        case Qt::Key_Home: return showEverything();
        case Qt::Key_Up: return move(-1, 0);
        case Qt::Key_Down: return move(1, 0);
        case Qt::Key_Left: return move(0, -1);
        case Qt::Key_Right: return move(0, 1);
        default: QWidget::keyPressEvent(event);
    }
}

}  // namespace waypost::ui
