#pragma once

#include "ui/common/figure.h"

#include <QByteArray>
#include <QImage>

class QMenu;
class QWidget;

// Any map or chart as a picture. Pictures are for documents, so they take the print theme.
namespace waypost::ui {

/// At twice the size on screen, so that it stays sharp in print.
[[nodiscard]] QImage figureImage(Figure& figure);
[[nodiscard]] QByteArray figureSvg(Figure& figure);

void copyFigure(Figure& figure);

/// Saves atomically on a worker thread: as SVG if `path` ends in .svg, else as PNG. A failure opens a message
/// over `owner`.
void saveFigure(Figure& figure, const QString& path, QWidget* owner);

/// Opens a dialog for the file's name, and then saves. `owner` must not outlive the figure.
void askToSaveFigure(Figure& figure, QWidget* owner);

/// Appends "Copy picture" and "Save picture…". Maps and charts have these in their own context menus.
void addFigureActions(QMenu& menu, Figure& figure, QWidget* owner);

}  // namespace waypost::ui
