#include "ui/report/composer.h"

#include "ui/common/numbers.h"
#include "ui/report/missing_fonts.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <algorithm>
#include <numeric>

namespace waypost::ui {
namespace {

constexpr QMarginsF pageMargins{62, 58, 62, 76};
constexpr double drawingGap = 10;

constexpr int cellTextSize = 11;
constexpr double cellPadding = 5;
constexpr double rowPadding = 2;
constexpr double rowHeight = 20;
constexpr qsizetype mostLinesInCell = 12;
constexpr int headerRow = -1;
constexpr TextStyle unitStyle{9, false, &Theme::mutedText};

/// Text that follows a number stands off from it, since the two are aligned towards each other.
double leadOf(const ReportTable& table, std::size_t column) {
    const bool followsNumber =
        column > 0 && table.columns[column - 1].isNumber && !table.columns[column - 1].isDivider;
    return !table.columns[column].isNumber && followsNumber ? 3 * cellPadding : cellPadding;
}

/// These rows, the second half of them beside the first.
ReportTable folded(const ReportTable& table, std::size_t first, std::size_t count) {
    ReportTable twice{table.columns};
    twice.columns.push_back({.isNumber = true, .isDivider = true});
    twice.columns.insert(twice.columns.end(), table.columns.begin(), table.columns.end());
    const std::size_t half = (count + 1) / 2;
    for (std::size_t row = 0; row < half; ++row) {
        const QStringList beside = half + row < count ? table.rows[first + half + row]
                                                      : QStringList(std::ssize(table.columns), QString());
        twice.rows.push_back(table.rows[first + row] + QStringList{QString()} + beside);
    }
    return twice;
}

}  // namespace

Composer::Composer(const QString& title, QPageSize::PageSizeId paper, std::optional<ShortPage> shortPage)
    : pages_{title, paper, {}},
      area_(QRectF({}, pages_.size()).marginsRemoved(pageMargins)),
      shortPage_(shortPage) {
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
    if (pageCount() > 0) fillBefore_ = fill();
    const bool isShort = shortPage_ && shortPage_->number == pageCount() + 1;
    bottom_ = area_.top() + (isShort ? shortPage_->depth : 1) * area_.height();
    pages_.steps.emplace_back();
    y_ = area_.top();
}

void Composer::keepTogether(double height) {
    if (height > heightLeft() && y_ > area_.top()) newPage();
}

void Composer::putText(const QString& line, const TextStyle& style, QPointF topLeft) {
    if (line.isEmpty()) return;
    noteLetters(line);
    const QPointF baseline = topLeft + QPointF(0, 1.07 * style.size);
    pages_.steps.back().emplace_back(
        [line, style, baseline, colour = theme_.*style.colour](QPainter& painter) {
            painter.setFont(reportFont(style.size, style.bold));
            painter.setPen(colour);
            painter.drawText(baseline, line);
        });
}

void Composer::noteLetters(const QString& text) {
    for (const char32_t letter : text.toUcs4()) {
        if (letter > U'~') letters_.insert(letter);
    }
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
    const QString title = appendices_ ? tr("Appendix %1: %2").arg(formatCount(++*appendices_), text) : text;
    paragraph(title, {19, true, &Theme::equipped}, 2);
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

void Composer::topic(const QString& name, const QString& text) {
    if (text.isEmpty()) return;
    constexpr double indent = 112;
    constexpr TextStyle words{12};
    constexpr TextStyle title{12, true};
    const QStringList lines = wrap(text, words, width() - indent);
    const QStringList titleLines = wrap(name, title, indent - drawingGap);
    const double height = static_cast<double>(std::max(lines.size(), titleLines.size())) * words.lineHeight();
    keepTogether(height + 4);
    putBox({area_.left(), y_, width(), 0.5}, theme_.border);
    const double top = y_ + 4;
    y_ = top;
    putLines(titleLines, title, 0);
    y_ = top;
    putLines(lines, words, indent);
    y_ = top + height + 5;
}

void Composer::warning(const QString& text) {
    if (text.isEmpty()) return;
    constexpr double indent = 14;
    constexpr double padding = 6;
    const QStringList lines = wrap(text, body, width() - 2 * indent);
    const double height = static_cast<double>(lines.size()) * body.lineHeight() + 2 * padding;
    keepTogether(height);
    putBox({area_.left(), y_, width(), height}, blend(theme_.background, theme_.warning, 0.12));
    putBox({area_.left(), y_, 4, height}, theme_.warning);
    skip(padding);
    putLines(lines, body, indent);
    skip(padding + 10);
}

void Composer::headlineFigures(const std::vector<HeadlineFigure>& figures) {
    constexpr double padding = 11;
    const bool hasUnits = !std::ranges::all_of(figures, &QString::isEmpty, &HeadlineFigure::unit);
    const double height = hasUnits ? 76 : 62;
    keepTogether(height);
    const double step = (width() + drawingGap) / static_cast<double>(figures.size());
    QRectF tile(area_.left(), y_, step - drawingGap, height);
    for (const HeadlineFigure& figure : figures) {
        const auto put = [&](const QString& text, TextStyle style, double top) {
            const double room = tile.width() - 2 * padding;
            while (style.size > 8 && wrap(text, style, room).size() > 1) --style.size;
            const QString line = QFontMetricsF(reportFont(style.size, style.bold))
                                     .elidedText(text, Qt::ElideRight, room + padding);
            putText(line, style, tile.topLeft() + QPointF(padding, top));
        };
        putBox(tile, figure.warns ? blend(theme_.background, theme_.warning, 0.12) : theme_.heat(0.08));
        put(figure.value, {23, true, figure.warns ? &Theme::warning : &Theme::text}, 6);
        put(figure.unit, {note.size}, 37);
        put(figure.label, note, figure.unit.isEmpty() ? 37 : 52);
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

std::vector<double> Composer::naturalWidths(const ReportTable& table) {
    constexpr double widestUnit = 56;  // A longer one takes two lines.
    const QFontMetricsF bold(reportFont(cellTextSize, true));
    const QFontMetricsF plain(reportFont(cellTextSize));
    const QFontMetricsF small(reportFont(unitStyle.size));
    std::vector<double> widths;
    for (const ReportTable::Column& column : table.columns) {
        double widest = std::max(bold.horizontalAdvance(column.title),
                                 std::min(widestUnit, small.horizontalAdvance(column.unit)));
        for (int row = 0; row < std::ssize(table.rows); ++row) {
            widest = std::max(widest, (row == table.markedRow ? bold : plain)
                                          .horizontalAdvance(table.rows[row][std::ssize(widths)]));
        }
        widths.push_back(widest + leadOf(table, widths.size()) + cellPadding + 1);
    }
    return widths;
}

std::vector<double> Composer::columnWidths(const ReportTable& table) const {
    std::vector<double> widths = naturalWidths(table);
    std::vector<std::size_t> textColumns;
    double left = width();
    for (std::size_t column = 0; column < widths.size(); ++column) {
        if (table.columns[column].isNumber) {
            left -= widths[column];
        } else {
            textColumns.push_back(column);
        }
    }

    // Narrow text columns keep their width, and the wide ones share the rest.
    std::ranges::sort(textColumns, {}, [&](std::size_t column) { return widths[column]; });
    auto waiting = static_cast<double>(textColumns.size());
    for (const std::size_t column : textColumns) {
        widths[column] = std::min(widths[column], std::max(left / waiting--, 60.0));
        left -= widths[column];
    }
    const double stretch = width() / std::accumulate(widths.begin(), widths.end(), 0.0);
    for (double& each : widths) each *= stretch;
    return widths;
}

bool Composer::putRow(const ReportTable& table, const std::vector<double>& widths, int row) {
    const bool isMarked = row != headerRow && row == table.markedRow;
    const TextStyle style{cellTextSize, row == headerRow || isMarked};

    struct Line {
        QString text;
        TextStyle style;
    };
    std::vector<std::vector<Line>> cells;
    double height = 0;
    for (const ReportTable::Column& column : table.columns) {
        const QString& text = row == headerRow ? column.title : table.rows[row][std::ssize(cells)];
        const double room = widths[cells.size()] - leadOf(table, cells.size()) - cellPadding;
        QStringList texts = column.isNumber ? QStringList{text} : wrap(text, style, room);
        if (texts.size() > mostLinesInCell) {
            texts.resize(mostLinesInCell);
            texts.back() = QStringLiteral("…");
        }
        std::vector<Line>& lines = cells.emplace_back();
        for (const QString& each : texts) lines.push_back({each, style});
        if (row == headerRow && !column.unit.isEmpty()) {
            for (const QString& part : column.unit.split(u'\n')) {
                for (const QString& each : wrap(part, unitStyle, room)) lines.push_back({each, unitStyle});
            }
        }
        double needed = 2 * rowPadding;
        for (const Line& line : lines) needed += line.style.lineHeight();
        height = std::max(height, needed);
    }
    if (height > heightLeft()) return false;

    if (isMarked) putBox({area_.left(), y_, width(), height}, theme_.heat(0.13));
    double left = area_.left();
    for (std::size_t column = 0; column < cells.size(); ++column) {
        double top = y_ + rowPadding;
        for (const Line& line : cells[column]) {
            const double indent = table.columns[column].isNumber
                                      ? widths[column] - cellPadding -
                                            QFontMetricsF(reportFont(line.style.size, line.style.bold))
                                                .horizontalAdvance(line.text)
                                      : leadOf(table, column);
            putText(line.text, line.style, {left + indent, top});
            top += line.style.lineHeight();
        }
        if (table.columns[column].isDivider)
            putBox({left + widths[column] / 2, y_, 0.8, height}, theme_.mutedText);
        left += widths[column];
    }
    y_ += height;
    putBox({area_.left(), y_ - 0.5, width(), row == headerRow ? 1 : 0.5},
           row == headerRow ? theme_.text : theme_.border);
    return true;
}

void Composer::table(const ReportTable& table) {
    constexpr std::size_t longTable = 24;
    constexpr double squeeze = 1.06;  // The very longest names may wrap.
    const std::vector<double> widths = naturalWidths(table);
    const bool isNarrow = 2 * std::accumulate(widths.begin(), widths.end(), cellPadding) <= squeeze * width();
    if (table.rows.size() <= longTable || table.markedRow >= 0 || !isNarrow) return putTable(table);

    // Page by page, so that it reads down one column and then down the other.
    constexpr double spareRows = 4;  // For the header, and for names that wrap.
    for (std::size_t first = 0; first < table.rows.size();) {
        if (first > 0) newPage();
        keepTogether((spareRows + 5) * rowHeight);
        const auto fitting = 2 * static_cast<std::size_t>(heightLeft() / rowHeight - spareRows);
        const std::size_t count = std::min(fitting, table.rows.size() - first);
        putTable(folded(table, first, count));
        first += count;
    }
}

void Composer::putTable(const ReportTable& table) {
    if (table.rows.empty()) return;
    const std::vector<double> widths = columnWidths(table);
    // A short table is not broken at all.
    keepTogether(rowHeight * static_cast<double>(table.rows.size() <= 8 ? table.rows.size() + 2 : 5));
    putRow(table, widths, headerRow);
    for (int row = 0; row < std::ssize(table.rows); ++row) {
        // One or two rows do not stand alone on the next page.
        const bool strandsRows = row > 0 && std::ssize(table.rows) - row == 3 && heightLeft() < 3 * rowHeight;
        if (!strandsRows && putRow(table, widths, row)) continue;
        newPage();
        putRow(table, widths, headerRow);
        putRow(table, widths, row);
    }
    skip(10);
}

Pages Composer::finish() {
    pages_.warning = missingFontWarning(letters_);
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
