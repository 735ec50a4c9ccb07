#include "planning/plan_table.h"

#include "planning/part.h"

#include <algorithm>

namespace waypost {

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

io::Table PlanTable::filled() const {
    io::Table table{title.toStdString()};
    for (const Column& each : columns) {
        table.columns.push_back(
            {each.key, each.title.toStdString(),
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
