#pragma once

#include "ui/common/theme.h"

#include <QFont>
#include <QRect>

class QPainter;
class QPicture;
class QWidget;

// What maps and charts draw alike.
namespace waypost::ui {

/// For labels: a little smaller than the widget's font, and more so in a small figure. It is sized in pixels,
/// and so the same on any device.
[[nodiscard]] QFont figureFont(const QFont& widgetFont, QSize figure);

void paintEmptyState(QPainter& painter, const QRect& area, const Theme& theme, const QString& text);

/// Fades what is drawn, and says that it belongs to older data.
void paintStaleVeil(QPainter& painter, const QRect& area, const Theme& theme);

/// Draws nothing unless the widget has the focus, and got it from the keyboard.
void paintFocusFrame(QPainter& painter, const QWidget& widget);

/// Plays a recording at one unit to a pixel, whatever the resolution of the device. Safe on any thread.
void paintRecording(QPainter& painter, const QPicture& recording);

}  // namespace waypost::ui
