#include "io/tables/formats/comments.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/formats/delimited.h"

#include <algorithm>

namespace waypost::io {
namespace {

/// Takes the first line that is not blank off the text.
std::string_view takeLine(std::string_view& text) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \r\n")));
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    text.remove_prefix(line.size());
    return line;
}

struct LineShape {
    int width = 0;
    int numbers = 0;
    int headerWords = 0;
};

LineShape shapeOfLine(std::string_view line, char delimiter) {
    constexpr std::size_t longest = 100'000;
    Splitter splitter(delimiter, delimiter == ' ' || std::ranges::count(line, '"') % 2 == 1
                                     ? Splitter::Quotes::AreText
                                     : Splitter::Quotes::Enclose);
    splitter.buffer() = line.substr(0, longest);
    Row row;
    try {
        splitter.split(row, true);
    } catch (const TableError&) {
        return {};
    }
    LineShape shape{.width = delimiter == ' ' ? row.filledWidth() : row.width()};
    for (int column = 0; column < std::min(row.width(), 50); ++column) {
        const std::string_view cell = row.text(column);
        shape.numbers += contentOf(cell) == Content::Number ? 1 : 0;
        shape.headerWords += isPlainHeader(cell) || !endHeadersOf(cell).empty() ? 1 : 0;
    }
    return shape;
}

}  // namespace

std::string_view afterComments(std::string_view text) {
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view from = rest;
        const std::string_view line = takeLine(rest);
        if (!line.empty() && !line.starts_with('#') && !line.starts_with('%')) return from;
    }
    return text;
}

char blankComments(std::string& text, char delimiter) {
    std::string_view table = afterComments(text);
    std::string_view above = std::string_view(text).substr(0, text.size() - table.size());
    const char usualSign = delimiter == ' ' ? '#' : '\0';
    if (above.empty()) return usualSign;
    const LineShape first = shapeOfLine(takeLine(table), delimiter);
    const bool needsHeader = first.headerWords < 2 && (first.numbers > 0 || first.headerWords == 0);

    std::vector<std::string_view> comments;
    std::string_view header;
    for (std::string_view line = takeLine(above); !line.empty(); line = takeLine(above)) {
        const std::string_view words = line.substr(std::min(line.size(), line.find_first_not_of("#% \t")));
        const bool setOff = isComment(line, line.front()) || (line[1] == '\t' && delimiter != '\t');
        const LineShape shape = shapeOfLine(setOff || delimiter == ' ' ? words : line, delimiter);
        // "#,from,to" is the header as it stands, and "#1,#2,5" is data.
        const bool fits = shape.width == first.width;
        if (!setOff && fits && (delimiter != ' ' || isDigit(line[1]))) break;
        if (line.starts_with("#\t") && shape.width + 1 == first.width) break;
        comments.push_back(line);
        const bool readsAsHeader =
            shape.headerWords >= 2 || (delimiter != ' ' && shape.numbers == 0 && shape.width > 2);
        if (needsHeader && fits && readsAsHeader) header = words;
    }
    const char sign = comments.empty() ? usualSign : comments.front().front();
    for (const std::string_view line : comments) {
        const bool isHeader = !header.empty() && line.data() + line.size() == header.data() + header.size();
        // "# of parcels" is a header with its sign.
        if (isHeader && header.starts_with("of ")) continue;
        std::fill_n(text.begin() + (line.data() - text.data()), line.size() - (isHeader ? header.size() : 0),
                    ' ');
    }
    return header.starts_with("of ") ? '\0' : sign;
}

}  // namespace waypost::io
