#include "ui/report/pages.h"

#include "io/exports/atomic_write.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace waypost::ui {

QSizeF Pages::size() const {
    return QPageSize(paper).size(QPageSize::Inch) * resolution;
}

void Pages::paint(QPainter& painter, int page) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setLayoutDirection(Qt::LeftToRight);
    for (const Step& step : steps[page]) step(painter);
}

QFont reportFont(int pixelSize, bool bold) {
    QFont font;
    font.setFamilies({QStringLiteral("Noto Sans"), font.family()});
    font.setPixelSize(pixelSize);
    font.setWeight(bold ? QFont::Bold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, without which a search for "benefit" can miss.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    return font;
}

void printPages(const Pages& pages, QPagedPaintDevice& device, int first, int last, const Control& control) {
    const auto check = [](bool succeeded) {
        if (succeeded) return;
        throw InputError(QCoreApplication::translate(
                             "Pages", "The printer did not take the report. Check it, or save a PDF.")
                             .toStdString());
    };
    QPainter painter;
    check(painter.begin(&device));
    const double scale =
        std::min(device.width() / pages.size().width(), device.height() / pages.size().height());
    for (int page = first; page <= last; ++page) {
        if (control.stop.stop_requested()) throw Stopped();
        if (control.progress) control.progress(page - first, last - first + 1);
        if (page > first) check(device.newPage());
        painter.save();
        painter.scale(scale, scale);
        pages.paint(painter, page);
        painter.restore();
    }
    check(painter.end());
}

void writePdf(const Pages& pages, const QString& path, const Control& control) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(Pages::resolution);
    writer.setPageSize(QPageSize(pages.paper));
    writer.setPageMargins({});
    writer.setTitle(pages.title);
    writer.setCreator(QStringLiteral("Waypost"));
    printPages(pages, writer, 0, pages.count() - 1, control);
    io::writeAtomically(path, buffer.data());
}

}  // namespace waypost::ui
