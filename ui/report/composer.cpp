#include "ui/report/composer.h"

#include "ui/common/numbers.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

namespace waypost::ui {
namespace {

constexpr QMarginsF pageMargins{62, 58, 62, 76};
constexpr double drawingGap = 10;

}  // namespace

Composer::Composer(const QString& title, QPageSize::PageSizeId paper)
    : pages_{title, paper, {}}, area_(QRectF({}, pages_.size()).marginsRemoved(pageMargins)) {
    newPage();
}

double Composer::textWidth(QPageSize::PageSizeId paper) {
    return Composer({}, paper).width();
}

QStringList Composer::wrap(const QString& text, const TextStyle& style, double width) {
    const QString flat = QString(text).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(flat, reportFont(style.size, style.bold));
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << flat.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

double Composer::heightOf(const QString& text, const TextStyle& style) const {
    return static_cast<double>(wrap(text, style, width()).size()) * style.lineHeight();
}

void Composer::newPage() {
    pages_.steps.emplace_back();
    y_ = area_.top();
}

void Composer::keepTogether(double height) {
    if (height > heightLeft() && y_ > area_.top()) newPage();
}

void Composer::putText(const QString& line, const TextStyle& style, QPointF topLeft) {
    if (line.isEmpty()) return;
    const QPointF baseline = topLeft + QPointF(0, 1.07 * style.size);
    pages_.steps.back().emplace_back(
        [line, style, baseline, colour = theme_.*style.colour](QPainter& painter) {
            painter.setFont(reportFont(style.size, style.bold));
            painter.setPen(colour);
            painter.drawText(baseline, line);
        });
}

void Composer::putBox(const QRectF& box, const QColor& colour) {
    pages_.steps.back().emplace_back([box, colour](QPainter& painter) { painter.fillRect(box, colour); });
}

void Composer::putLines(const QStringList& lines, const TextStyle& style, double indent) {
    for (qsizetype index = 0; index < lines.size(); ++index) {
        // Neither the first line nor the last stands alone on a page.
        const qsizetype left = lines.size() - index;
        keepTogether(static_cast<double>(left <= 3 ? left : index == 0 ? 2 : 1) * style.lineHeight());
        putText(lines[index], style, {area_.left() + indent, y_});
        y_ += style.lineHeight();
    }
}

void Composer::heading(const QString& text, double following) {
    if (y_ > area_.top()) skip(20);
    keepTogether(40 + following);
    paragraph(text, {19, true, &Theme::equipped}, 2);
    putBox({area_.left(), y_, width(), 1}, theme_.border);
    skip(10);
}

void Composer::subheading(const QString& text, double following) {
    if (y_ > area_.top()) skip(6);
    keepTogether(24 + following);
    paragraph(text, {14, true}, 4);
}

void Composer::paragraph(const QString& text, const TextStyle& style, double gap) {
    if (text.isEmpty()) return;
    putLines(wrap(text, style, width()), style, 0);
    skip(gap);
}

void Composer::bullet(const QString& text, const TextStyle& style) {
    constexpr double indent = 16;
    const QStringList lines = wrap(text, style, width() - indent);
    keepTogether(static_cast<double>(std::min<qsizetype>(lines.size(), 3)) * style.lineHeight());
    putText(QStringLiteral("•"), style, {area_.left() + 3, y_});
    putLines(lines, style, indent);
    skip(3);
}

void Composer::headlineFigures(const std::vector<HeadlineFigure>& figures) {
    constexpr double height = 62;
    constexpr double padding = 11;
    keepTogether(height);
    const double step = (width() + drawingGap) / static_cast<double>(figures.size());
    QRectF tile(area_.left(), y_, step - drawingGap, height);
    for (const HeadlineFigure& figure : figures) {
        const double room = tile.width() - 2 * padding;
        const auto fitted = [room](const QString& text, TextStyle style) {
            while (style.size > 8 && wrap(text, style, room).size() > 1) --style.size;
            return style;
        };
        putBox(tile, theme_.heat(0.08));
        putText(figure.value, fitted(figure.value, {23, true}), tile.topLeft() + QPointF(padding, 6));
        putText(figure.label, fitted(figure.label, note), tile.topLeft() + QPointF(padding, 38));
        tile.translate(step, 0);
    }
    skip(height + 12);
}

void Composer::drawings(const std::vector<Drawing>& drawings, double height, const QString& caption) {
    keepTogether(height + 5 + (caption.isEmpty() ? 0 : heightOf(caption, note)));
    const double step = (width() + drawingGap) / static_cast<double>(drawings.size());
    QRectF box(area_.left(), y_, step - drawingGap, height);
    for (const Drawing& drawing : drawings) {
        pages_.steps.back().emplace_back([drawing, box](QPainter& painter) {
            painter.save();
            painter.translate(box.topLeft());
            drawing(painter, box.size());
            painter.restore();
        });
        box.translate(step, 0);
    }
    skip(height + 5);
    paragraph(caption, note, 12);
}

Pages Composer::finish() {
    const QFontMetricsF metrics(reportFont(note.size));
    const QString title = metrics.elidedText(pages_.title, Qt::ElideRight, 0.75 * width());
    const double top = area_.bottom() + 22;
    std::vector<std::vector<Pages::Step>> bodies = std::exchange(pages_.steps, {});
    for (std::vector<Pages::Step>& page : bodies) {
        pages_.steps.push_back(std::move(page));
        const QString number =
            tr("Page %1 of %2").arg(formatCount(pages_.count()), formatCount(std::ssize(bodies)));
        putText(title, note, {area_.left(), top});
        putText(number, note, {area_.right() - metrics.horizontalAdvance(number), top});
    }
    return std::move(pages_);
}

}  // namespace waypost::ui
