#include "ui/common/numbers.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost::ui {
namespace {

class Numbers {
    Q_DECLARE_TR_FUNCTIONS(Numbers)
};

constexpr QChar unbreakableSpace{0x00A0};

struct Magnitude {
    int exponent;
    QString suffix;
};

std::array<Magnitude, 4> magnitudes() {
    return {{{12, Numbers::tr("tn", "trillions")},
             {9, Numbers::tr("bn", "billions")},
             {6, Numbers::tr("M", "millions")},
             {3, Numbers::tr("k", "thousands")}}};
}

/// Drops zeros at the end, down to `fewestDecimals`.
QString withDecimals(double value, int decimals, int fewestDecimals = 0) {
    const QLocale locale;
    QString text = locale.toString(value == 0 ? 0.0 : value, 'f', decimals);
    for (int left = decimals; left > fewestDecimals && text.endsWith(locale.zeroDigit()); --left) {
        text.chop(locale.zeroDigit().size() + (left == 1 ? locale.decimalPoint().size() : 0));
    }
    return text;
}

int decimalsFor(double value, int significantDigits) {
    if (value == 0) return 0;
    return std::max(0, significantDigits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
}

QString formatNonFinite(double value) {
    if (std::isnan(value)) return QStringLiteral("–");
    return (value < 0 ? QLocale().negativeSign() : QString()) + QStringLiteral("∞");
}

QString percentText(double share, int fewestDecimals) {
    if (!std::isfinite(share)) return formatNonFinite(share);
    const double percent = 100 * share;
    const double margin = std::min(std::abs(percent), std::abs(100 - percent));
    const int decimals = std::clamp(decimalsFor(margin, 1), 1, 12);
    return Numbers::tr("%1%", "a percentage").arg(withDecimals(percent, decimals, fewestDecimals));
}

}  // namespace

QString formatCompact(double value) {
    if (!std::isfinite(value)) return formatNonFinite(value);
    for (const Magnitude& magnitude : magnitudes()) {
        const double scaled = value / std::pow(10.0, magnitude.exponent);
        // 999,700 rounds up to "1 M", not to "1,000 k".
        if (std::abs(scaled) >= 0.9995) {
            return withDecimals(scaled, std::min(2, decimalsFor(scaled, 3))) + unbreakableSpace +
                   magnitude.suffix;
        }
    }
    return formatNumber(value, 3);
}

QString formatNumber(double value, int significantDigits) {
    if (!std::isfinite(value)) return formatNonFinite(value);
    return withDecimals(value, decimalsFor(value, significantDigits));
}

QString formatExact(double value) {
    if (!std::isfinite(value)) return formatNonFinite(value);
    return QLocale().toString(value == 0 ? 0.0 : value, 'f', QLocale::FloatingPointShortest);
}

std::pair<QString, QString> formatRange(double from, double to) {
    if (from >= 1e6 && formatCompact(from) != formatCompact(to))
        return {formatCompact(from), formatCompact(to)};
    int digits = 4;
    while (digits < 15 && formatNumber(from, digits) == formatNumber(to, digits)) ++digits;
    return {formatNumber(from, digits), formatNumber(to, digits)};
}

QString formatCount(qint64 count) {
    return QLocale().toString(count);
}

QString formatPercent(double share) {
    return percentText(share, 0);
}

QString formatPercentInColumn(double share) {
    return percentText(share, 1);
}

std::optional<double> parseNumber(const QString& text) {
    QString digits = text.trimmed();
    digits.removeIf(
        [](QChar letter) { return letter.category() == QChar::Other_Format; });  // Direction marks.
    int exponent = 0;
    for (const Magnitude& magnitude : magnitudes()) {
        if (exponent == 0 && digits.endsWith(magnitude.suffix, Qt::CaseInsensitive)) {
            digits = digits.chopped(magnitude.suffix.size()).trimmed();
            exponent = magnitude.exponent;
        }
    }
    // QLocale reads "0,125" as 125, though that comma can only be a decimal one.
    const QString firstGroup =
        digits.left(std::max<qsizetype>(0, digits.indexOf(QLocale().groupSeparator())));
    const qlonglong lead = std::abs(QLocale().toLongLong(firstGroup));
    if (!firstGroup.isEmpty() && (lead == 0 || lead > 999)) return std::nullopt;

    bool valid = false;
    double value = QLocale().toDouble(digits, &valid);
    if (valid && exponent != 0) {
        // Through text, since 1.1 × 1000 is not exactly 1100.
        const QString plain = QString::number(value, 'f', QLocale::FloatingPointShortest);
        value = (plain + 'e' + QString::number(exponent)).toDouble(&valid);
    }
    if (!valid || !std::isfinite(value)) return std::nullopt;
    return value;
}

}  // namespace waypost::ui
