#pragma once

#include "ui/common/theme.h"

#include <QFontMetricsF>
#include <QPen>

#include <span>

class QCustomPlot;
class QPainter;

namespace waypost::ui {

/// A line of a chart's key: a stroke of `pen`, or a dot of its colour.
struct KeyEntry {
    QString text;
    QPen pen;
    bool isDot = false;
};

/// The size of a key that has a new column after every `rows` entries.
[[nodiscard]] QSizeF keySize(std::span<const KeyEntry> entries, const QFontMetricsF& metrics, int rows);

/// In a corner of `area`, in as many columns as its height requires.
void paintKey(QPainter& painter, const Theme& theme, std::span<const KeyEntry> entries, const QRectF& area,
              Qt::Alignment corner);

/// Keeps room above the plot for a key with as few rows as fit its width, where no marker can cross it.
void makeRoomForKey(QCustomPlot& plot, std::span<const KeyEntry> entries);

/// In that room, given the plot's area.
void paintKeyAbove(QPainter& painter, const Theme& theme, std::span<const KeyEntry> entries,
                   const QRectF& plotArea);

}  // namespace waypost::ui
