#include "ui/planner/table_text.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"

#include <QCoreApplication>

namespace waypost::ui {
namespace {

class TableText {
    Q_DECLARE_TR_FUNCTIONS(TableText)
};

}  // namespace

QString briefText(PlanTable::Kind kind, double number) {
    if (kind == PlanTable::Kind::Share) return formatPercent(number);
    return kind == PlanTable::Kind::Count ? formatNumber(number) : formatCompact(number);
}

std::optional<double> cellNumber(const PlanTable::Column& column, int row) {
    if (column.words && !column.words(row).isEmpty()) return {};
    const io::Datum cell = column.cell(row);
    const double* number = std::get_if<double>(&cell);
    return number ? std::optional(*number) : std::nullopt;
}

QString cellText(const PlanTable& table, const PlanTable::Column& column, int row, int mostSites) {
    if (QString words = column.words ? column.words(row) : QString(); !words.isEmpty()) return words;
    const io::Datum cell = column.cell(row);
    if (const auto* text = std::get_if<std::string>(&cell)) return QString::fromStdString(*text);
    if (const auto* number = std::get_if<double>(&cell)) {
        return column.isNumber() ? briefText(column.kind, *number) : formatExact(*number);
    }
    if (const auto* yes = std::get_if<bool>(&cell)) return *yes ? TableText::tr("Yes") : TableText::tr("No");
    if (const auto* list = std::get_if<io::SiteList>(&cell)) {
        return list->sites.empty() ? TableText::tr("None") : listSites(*table.study, list->sites, mostSites);
    }
    return column.isNumber() ? formatNumber(qQNaN()) : QString();
}

QString proofText(const Answer& answer) {
    return answer.limitedByRounding ? TableText::tr("Best, but for rounding")
                                    : proofText(answer.proven, answer.gap());
}

}  // namespace waypost::ui
