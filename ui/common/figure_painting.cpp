#include "ui/common/figure_painting.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPicture>
#include <QWidget>

#include <algorithm>
#include <cmath>

namespace waypost::ui {

QFont figureFont(const QFont& widgetFont, QSize figure) {
    const double usual = QFontInfo(widgetFont).pixelSize();
    const double roomy = std::sqrt(std::max(1.0, 1.0 * figure.width() * figure.height())) / 44;
    QFont font = widgetFont;
    font.setPixelSize(std::max(11, qRound(std::clamp(roomy, 0.7 * usual, 0.88 * usual))));
    return font;
}

void paintEmptyState(QPainter& painter, const QRect& area, const Theme& theme, const QString& text) {
    painter.fillRect(area, theme.background);
    painter.setPen(theme.mutedText);
    painter.drawText(area.adjusted(24, 8, -24, -8), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void paintStaleVeil(QPainter& painter, const QRect& area, const Theme& theme) {
    const QString text = QCoreApplication::translate("Figure", "Older data");
    const QRectF badge =
        QRectF(area.topLeft() + QPoint(6, 6), painter.fontMetrics().size(0, text) + QSize(16, 4));
    painter.save();
    painter.fillRect(area, withOpacity(theme.background, 0.45));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme.warning);
    painter.setBrush(theme.background);
    painter.drawRoundedRect(badge.translated(0.5, 0.5), 4, 4);
    painter.drawText(badge, Qt::AlignCenter, text);
    painter.restore();
}

void paintFocusFrame(QPainter& painter, const QWidget& widget) {
    if (!widget.hasFocus() || !widget.window()->testAttribute(Qt::WA_KeyboardFocusChange)) return;
    painter.setPen(QPen(widget.palette().highlight(), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(QRectF(widget.rect()).adjusted(1, 1, -1, -1));
}

void paintRecording(QPainter& painter, const QPicture& recording) {
    // Playing moves a read position that all copies of a picture share.
    QPicture own;
    own.setData(recording.data(), recording.size());
    painter.save();
    painter.scale(1.0 * own.logicalDpiX() / painter.device()->logicalDpiX(),
                  1.0 * own.logicalDpiY() / painter.device()->logicalDpiY());
    own.play(&painter);
    painter.restore();
}

}  // namespace waypost::ui
