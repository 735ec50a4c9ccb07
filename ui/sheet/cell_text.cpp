#include "ui/sheet/cell_text.h"

#include "io/tables/pasted_range.h"
#include "ui/common/numbers.h"

#include <QLocale>

namespace waypost::ui {
namespace {

/// Apostrophes before the sign count too, so that adding and removing one is reversible for any text.
bool startsLikeFormula(QStringView text) {
    while (text.startsWith(u'\'')) text = text.mid(1);
    text = text.trimmed();
    return !text.isEmpty() && QStringView(u"=+-@").contains(text.front());
}

std::vector<int> touchedSections(const CellRanges& ranges, int count, Qt::Orientation orientation) {
    std::vector<bool> touched(count);
    for (const QRect& range : ranges) {
        const QRect upright = orientation == Qt::Vertical ? range : QRect(0, range.left(), 1, range.width());
        std::fill_n(touched.begin() + upright.top(), upright.height(), true);
    }
    std::vector<int> sections;
    for (int section = 0; section < count; ++section) {
        if (touched[section]) sections.push_back(section);
    }
    return sections;
}

}  // namespace

QString typedText(const CellValue& value) {
    if (const double* number = std::get_if<double>(&value)) return formatExact(*number);
    const QString* text = std::get_if<QString>(&value);
    return text ? *text : QString();
}

std::optional<CellValue> readTyped(const QString& text, CellKind kind) {
    const QString trimmed = text.trimmed();
    if (trimmed.isEmpty()) return CellValue();
    if (!isNumeric(kind)) return trimmed;

    std::optional<double> number;
    if (kind != CellKind::Number) {
        // Degrees have no thousands, so either mark is the decimal one.
        const io::Axis axis = kind == CellKind::Latitude ? io::Axis::Latitude : io::Axis::Longitude;
        number = io::readDegrees(trimmed.toStdString(), axis);
    }
    if (!number) number = parseNumber(trimmed);
    if (!number) return std::nullopt;
    return *number;
}

QString whyUnreadable(const QString& text, CellKind kind) {
    constexpr int longestQuote = 30;
    const QString quote = text.size() > longestQuote ? text.left(longestQuote) + u'…' : text;
    if (kind == CellKind::Number) {
        return Sheet::tr("“%1” is not a number like %2.").arg(quote.simplified(), formatExact(12345.6));
    }
    return (kind == CellKind::Latitude ? Sheet::tr("“%1” is not a latitude like %2 or 33°45′S.")
                                       : Sheet::tr("“%1” is not a longitude like %2 or 33°45′W."))
        .arg(quote.simplified(), formatExact(-33.75));
}

char usualDecimalMark() {
    return QLocale().decimalPoint() == QStringLiteral(",") ? ',' : '.';
}

QString clipboardText(const CellValue& value) {
    if (const double* number = std::get_if<double>(&value)) {
        QString digits = QString::number(*number, 'f', QLocale::FloatingPointShortest);
        return digits.contains(u'.') ? digits.replace(u'.', QLatin1Char(usualDecimalMark())) : digits;
    }
    QString text = typedText(value);
    if (startsLikeFormula(text)) text.prepend(u'\'');
    const auto needsQuotes = [](QChar character) { return QStringView(u"\t\n\r\"").contains(character); };
    if (std::none_of(text.cbegin(), text.cend(), needsQuotes)) return text;
    return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

QString copyCells(const Sheet& sheet, const CellRanges& ranges, bool withHeadings) {
    const std::vector<int> rows = touchedSections(ranges, sheet.rowCount(), Qt::Vertical);
    const std::vector<int> columns = touchedSections(ranges, sheet.columnCount(), Qt::Horizontal);
    checkCellCount(qint64{std::ssize(rows)} * std::ssize(columns));

    QString text;
    const auto addLine = [&](const QString& heading, const std::function<CellValue(int)>& valueOf) {
        if (withHeadings && sheet.isMatrix()) text += clipboardText(heading) + u'\t';
        for (const int column : columns) text += clipboardText(valueOf(column)) + u'\t';
        if (!columns.empty()) text.back() = u'\n';
    };
    if (withHeadings) {
        addLine(Sheet::tr("From \\ To"), [&](int column) { return sheet.heading(Qt::Horizontal, column); });
    }
    for (const int row : rows) {
        addLine(sheet.heading(Qt::Vertical, row), [&](int column) { return sheet.value({row, column}); });
    }
    return text;
}

}  // namespace waypost::ui
