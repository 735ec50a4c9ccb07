#include "ui/window/card_button.h"

#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

#include <QPainter>

namespace waypost::ui {
namespace {

constexpr int cardPadding = 11;
constexpr int cardIconSize = 24;

}  // namespace

CardButton::CardButton(const QIcon& icon, const QString& title, const QString& explanation, int lines,
                       QWidget* parent)
    : QPushButton(icon, plainMenuText(title), parent), lines_(lines) {
    setAccessibleName(title);
    setAccessibleDescription(explanation);
    setAttribute(Qt::WA_Hover);
    setAutoDefault(true);  // Enter presses it.
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize CardButton::sizeHint() const {
    return {400, (1 + lines_) * fontMetrics().lineSpacing() + 2 * cardPadding + 3};
}

void CardButton::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    const bool focused = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(focused || underMouse() ? theme.equipped : blend(theme.background, theme.text, 0.18),
                        focused ? 2 : 1));
    painter.setBrush(blend(theme.background, theme.equipped, isDown() ? 0.14 : underMouse() ? 0.05 : 0));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 6, 6);
    icon().paint(&painter, QRect(cardPadding + 4, (height() - cardIconSize) / 2, cardIconSize, cardIconSize));

    QRect box = rect().adjusted(2 * cardPadding + cardIconSize + 8, cardPadding, -cardPadding, -cardPadding);
    const int textHeight =
        lines_ > 1 ? fontMetrics().boundingRect(box, Qt::TextWordWrap, accessibleDescription()).height()
                   : fontMetrics().height();
    box.setTop(box.top() + std::max(0, lines_ * fontMetrics().height() - textHeight) / 2);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(theme.text);
    painter.drawText(box, Qt::AlignTop,
                     painter.fontMetrics().elidedText(accessibleName(), Qt::ElideRight, box.width()));

    box.setTop(box.top() + fontMetrics().lineSpacing() + 2);
    painter.setFont(font());
    painter.setPen(theme.mutedText);
    painter.drawText(box, Qt::AlignTop | Qt::TextWordWrap,
                     lines_ > 1
                         ? accessibleDescription()
                         : fontMetrics().elidedText(accessibleDescription(), Qt::ElideMiddle, box.width()));
}

}  // namespace waypost::ui
