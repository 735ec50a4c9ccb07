#pragma once

#include <QFont>
#include <QPageSize>
#include <QString>

#include <waypost/control.h>

#include <functional>
#include <vector>

class QPagedPaintDevice;
class QPainter;

namespace waypost::ui {

/// A finished report, as drawing steps that any thread can play on any device: PDF, printer and preview
/// alike. Lengths are in pixels at 96 to the inch.
struct Pages {
    using Step = std::function<void(QPainter&)>;
    static constexpr int resolution = 96;

    QString title;
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::vector<std::vector<Step>> steps;  ///< For each page.
    QString warning;                       ///< For whoever exports them: that a font is missing.

    [[nodiscard]] int count() const { return static_cast<int>(steps.size()); }
    [[nodiscard]] QSizeF size() const;
    void paint(QPainter& painter, int page) const;
};

/// The report's typeface, whose measures are the same at every scale.
[[nodiscard]] QFont reportFont(int pixelSize, bool bold = false);

/// Paints the pages from `first` to `last` as large as the device's pages allow. Throws InputError and
/// Stopped.
void printPages(const Pages& pages, QPagedPaintDevice& device, int first, int last, const Control& control);

/// Leaves any earlier file whole when it fails. Throws InputError and Stopped.
void writePdf(const Pages& pages, const QString& path, const Control& control = {});

}  // namespace waypost::ui
