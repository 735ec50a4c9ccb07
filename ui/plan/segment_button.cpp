#include "ui/plan/segment_button.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace waypost::ui {

SegmentButton::SegmentButton(const QString& text, Place place, QWidget* parent)
    : QRadioButton(text, parent), place_(place) {
    setAttribute(Qt::WA_Hover);
    setAttribute(Qt::WA_LayoutUsesWidgetRect);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

QSize SegmentButton::sizeHint() const {
    return fontMetrics().size(Qt::TextShowMnemonic, text()) + QSize(22, 11);
}

void SegmentButton::paintEvent(QPaintEvent* /*event*/) {
    constexpr double radius = 4;
    const Theme theme = Theme::of(palette());
    const bool lit = isChecked() && isEnabled();
    const QColor fill = lit ? theme.equipped : blend(theme.background, theme.text, underMouse() ? 0.07 : 0);

    // The corners that meet a neighbour are drawn outside the widget.
    const bool roundLeft = place_ == (isRightToLeft() ? Place::Last : Place::First);
    const bool roundRight = place_ == (isRightToLeft() ? Place::First : Place::Last);
    const QRectF outline =
        QRectF(rect()).adjusted(roundLeft ? 0.5 : -2 * radius, 0.5, roundRight ? -0.5 : 2 * radius, -0.5);

    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(lit ? fill : blend(theme.background, theme.text, 0.28));
    painter.setBrush(fill);
    painter.drawRoundedRect(outline, radius, radius);
    if (!roundLeft) painter.drawLine(QLineF(0.5, 0, 0.5, height()));

    const QColor ink = lit ? textOn(fill) : palette().color(QPalette::ButtonText);
    painter.setPen(ink);
    painter.drawText(rect(), Qt::AlignCenter | Qt::TextShowMnemonic, text());
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(ink, 1, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(3.5, 3.5, -3.5, -3.5));
    }
}

}  // namespace waypost::ui
