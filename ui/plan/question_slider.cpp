#include "ui/plan/question_slider.h"

#include "planning/unit_names.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/plan/slider_access.h"

#include <QAccessible>
#include <QKeyEvent>
#include <QPainter>
#include <QStyleOptionSlider>

namespace waypost::ui {
namespace {

constexpr int sliderResolution = 100'000;
constexpr int tickLength = 6;
constexpr int stepsInPage = 5;

}  // namespace

QuestionSlider::QuestionSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {
    installSliderAccess();
    setRange(0, sliderResolution);
    setFocusPolicy(Qt::StrongFocus);
    setLayoutDirection(Qt::LeftToRight);

    connect(this, &QSlider::valueChanged, this,
            [this](int position) { pick(scale_.valueAt(static_cast<double>(position) / sliderResolution)); });
}

void QuestionSlider::setScale(QuestionScale scale) {
    scale_ = std::move(scale);
    ruler_ = {};
    setEnabled(!scale_.isEmpty());
    update();
}

void QuestionSlider::setGaps(std::vector<std::pair<int, int>> gaps) {
    if (gaps == gaps_) return;
    gaps_ = std::move(gaps);
    QStringList runs;
    for (const auto& [first, last] : gaps_) {
        runs << (first == last ? formatCount(first)
                               : tr("%1 to %2").arg(formatCount(first), formatCount(last)));
    }
    setToolTip(runs.empty() ? QString()
                            : tr("The rules allow no network of these sizes: %1.").arg(listInWords(runs, 6)));
    ruler_ = {};
    update();
}

void QuestionSlider::showValue(double value) {
    const bool hasMoved = std::exchange(shownValue_, value) != value;
    if (!isSliderDown()) {
        const QSignalBlocker quiet(this);
        setValue(qRound(scale_.positionOf(value) * sliderResolution));
    }
    if (!hasMoved) return;
    QAccessibleValueChangeEvent change(this, value);  // After QSlider's own, which holds the handle's place.
    QAccessible::updateAccessibility(&change);
}

QString QuestionSlider::valueText() const {
    return withUnit(formatExact(shownValue_), unit_);
}

void QuestionSlider::step(int steps) {
    pick(scale_.stepped(shownValue_, steps));
}

void QuestionSlider::pick(double value) {
    if (!scale_.isEmpty() && value != shownValue_) emit valuePicked(value);
}

QSize QuestionSlider::sizeHint() const {
    return {400, QSlider::sizeHint().height() + tickLength + fontMetrics().height()};
}

QSize QuestionSlider::minimumSizeHint() const {
    return {160, sizeHint().height()};
}

QStyleOptionSlider QuestionSlider::styleOption() const {
    QStyleOptionSlider option;
    initStyleOption(&option);
    option.rect.setHeight(height() - tickLength - fontMetrics().height());
    option.subControls = QStyle::SC_SliderGroove | QStyle::SC_SliderHandle;
    return option;
}

QRect QuestionSlider::track() const {
    const QStyleOptionSlider option = styleOption();
    const int handle =
        style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this).width();
    return option.rect.adjusted(handle / 2, 0, handle / 2 - handle, 0);
}

double QuestionSlider::xOf(double value, const QRect& track) const {
    return track.left() + scale_.positionOf(value) * track.width();
}

QPoint QuestionSlider::pointOf(double value) const {
    const QRect swept = track();
    return {qRound(xOf(value, swept)), swept.center().y()};
}

QRectF QuestionSlider::boxOf(const std::pair<int, int>& gap) const {
    const QRect swept = track();
    const double middle = swept.center().y() + 1;
    return {QPointF(xOf(gap.first - 0.5, swept), middle - 5),
            QPointF(xOf(gap.second + 0.5, swept), middle + 5)};
}

void QuestionSlider::drawRuler() {
    ruler_ = QPixmap(size() * devicePixelRatio());
    ruler_.setDevicePixelRatio(devicePixelRatio());
    ruler_.fill(Qt::transparent);
    if (scale_.isEmpty()) return;

    QPainter painter(&ruler_);
    const Theme theme = Theme::of(palette());
    const QRect swept = track();
    const double top = swept.bottom() + 1;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(withOpacity(theme.mutedText, 0.75), 1));
    int lastPixel = -1;
    for (const double breakpoint : scale_.breakpoints()) {
        const int pixel = qRound(xOf(breakpoint, swept));
        if (std::exchange(lastPixel, pixel) == pixel) continue;
        painter.drawLine(QLineF(pixel + 0.5, top + 1, pixel + 0.5, top + tickLength - 1));
    }

    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.85);
    painter.setFont(small);
    painter.setPen(theme.mutedText);
    QRegion taken;
    for (const std::pair<int, int>& gap : gaps_) {
        const QString text = tr("No answer");
        QRect box = boxOf(gap).toRect();
        if (box.width() < painter.fontMetrics().horizontalAdvance(text)) continue;
        box.moveTop(swept.bottom() + tickLength + 1);
        box.setHeight(fontMetrics().height());
        taken += box;
        painter.drawText(box, Qt::AlignCenter, text);
    }
    for (const double value : scale_.landmarks()) {
        const QString text = formatCompact(value);
        const int textWidth = painter.fontMetrics().horizontalAdvance(text) + 2;
        const int left =
            std::clamp(qRound(xOf(value, swept)) - textWidth / 2, 0, std::max(0, width() - textWidth));
        const QRect box(left, swept.bottom() + tickLength + 1, textWidth, fontMetrics().height());
        if (taken.intersects(box)) continue;
        taken += box.adjusted(-24, 0, 24, 0);
        painter.drawText(box, Qt::AlignCenter, text);
    }
}

void QuestionSlider::paintEvent(QPaintEvent* /*event*/) {
    if (ruler_.size() != size() * devicePixelRatio()) drawRuler();
    QPainter painter(this);
    painter.drawPixmap(0, 0, ruler_);
    QStyleOptionSlider option = styleOption();
    style()->drawComplexControl(QStyle::CC_Slider, &option, &painter, this);
    if (gaps_.empty() || scale_.isEmpty()) return;

    for (const std::pair<int, int>& gap : gaps_) {
        QRectF box = boxOf(gap);
        if (box.left() <= track().left()) box.setLeft(0);
        if (box.right() >= track().right()) box.setRight(width());
        painter.fillRect(box, palette().window());
        painter.fillRect(box, QBrush(Theme::of(palette()).mutedText, Qt::BDiagPattern));
    }
    option.subControls = QStyle::SC_SliderHandle;
    style()->drawComplexControl(QStyle::CC_Slider, &option, &painter, this);
}

void QuestionSlider::changeEvent(QEvent* event) {
    ruler_ = {};
    QSlider::changeEvent(event);
}

void QuestionSlider::dragTo(double x) {
    const QRect swept = track();
    setValue(qRound((x - grabOffset_ - swept.left()) / swept.width() * sliderResolution));
}

void QuestionSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return event->ignore();
    const QStyleOptionSlider option = styleOption();
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    const bool onHandle = handle.contains(event->position().toPoint());
    grabOffset_ = onHandle ? event->position().x() - xOf(shownValue_, track()) : 0;
    setSliderDown(true);
    if (!onHandle) dragTo(event->position().x());
}

void QuestionSlider::mouseMoveEvent(QMouseEvent* event) {
    if (isSliderDown()) dragTo(event->position().x());
}

void QuestionSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return event->ignore();
    setSliderDown(false);
    showValue(shownValue_);
}

void QuestionSlider::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
        case Qt::Key_Left:
        case Qt::Key_Down: return step(-1);
        case Qt::Key_Right:
        case Qt::Key_Up: return step(1);
        case Qt::Key_PageDown: return step(-stepsInPage);
        case Qt::Key_PageUp: return step(stepsInPage);
        case Qt::Key_Home: return pick(scale_.valueAt(0));
        case Qt::Key_End: return pick(scale_.valueAt(1));
        default: event->ignore();
    }
}

void QuestionSlider::wheelEvent(QWheelEvent* event) {
    wheelTurn_ += event->angleDelta().y();
    const int steps = wheelTurn_ / QWheelEvent::DefaultDeltasPerStep;
    wheelTurn_ %= QWheelEvent::DefaultDeltasPerStep;
    step(steps);
}

}  // namespace waypost::ui
