#include "io/tables/formats/number_format.h"

#include "io/tables/cells/text.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

constexpr qint64 millisecondsADay = 86'400'000;

bool endsSouthOrWest(QString shown) {
    shown.remove('"').remove('\\').remove(' ');
    return (shown.contains(u'°') || shown.contains(u'º')) && (shown.endsWith('S') || shown.endsWith('W'));
}

/// "53:48:00", with a fraction only if there is one.
QString clockText(qint64 milliseconds) {
    const QString rest = QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % 3'600'000))
                             .toString(milliseconds % 1000 == 0 ? u":mm:ss" : u":mm:ss.zzz");
    return QString::number(milliseconds / 3'600'000).rightJustified(2, '0') + rest;
}

}  // namespace

NumberFormat NumberFormat::builtIn(int id) {
    const auto among = [id](int first, int last) { return id >= first && id <= last; };
    // Those from 27 to 36, 50 to 58 and 71 to 81 are East Asian and Thai.
    if (among(18, 21) || among(32, 33) || among(45, 47) || among(75, 76) || among(78, 80))
        return {Kind::Hours};
    if (id == 22 || id == 77) return {Kind::DateAndTime};
    return {among(14, 17) || among(27, 36) || among(50, 58) || among(71, 81) ? Kind::Date : Kind::Number};
}

NumberFormat NumberFormat::ofCode(QStringView code) {
    static const QRegularExpression firstSection(R"(^(?:"[^"]*"|\\.|[^;])*)");
    static const QRegularExpression literals(
        R"("[^"]*"|\[(?!(?:h+|m+|s+)\])[^\]]*\]|[\\_*].|general|standard|am/pm|(?<=s)[.,]0+|(?<=s\])[.,]0+)",
        QRegularExpression::CaseInsensitiveOption);
    const QString section = firstSection.match(code.left(255).toString()).captured();
    QString bare = QString(section).remove(literals).toLower();
    const auto has = [&](QStringView letters) {
        return std::ranges::any_of(std::as_const(bare), [&](QChar c) { return letters.contains(c); });
    };
    NumberFormat format{.southOrWest = endsSouthOrWest(section)};
    if (has(u"0#?")) {
        bare.removeIf([](QChar c) { return QStringView(u"- ()").contains(c); });
        if (bare.count('0') == bare.size()) format.digits = static_cast<int>(bare.size());
    } else if (has(u"hs[")) {
        format.kind = has(u"dy") ? Kind::DateAndTime : Kind::Hours;
    } else if (has(u"dmy") || bare.contains("ge") || bare.contains("bb") || bare.contains("aaa")) {
        format.kind = Kind::Date;
    }
    return format;
}

NumberFormat NumberFormat::showing(double number, std::string_view shown) {
    if (!isAscii(shown) && endsSouthOrWest(QString::fromUtf8(shown))) return {.southOrWest = true};
    const auto first = std::ranges::find_if(shown, isDigit);
    if (first == shown.end() || *first != '0' || shown.find_first_of(".,%") != std::string_view::npos)
        return {};
    std::string digits(shown);
    std::erase_if(digits, [](char c) { return !isDigit(c); });
    return {.digits = looseKey(digits) == exactText(number) ? static_cast<int>(digits.size()) : 0};
}

void NumberFormat::put(double number, std::size_t column, RowBuilder& row) const {
    if (southOrWest) number = -std::abs(number);
    if (kind == Kind::Number || !(std::abs(number) < 1e7)) {
        std::string text = exactText(number);
        if (std::ssize(text) < digits && isDigits(text)) text.insert(0, digits - text.size(), '0');
        row.set(column, text, true);
        return;
    }
    const qint64 milliseconds = std::llround(std::abs(number) * millisecondsADay);
    if (kind == Kind::Hours) {
        row.set(column, (number < 0 ? "-" : "") + clockText(milliseconds).toStdString());
        return;
    }
    const QDate dayZero = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    QString text =
        dayZero.addDays((number < 0 ? -1 : 1) * (milliseconds / millisecondsADay)).toString(u"yyyy-MM-dd");
    if (kind == Kind::DateAndTime && milliseconds % millisecondsADay != 0) {
        text += ' ' + clockText(milliseconds % millisecondsADay);
    }
    row.set(column, text.toStdString());
}

}  // namespace waypost::io
