#include "ui/rollout/timeline.h"

#include "ui/common/figure_painting.h"
#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QAction>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace waypost::ui {

Timeline::Timeline(QWidget* parent) : QAbstractSlider(parent), play_(new QAction(this)) {
    setAccessibleName(tr("Timeline"));
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setRange(0, 0);
    setPageStep(1);
    play_->setCheckable(true);
    beat_.setInterval(std::chrono::milliseconds(900));
    setPlaying(false);

    connect(play_, &QAction::toggled, this, &Timeline::setPlaying);
    connect(&beat_, &QTimer::timeout, this, [this] {
        setValue(value() + 1);
        if (value() == maximum()) play_->setChecked(false);
    });
    connect(this, &QAbstractSlider::actionTriggered, this, [this] { play_->setChecked(false); });
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int period) { setAccessibleDescription(labels_.value(period)); });
}

void Timeline::setLabels(const QStringList& labels) {
    const bool wasAtEnd = value() == maximum();
    labels_ = labels;
    setMaximum(std::max(static_cast<int>(labels.size()) - 1, 0));
    if (wasAtEnd) setValue(maximum());
    play_->setEnabled(labels.size() > 1);
    update();
}

void Timeline::setPlaying(bool playing) {
    play_->setText(playing ? tr("Pause") : tr("Play"));
    play_->setIcon(icon(playing ? Icon::Pause : Icon::Play));
    if (!playing) return beat_.stop();
    if (value() == maximum()) setValue(0);
    beat_.start();
}

double Timeline::pitch() const {
    return width() / (maximum() + 1.0);
}

QPointF Timeline::positionOf(int period) const {
    return {(period + 0.5) * pitch(), 9};
}

QSize Timeline::sizeHint() const {
    return {160, 18 + fontMetrics().height()};
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    if (labels_.isEmpty()) return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme theme = Theme::of(palette());
    const QColor ahead = blend(palette().color(QPalette::Window), theme.text, 0.3);
    painter.setPen(QPen(ahead, 2));
    painter.drawLine(positionOf(0), positionOf(maximum()));
    painter.setPen(QPen(theme.accent, 2));
    painter.drawLine(positionOf(0), positionOf(value()));

    int widest = 0;
    for (const QString& label : std::as_const(labels_))
        widest = std::max(widest, fontMetrics().horizontalAdvance(label));
    const double room = std::min(widest + 14.0, std::max(pitch(), width() / 4.0));
    const int stride = qCeil(room / pitch());
    for (int period = 0; period <= maximum(); ++period) {
        const bool isShown = period == value();
        const double radius = isShown ? 7 : 3;
        painter.setPen(Qt::NoPen);
        painter.setBrush(period <= value() ? theme.accent : ahead);
        painter.drawEllipse(positionOf(period), radius, radius);
        if (!isShown && (period % stride != 0 || std::abs(period - value()) < stride)) continue;

        QFont labelFont = font();
        labelFont.setBold(isShown);
        painter.setFont(labelFont);
        painter.setPen(isShown ? theme.text : theme.mutedText);
        const double left = std::clamp(positionOf(period).x() - room / 2, 0.0, std::max(0.0, width() - room));
        painter.drawText(QRectF(left, 17, room, height() - 17), Qt::AlignCenter,
                         QFontMetricsF(labelFont).elidedText(labels_[period], Qt::ElideRight, room));
    }
    paintFocusFrame(painter, *this);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    if (!event->buttons().testFlag(Qt::LeftButton)) return;
    play_->setChecked(false);
    setValue(qFloor(event->position().x() / pitch()));
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space) return play_->trigger();
    QAbstractSlider::keyPressEvent(event);
}

void Timeline::hideEvent(QHideEvent* /*event*/) {
    play_->setChecked(false);
}

}  // namespace waypost::ui
