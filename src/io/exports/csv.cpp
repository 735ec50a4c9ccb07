#include "io/exports/csv.h"

#include "io/exports/exports.h"

#include <array>
#include <charconv>

namespace waypost::io {
namespace {

bool startsLikeFormula(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos &&
           std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

struct CsvCellWriter {
    std::string& csv;
    const Table& table;

    void operator()(std::monostate /*empty*/) const {}
    void operator()(const std::string& text) const { csv += csvField(text); }
    void operator()(double number) const { appendNumber(csv, number); }
    void operator()(bool yes) const { csv += yes ? "true" : "false"; }
    void operator()(const SiteList& list) const {
        std::string ids;
        for (const int site : list.sites) ids.append(ids.empty() ? "" : ";").append(table.sites[site].id);
        csv += csvField(ids);
    }
};

}  // namespace

void appendNumber(std::string& text, double number) {
    std::array<char, 40> digits{};
    char* const first = digits.data();
    char* const last = first + digits.size();

    // Whole numbers are by far the commonest and the quickest, and the shortest form of 100000 is 1e+05.
    const bool whole =
        std::abs(number) < 1e15 && number == static_cast<double>(static_cast<long long>(number));
    if (whole) {
        text.append(first, std::to_chars(first, last, static_cast<long long>(number)).ptr);
    } else {
        text.append(first, std::to_chars(first, last, number).ptr);
    }
}

std::string csvField(std::string_view text) {
    std::string field = startsLikeFormula(text) ? "'" : "";

    // Other separators are quoted too, for readers that guess the separator.
    if (text.find_first_of(",;|\t\"\r\n") == std::string_view::npos && !text.starts_with(' ') &&
        !text.ends_with(' ')) {
        return field.append(text);
    }
    for (const char character : text) field.append(character == '"' ? 2 : 1, character);
    return '"' + field + '"';
}

std::string_view withoutFormulaGuard(std::string_view text) {
    return text.starts_with('\'') && startsLikeFormula(text) ? text.substr(1) : text;
}

std::string toCsv(const Table& table) {
    std::string csv;
    for (const Column& column : table.columns) {
        csv.append(csvField(column.key)).push_back(&column == &table.columns.back() ? '\n' : ',');
    }
    for (const std::vector<Datum>& row : table.rows) {
        for (const Datum& cell : row) {
            std::visit(CsvCellWriter{csv, table}, cell);
            csv += &cell == &row.back() ? '\n' : ',';
        }
    }
    return csv;
}

void exportCsv(const QString& path, const Table& table) {
    writeAtomically(path, std::string(byteOrderMark) + toCsv(table));
}

}  // namespace waypost::io
