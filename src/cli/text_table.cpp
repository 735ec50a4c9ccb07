#include "cli/text_table.h"

#include <QLocale>

#include <algorithm>

namespace waypost::cli {
namespace {

/// How many places of a terminal the text takes.
std::size_t widthOf(const std::string& text) {
    std::size_t width = 0;
    for (const char32_t code : QString::fromStdString(text).toUcs4()) {
        if (QChar::category(code) == QChar::Mark_NonSpacing) continue;
        const QChar::Script script = QChar::script(code);
        const bool wide = script == QChar::Script_Han || script == QChar::Script_Hangul ||
                          script == QChar::Script_Hiragana || script == QChar::Script_Katakana;
        width += wide ? 2 : 1;
    }
    return width;
}

std::string listText(const std::vector<int>& list, const std::vector<Site>& sites, std::size_t mostSites) {
    const std::size_t named = std::min(list.size(), mostSites);
    std::string text;
    for (std::size_t place = 0; place < named; ++place) {
        text += (place > 0 ? "; " : "") + printable(sites[list[place]].label());
    }
    return named < list.size()
               ? text + " and " + roundedText(static_cast<double>(list.size() - named)) + " more"
               : text;
}

}  // namespace

std::string roundedText(double number) {
    static const QLocale english(QLocale::English);
    const double size = std::abs(number);
    if (size == 0) return "0";
    if (size < 1e-6 || size >= 1e18) return QString::number(number, 'g', 4).toStdString();
    const int decimals = std::max(0, 3 - static_cast<int>(std::floor(std::log10(size))));
    std::string text = english.toString(number, 'f', decimals).toStdString();
    if (decimals > 0) text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text;
}

std::string percentText(double share) {
    if (share == 0) return "0%";
    if (share > 0 && share < 0.00005) return "<0.01%";
    return QString::number(100 * share, 'f', 2).toStdString() + '%';
}

std::string printable(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain, [](unsigned char code) { return code < ' ' || code == 0x7F; }, ' ');
    return plain;
}

std::string cellText(const io::Datum& cell, io::Column::Style style, const std::vector<Site>& sites,
                     std::size_t mostSites) {
    if (const auto* text = std::get_if<std::string>(&cell)) return printable(*text);
    if (const auto* number = std::get_if<double>(&cell)) {
        return style == io::Column::Style::Share ? percentText(*number) : roundedText(*number);
    }
    if (const auto* yes = std::get_if<bool>(&cell)) return *yes ? "yes" : "no";
    if (const auto* list = std::get_if<io::SiteList>(&cell)) return listText(list->sites, sites, mostSites);
    return {};
}

std::string tableText(const io::Table& table, std::size_t mostSites) {
    std::vector<std::string> lines(table.rows.size() + 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        std::vector<std::string> texts{printable(table.columns[column].title)};
        bool numeric = false;
        for (const std::vector<io::Datum>& row : table.rows) {
            texts.push_back(cellText(row[column], table.columns[column].style, table.sites, mostSites));
            numeric |= std::holds_alternative<double>(row[column]);
        }
        if (std::all_of(texts.begin() + 1, texts.end(),
                        [](const std::string& text) { return text.empty(); })) {
            continue;
        }

        const std::size_t width = widthOf(std::ranges::max(texts, {}, widthOf));
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::string padding(width - widthOf(texts[line]), ' ');
            lines[line] += (numeric ? padding + texts[line] : texts[line] + padding) + "  ";
        }
    }
    std::string text;
    for (const std::string& line : lines) {
        text.append(line, 0, line.find_last_not_of(' ') + 1).push_back('\n');
    }
    return text;
}

}  // namespace waypost::cli
