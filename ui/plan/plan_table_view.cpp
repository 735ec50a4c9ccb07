#include "ui/plan/plan_table_view.h"

#include "ui/planner/table_text.h"

#include <algorithm>

namespace waypost::ui {

PlanTableView::PlanTableView(std::vector<Shown> shown, QWidget* parent)
    : ResultTable({}, parent), shown_(std::move(shown)) {}

void PlanTableView::setTable(std::optional<PlanTable> table) {
    table_ = std::move(table).value_or(PlanTable{});
    if (table_.columns.empty()) return refresh(0);

    const bool hasCosts =
        std::ranges::any_of(table_.study->sites, [](const Site& site) { return site.cost.has_value(); });
    std::vector<Column> columns;
    QStringList titles;
    for (const Shown& each : shown_) {
        const PlanTable::Column* source = table_.column(each.key);
        if (!source || (source->kind == PlanTable::Kind::Cost && !hasCosts)) continue;
        const auto value = [this, key = each.key](int row) {
            const PlanTable::Column* now = table_.column(key);
            if (!now || row >= table_.rowCount) return CellValue();
            if (const std::optional<double> number = now->isNumber() ? cellNumber(*now, row) : std::nullopt)
                return CellValue(*number);
            return now->isNumber() && !now->words ? CellValue() : CellValue(cellText(table_, *now, row));
        };
        Column& column = columns.emplace_back(Column{each.title.isEmpty() ? source->title : each.title,
                                                     source->description,
                                                     value,
                                                     {},
                                                     each.width,
                                                     table_.unitOf(*source)});
        titles << column.title << column.unit;
        if (source->isNumber())
            column.format = [kind = source->kind](double number) { return briefText(kind, number); };
    }
    if (std::exchange(titles_, titles) != titles) setColumns(std::move(columns));
    refresh(table_.rowCount);
}

}  // namespace waypost::ui
