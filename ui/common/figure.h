#pragma once

#include "ui/common/theme.h"

#include <QRectF>
#include <QString>

class QPainter;

namespace waypost::ui {

/// A map or a chart, which can also be drawn away from the screen. ui/figures saves and copies any of them.
class Figure {
public:
    virtual ~Figure() = default;

    /// Names the figure in menus and file names.
    [[nodiscard]] virtual QString figureTitle() const = 0;

    /// The size that it has on screen.
    [[nodiscard]] virtual QSize figureSize() const = 0;

    /// Draws what is on screen as vectors, from the painter's origin, one unit to a pixel.
    virtual void paintFigure(QPainter& painter, QSize size, const Theme& theme) = 0;
};

}  // namespace waypost::ui
