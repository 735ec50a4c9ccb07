#include "io/tables/formats/number_format.h"

#include "io/tables/cells/text.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace waypost::io {

NumberFormat NumberFormat::of(int id, QStringView code) {
    if (code.isEmpty()) return {.isDate = (id >= 14 && id <= 22) || (id >= 45 && id <= 47)};
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|[\\_*].|;.*)");
    const QString bare = code.left(255).toString().remove(literals).toLower();
    if (bare.count('0') == bare.size()) return {.digits = static_cast<int>(bare.size())};
    const bool hasDigits =
        bare.contains('#') || bare.contains('0') || bare.contains("general") || bare.contains("standard");
    return {.isDate = !hasDigits &&
                      std::ranges::any_of(bare, [](QChar c) { return QStringView(u"dmyh").contains(c); })};
}

void NumberFormat::put(double number, std::size_t column, RowBuilder& row) const {
    if (isDate && std::abs(number) < 1e7) {
        const QDate day = QDate(1899, 12, 30).addDays(static_cast<qint64>(number));
        row.set(column, day.toString("yyyy-MM-dd").toStdString());
        return;
    }
    std::string text = exactText(number);
    if (std::ssize(text) < digits && isDigits(text)) text.insert(0, digits - text.size(), '0');
    row.set(column, text, true);
}

}  // namespace waypost::io
