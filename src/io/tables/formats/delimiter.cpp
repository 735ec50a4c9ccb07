#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/formats/delimited.h"

#include <algorithm>

namespace waypost::io {
namespace {

struct DelimiterFit {
    int rows = 0;
    int cuts = 0;  // At most two a row, or decimal commas would outnumber the semicolons between them.
    int rowsWithNumbers = 0;
    bool hasHeader = false;

    [[nodiscard]] int score() const { return hasHeader ? 3 * cuts : cuts; }
};

bool namesTwoColumns(const Row& row) {
    if (row.width() > 200) return false;
    return std::ranges::count_if(row.cells, [](const Cell& cell) { return isPlainHeader(cell.text); }) >= 2;
}

DelimiterFit fitOf(std::string_view text, char delimiter) {
    constexpr int enoughRows = 200;
    constexpr int headerRows = 20;
    Splitter splitter(delimiter);
    splitter.buffer() = text;
    DelimiterFit fit;
    try {
        for (Row row; fit.rows < enoughRows && splitter.split(row, true);) {
            const int width = row.filledWidth();
            if (width == 0) continue;
            ++fit.rows;
            fit.cuts += std::min(width, 3) - 1;
            fit.hasHeader = fit.hasHeader || (fit.rows <= headerRows && namesTwoColumns(row));
            const bool hasNumber = contentOf(row.text(2)) == Content::Number ||
                                   contentOf(row.text(width - 1)) == Content::Number;
            // Two whole numbers are a link of a network; "114 55" alone is a postcode.
            const bool isLink = width == 2 && !(row.text(0).size() == 3 && row.text(1).size() == 2) &&
                                isDigits(row.text(0)) && isDigits(row.text(1));
            fit.rowsWithNumbers += (width >= 3 && hasNumber) || isLink ? 1 : 0;
        }
    } catch (const TableError&) {
        // The text may end inside a quote. The rows before it still count, and the real read reports faults.
    }
    return fit;
}

}  // namespace

char guessDelimiter(std::string_view text) {
    char best = ',';
    DelimiterFit bestFit;
    // Rarest in ordinary text first: a later one must be clearly better.
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const DelimiterFit fit = fitOf(text, delimiter);
        if (fit.score() * 4 > bestFit.score() * 5) {
            best = delimiter;
            bestFit = fit;
        }
    }
    if (bestFit.hasHeader || isPlainHeader(text.substr(0, text.find_first_of("\r\n")))) return best;
    const DelimiterFit spaces = fitOf(text, ' ');
    const bool spacesFit = spaces.rowsWithNumbers * 2 >= spaces.rows && spaces.cuts * 2 > bestFit.cuts * 3;
    return spacesFit ? ' ' : best;
}

}  // namespace waypost::io
