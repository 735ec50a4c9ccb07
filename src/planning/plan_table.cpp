#include "planning/plan_table.h"

#include "planning/part.h"

#include <algorithm>

namespace waypost {
namespace {

/// The key of the column that gives a kind's unit, and that unit.
std::pair<std::string, QString> unitOfKind(PlanTable::Kind kind, const Study& study) {
    using enum PlanTable::Kind;
    const UnitNames units(study);
    switch (kind) {
        case Benefit:
        case Penalty: return {"benefit_unit", units.benefit};
        case OwnBenefit: return {"site_benefit_unit", units.ownBenefit};
        case Total: return {"value_unit", units.total};
        case Cost: return {"cost_unit", units.cost};
        case Volume: return {"volume_unit", units.volume};
        case Margin: return {"margin_unit", units.margin};
        default: return {};
    }
}

}  // namespace

const PlanTable::Column* PlanTable::column(std::string_view key) const {
    const auto found = std::ranges::find(columns, key, &Column::key);
    return found == columns.end() ? nullptr : &*found;
}

void PlanTable::addAttributes() {
    if (study->attributeColumns.empty()) return;
    const auto rows = std::make_shared<const std::vector<int>>(sites);
    for (const std::string& heading : study->attributeColumns) {
        std::string key = heading;
        while (column(key)) key += " (attribute)";
        columns.push_back(
            {key, QString::fromStdString(heading), Kind::Attribute, [tables = study, rows, heading](int row) {
                 const auto& attributes = tables->sites[(*rows)[row]].attributes;
                 const auto text = attributes.find(heading);
                 return text == attributes.end() ? io::Datum() : io::textCell(text->second);
             }});
    }
}

QString PlanTable::unitOf(const Column& column) const {
    return study && column.isNumber() ? unitOfKind(column.kind, *study).second : QString();
}

UnitColumns PlanTable::unitColumns() const {
    UnitColumns units;
    for (const Column& each : columns) {
        if (!study || !each.isNumber()) continue;
        const auto [key, unit] = unitOfKind(each.kind, *study);
        if (!unit.isEmpty()) units.emplace_back(key, unit.toStdString());
    }
    return units;
}

io::Table PlanTable::filledForPrograms() const {
    return withUnitColumns(filled(), unitColumns());
}

io::Table PlanTable::filled() const {
    io::Table table{title.toStdString()};
    for (const Column& each : columns) {
        table.columns.push_back(
            {each.key, titleWithUnit(each.title, unitOf(each)).toStdString(),
             each.kind == Kind::Share ? io::Column::Style::Share : io::Column::Style::Plain});
    }
    bool namesSites = false;
    for (int row = 0; row < rowCount; ++row) {
        std::vector<io::Datum>& cells = table.rows.emplace_back();
        for (const Column& each : columns) {
            namesSites |= std::holds_alternative<io::SiteList>(cells.emplace_back(each.cell(row)));
        }
    }
    if (namesSites) table.sites = study->sites;
    return table;
}

io::Table withUnitColumns(io::Table table, const UnitColumns& units) {
    for (const auto& [key, unit] : units) {
        if (std::ranges::count(table.columns, key, &io::Column::key) > 0) continue;
        table.columns.push_back({key});
        for (std::vector<io::Datum>& row : table.rows) row.emplace_back(unit);
    }
    return table;
}

PlanTable siteRows(const QString& title, const Results& results, std::vector<int> sites) {
    const auto siteAt = [study = results.study, rows = std::make_shared<const std::vector<int>>(sites)](
                            int row) -> const Site& { return study->sites[(*rows)[row]]; };
    const auto count = static_cast<int>(sites.size());
    return {title,
            results.study,
            count,
            {{"id", Planning::tr("Id"), PlanTable::Kind::Text, [siteAt](int row) { return siteAt(row).id; }},
             {"name",
              Planning::tr("Name"),
              PlanTable::Kind::Text,
              [siteAt](int row) { return io::textCell(siteAt(row).name); },
              {},
              [siteAt](int row) { return QString::fromStdString(siteAt(row).label()).simplified(); }}},
            std::move(sites)};
}

}  // namespace waypost
