#include "cli/output.h"

#include "cli/text_table.h"
#include "io/exports/csv.h"
#include "io/exports/json.h"

#include <algorithm>
#include <limits>

namespace waypost::cli {
namespace {

std::string figuresText(const std::vector<Figure>& figures) {
    std::size_t width = 0;
    for (const Figure& figure : figures) width = std::max(width, figure.column.title.size());
    std::string text;
    for (const Figure& figure : figures) {
        const auto* cell = std::get_if<io::Datum>(&figure.value);
        const std::string value = cell != nullptr ? cellText(*cell, figure.column.style, {}) : "";
        const std::string& title = figure.column.title;
        if (!title.empty() && !value.empty()) {
            text += title + std::string(width + 2 - title.size(), ' ') + value + '\n';
        }
    }
    return text;
}

std::string linesOf(const std::vector<std::string>& sentences) {
    std::string text;
    for (const std::string& sentence : sentences) text += printable(sentence) + '\n';
    return text;
}

std::string asText(const Output& output) {
    std::string text;
    const auto addParagraph = [&](const std::string& paragraph) {
        if (!paragraph.empty()) text += (text.empty() ? "" : "\n") + paragraph;
    };
    addParagraph(figuresText(output.figures));
    for (const Listing& listing : output.listings) {
        if (listing.table.title.empty() || listing.table.rows.empty()) continue;
        addParagraph(printable(listing.table.title) + '\n' +
                     (listing.namesEverySite
                          ? tableText(listing.table, std::numeric_limits<std::size_t>::max())
                          : tableText(listing.table)));
    }
    addParagraph(linesOf(output.sentences) + linesOf(output.cautions));
    return text;
}

std::string asCsv(const Output& output) {
    for (const Listing& listing : output.listings) {
        if (!listing.key.empty() && !output.csvIsFigures)
            return io::toCsv(withUnitColumns(listing.table, listing.units));
    }
    io::Table table{.rows = {{}}};
    for (const Figure& figure : output.figures) {
        if (const auto* cell = std::get_if<io::Datum>(&figure.value)) {
            table.columns.push_back(figure.column);
            table.rows[0].push_back(*cell);
        }
    }
    return io::toCsv(table);
}

void appendListedRow(std::string& json, const Listing& listing, const std::vector<io::Datum>& row) {
    if (!listing.attributeCount) return io::appendJsonRow(json, listing.table, row);
    const std::size_t first = row.size() - *listing.attributeCount;
    io::appendJsonRow(json, listing.table, {row.begin(), row.begin() + static_cast<std::ptrdiff_t>(first)});
    json.pop_back();
    json += R"(, "attributes": {)";
    for (std::size_t column = first; column < row.size(); ++column) {
        if (std::holds_alternative<std::monostate>(row[column])) continue;
        if (json.back() != '{') json += ", ";
        io::appendJsonText(json, listing.table.columns[column].title);
        json += ": ";
        io::appendJsonCell(json, row[column], {});
    }
    json += "}}";
}

std::string asJson(const Output& output) {
    std::string json = "{";
    const auto startMember = [&](const std::string& key) {
        json += json.size() > 1 ? ",\n  " : "\n  ";
        io::appendJsonText(json, key);
        json += ": ";
    };
    for (const Figure& figure : output.figures) {
        startMember(figure.column.key);
        if (const auto* cell = std::get_if<io::Datum>(&figure.value)) {
            io::appendJsonCell(json, *cell, {});
            continue;
        }
        json += '[';
        for (const io::Datum& cell : std::get<std::vector<io::Datum>>(figure.value)) {
            if (json.back() != '[') json += ", ";
            io::appendJsonCell(json, cell, {});
        }
        json += ']';
    }
    for (const Listing& listing : output.listings) {
        if (listing.key.empty()) continue;
        startMember(listing.key);
        json += '[';
        for (const std::vector<io::Datum>& row : listing.table.rows) {
            json += json.back() == '[' ? "\n    " : ",\n    ";
            appendListedRow(json, listing, row);
        }
        json += listing.table.rows.empty() ? "]" : "\n  ]";
    }
    json += "\n}\n";
    return json;
}

}  // namespace

std::string formatted(const Output& output, Format format) {
    if (format == Format::Table) return asText(output);
    return format == Format::Csv ? asCsv(output) : asJson(output);
}

Listing listingOf(std::string key, const PlanTable& table) {
    Listing listing{.key = std::move(key), .table = table.filled(), .units = table.unitColumns()};
    if (const auto count =
            std::ranges::count(table.columns, PlanTable::Kind::Attribute, &PlanTable::Column::kind)) {
        listing.attributeCount = count;
    }
    return listing;
}

std::vector<io::Datum> idsOf(const std::vector<int>& list, const std::vector<Site>& sites) {
    std::vector<io::Datum> ids;
    ids.reserve(list.size());
    for (const int site : list) ids.emplace_back(sites[site].id);
    return ids;
}

}  // namespace waypost::cli
