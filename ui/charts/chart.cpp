#include "ui/charts/chart.h"

#include "ui/charts/axes.h"
#include "ui/common/figure_painting.h"
#include "ui/common/plain_text.h"
#include "ui/figures/figure_export.h"

#include <QMenu>
#include <QPicture>
#include <QToolTip>
#include <qcustomplot.h>

namespace waypost::ui {

Chart::Chart(const QString& title, QWidget* parent)
    : QWidget(parent),
      plot_(std::make_unique<QCustomPlot>()),
      emptyText_(tr("There is nothing to chart yet.")) {
    setAccessibleName(title);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

Chart::~Chart() = default;

void Chart::setStale(bool stale) {
    if (std::exchange(stale_, stale) != stale) update();
}

void Chart::setEmptyText(const QString& text) {
    emptyText_ = text;
    if (isEmpty()) update();
}

void Chart::dataChanged() {
    bufferedSize_ = {};
    setCursor(isEmpty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    update();
}

QPointF Chart::positionOf(double x, double y) {
    refreshBuffer();
    return pixelOf(x, y);
}

QPointF Chart::pixelOf(double x, double y) const {
    const auto along = [](const QCPAxis* axis, double value) {
        return axis->coordToPixel(std::clamp(value, axis->range().lower, axis->range().upper));
    };
    return {along(plot_->xAxis, x), along(plot_->yAxis, y)};
}

QPointF Chart::pointAt(QPointF pixel) {
    refreshBuffer();
    const auto along = [](const QCPAxis* axis, double value) {
        return std::clamp(axis->pixelToCoord(value), axis->range().lower, axis->range().upper);
    };
    return {along(plot_->xAxis, pixel.x()), along(plot_->yAxis, pixel.y())};
}

QRectF Chart::plotArea() const {
    return {pixelOf(-INFINITY, INFINITY), pixelOf(INFINITY, -INFINITY)};
}

void Chart::drawData(QPaintDevice& device, QSize size, const Theme& theme, bool asVectors) {
    plot_->clearPlottables();
    plot_->setViewport(QRect({}, size));
    styleAxes(*plot_, theme, figureFont(font(), size));
    plotData(*plot_, theme);

    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, asVectors);
    painter.setMode(QCPPainter::pmNonCosmetic);
    plot_->toPainter(&painter, size.width(), size.height());

    QPainter& plain = painter;
    plain.setRenderHint(QPainter::Antialiasing);
    plain.setFont(figureFont(font(), size));
    paintNotes(plain, theme);
}

void Chart::refreshBuffer() {
    if (isEmpty() || (bufferedSize_ == size() && buffer_.devicePixelRatio() == devicePixelRatio())) return;
    const Theme theme = Theme::of(palette());
    buffer_ = QPixmap(qCeil(width() * devicePixelRatio()), qCeil(height() * devicePixelRatio()));
    buffer_.setDevicePixelRatio(devicePixelRatio());
    buffer_.fill(theme.background);
    drawData(buffer_, size(), theme, false);
    bufferedSize_ = size();
}

void Chart::paintFigure(QPainter& painter, QSize size, const Theme& theme) {
    painter.save();
    painter.setFont(figureFont(font(), size));
    if (isEmpty()) {
        paintEmptyState(painter, QRect({}, size), theme, emptyText_);
    } else {
        // QCustomPlot draws only with a painter of its own class.
        QPicture recording;
        drawData(recording, size, theme, true);
        bufferedSize_ = {};
        paintRecording(painter, recording);
        painter.setRenderHint(QPainter::Antialiasing);
        paintMarker(painter, theme);
    }
    painter.restore();
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    refreshBuffer();
    QPainter painter(this);
    const Theme theme = Theme::of(palette());
    if (isEmpty()) {
        paintEmptyState(painter, rect(), theme, emptyText_);
    } else {
        painter.drawPixmap(0, 0, buffer_);
        painter.setRenderHint(QPainter::Antialiasing);
        paintMarker(painter, theme);
        if (stale_) paintStaleVeil(painter, rect(), theme);
    }
    paintFocusFrame(painter, *this);
}

void Chart::paintMarkerLine(QPainter& painter, const Theme& theme, const QLineF& line, Qt::PenStyle style) {
    const auto onPixel = [](QPointF point) { return QPointF(point.toPoint()) + QPointF(0.5, 0.5); };
    painter.setPen(QPen(theme.accent, 1, style, Qt::FlatCap));
    painter.drawLine(onPixel(line.p1()), onPixel(line.p2()));
}

void Chart::paintMarkerDot(QPainter& painter, const Theme& theme, QPointF centre) {
    painter.setPen(QPen(theme.background, 1.5));
    painter.setBrush(theme.accent);
    painter.drawEllipse(QPointF(centre.toPoint()) + QPointF(0.5, 0.5), 5, 5);
}

bool Chart::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) bufferedSize_ = {};
    if (event->type() == QEvent::ToolTip && !isEmpty()) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QPointF point = pointAt(help->pos());
        QToolTip::showText(help->globalPos(),
                           plotArea().contains(help->pos()) ? plainToolTip(describe(point)) : QString(),
                           this);
        return true;
    }
    return QWidget::event(event);
}

void Chart::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || isEmpty()) return;
    const QPointF point = pointAt(event->position());
    picking_ = plotArea().adjusted(-8, -8, 8, 24).contains(event->position());
    if (!picking_) return;
    emit dragBegan();
    pick(point);
}

void Chart::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && std::exchange(picking_, false)) emit dragEnded();
}

void Chart::mouseMoveEvent(QMouseEvent* event) {
    if (picking_ && event->buttons().testFlag(Qt::LeftButton) && !isEmpty()) pick(pointAt(event->position()));
}

void Chart::keyPressEvent(QKeyEvent* event) {
    const auto is = [&](Qt::Key key) { return event->key() == key ? 1 : 0; };
    const QPoint direction(is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Up) - is(Qt::Key_Down));
    if (!isEmpty() && !direction.isNull()) {
        step(direction);
    } else if (!isEmpty() && event->matches(QKeySequence::Copy)) {
        copyFigure(*this);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Chart::contextMenuEvent(QContextMenuEvent* event) {
    if (isEmpty()) return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFigureActions(*menu, *this, this);
    menu->popup(event->globalPos());
}

}  // namespace waypost::ui
