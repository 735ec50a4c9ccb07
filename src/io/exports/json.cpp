#include "io/exports/json.h"

#include "io/exports/csv.h"

namespace waypost::io {
namespace {

struct JsonCellWriter {
    std::string& json;
    const std::vector<Site>& sites;

    void operator()(std::monostate /*empty*/) const { json += "null"; }
    void operator()(const std::string& text) const { appendJsonText(json, text); }
    void operator()(bool yes) const { json += yes ? "true" : "false"; }
    void operator()(double number) const {
        if (std::isfinite(number)) {
            appendNumber(json, number);
        } else {
            json += "null";
        }
    }
    void operator()(const SiteList& list) const {
        json += '[';
        for (const int& site : list.sites) {
            if (&site != &list.sites.front()) json += ", ";
            appendJsonText(json, sites[site].id);
        }
        json += ']';
    }
};

}  // namespace

void appendJsonText(std::string& json, std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    json += '"';
    for (const char character : text) {
        if (const auto code = static_cast<unsigned char>(character); code < 0x20) {
            json.append("\\u00").append({hex[code / 16], hex[code % 16]});
        } else {
            if (character == '"' || character == '\\') json += '\\';
            json += character;
        }
    }
    json += '"';
}

void appendJsonCell(std::string& json, const Datum& cell, const std::vector<Site>& sites) {
    std::visit(JsonCellWriter{json, sites}, cell);
}

void appendJsonRow(std::string& json, const Table& table, const std::vector<Datum>& row) {
    json += '{';
    for (std::size_t column = 0; column < row.size(); ++column) {
        if (column > 0) json += ", ";
        appendJsonText(json, table.columns[column].key);
        json += ": ";
        appendJsonCell(json, row[column], table.sites);
    }
    json += '}';
}

}  // namespace waypost::io
