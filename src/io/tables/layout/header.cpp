#include "io/tables/layout/header.h"

#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "model/message.h"

#include <algorithm>
#include <unordered_set>

namespace waypost::io {
namespace {

constexpr int mostTitleRows = 100;
constexpr int mostListColumns = 1000;

/// 2 if the row has plain words for both ends of a flow, 1 for a matching pair of hints such as "i" and "j".
int endScore(const Row& row) {
    std::vector<std::pair<int, EndHeader>> found;
    for (int column = 0; column < row.width(); ++column) {
        for (EndHeader& reading : endHeadersOf(row.text(column))) {
            found.emplace_back(column, std::move(reading));
        }
    }
    int score = 0;
    for (const auto& [originColumn, origin] : found) {
        for (const auto& [destinationColumn, destination] : found) {
            if (origin.end != End::Origin || destination.end != End::Destination ||
                originColumn == destinationColumn) {
                continue;
            }
            const bool named =
                std::min(origin.certainty, destination.certainty) == EndHeader::Certainty::Named;
            if (named && origin.rest == destination.rest) return 2;
            if (numberCount(row) == 0 && (named || origin.rest == destination.rest)) score = 1;
        }
    }
    return score;
}

int siteScore(const Row& row) {
    int score = 0;
    for (const Cell& cell : row.cells) {
        int best = 0;
        for (const RoleInfo& info : roles) {
            if (info.table != TableKind::Sites) break;
            const Fit fit = fitOf(cell.text, info.role);
            // A lone "X" may be a site.
            if (fit == Fit::Exact) best = std::max(best, cell.text.size() > 1 ? 2 : 1);
            if (fit != Fit::None) {
                best = std::max(best, isPlainHeader(cell.text) && cell.text.size() > 1 ? 2 : 1);
            }
        }
        score += best;
    }
    return score;
}

bool isDataLike(const Row& row, int usualFilled) {
    return numberCount(row) > 0 && row.filledCount() >= std::max(std::min(usualFilled, 3), usualFilled / 2);
}

/// Whether the row under a header belongs to it: the parts of merged cells, units, or a translation.
bool continuesHeader(const Grid& grid, int header) {
    if (header + 2 >= grid.size()) return false;
    const Row& upper = grid[header];
    const Row& lower = grid[header + 1];
    if (std::ranges::any_of(lower.cells, &Cell::merged)) return true;
    const auto isYearOrGap = [](const Cell& cell) { return cell.text.empty() || isPeriod(cell.text); };
    if (lower.firstFilled() > grid[header + 2].firstFilled() + 1 &&
        std::ranges::all_of(lower.cells, isYearOrGap)) {
        return true;
    }
    if (numberCount(lower) > 0 || numberCount(grid[header + 2]) == 0) return false;
    bool overNumbers = false;
    bool fillsGap = false;
    int headerWords = 0;
    for (int column = 0; column < lower.filledWidth(); ++column) {
        const std::string_view text = lower.text(column);
        if (contentOf(text) != Content::Text) continue;
        overNumbers = overNumbers || contentOf(grid[header + 2].text(column)) == Content::Number;
        fillsGap = fillsGap || upper.text(column).empty();
        headerWords += text.size() > 1 && (isPlainHeader(text) || text.front() == '#') ? 1 : 0;
    }
    const bool onlyUnits = lower.text(grid[header + 2].firstFilled()).empty();
    return headerWords >= 2 || (overNumbers && onlyUnits) || (fillsGap && headerWords > 0);
}

std::string withPeriod(std::string_view header, std::string_view period) {
    return std::string(header) + " (" + std::string(period) + ')';
}

/// Years above the header tell its columns of volumes apart. One may stand over the first of several.
void addPeriodsFrom(const Row& above, std::vector<std::string>& headers) {
    const std::vector<std::string> plain = headers;
    std::string_view period;
    for (int column = 0; column < std::min<std::ptrdiff_t>(std::ssize(plain), mostListColumns); ++column) {
        if (!above.text(column).empty()) period = above.text(column);
        const std::string& header = plain[column];
        if (!isPeriod(period) || header.empty()) continue;
        if (std::ranges::count(plain, header) > 1 ||
            (!above.text(column).empty() && fitOf(header, Role::Value) != Fit::None)) {
            headers[column] = withPeriod(header, period);
        }
    }
}

std::vector<std::string> joinedHeaders(const Row& upper, const Row& lower, int width) {
    std::vector<std::string> headers(width);
    std::string_view group;
    for (int column = 0; column < width; ++column) {
        const std::string_view part = lower.cell(column).merged ? std::string_view() : lower.text(column);
        const bool own = !upper.text(column).empty();
        if (own || part.empty()) group = upper.text(column);
        // A merged cell stands over the first of its columns. Only "Origin" and the like say more than the
        // parts.
        const bool qualifies = !endHeadersOf(group).empty() && endHeadersOf(part).empty() &&
                               (own || fitOf(part, Role::Value) == Fit::None);
        if (!part.empty() && !group.empty() && isPeriod(group) != isPeriod(part)) {
            headers[column] = isPeriod(group) ? withPeriod(part, group) : withPeriod(group, part);
        } else if (qualifies && !part.empty()) {
            headers[column] = std::string(group) + ' ' + std::string(part);
        } else {
            const bool partIsUnit =
                own && !isPlainHeader(part) && (isPlainHeader(group) || endHeadersOf(part).empty());
            headers[column] = part.empty() || partIsUnit ? group : part;
        }
    }
    return headers;
}

/// "home, work, 2024": its numbers are years, and unlike the words under it, its own never come again.
bool headsWithYears(const Grid& grid, int index) {
    std::unordered_set<std::string_view> below;
    bool repeats = false;
    for (int row = index + 1; row < std::min(grid.size(), index + 500); ++row) {
        for (const Cell& cell : grid[row].cells) {
            if (contentOf(cell.text) == Content::Text) repeats = !below.insert(cell.text).second || repeats;
        }
    }
    return repeats && std::ranges::all_of(grid[index].cells, [&](const Cell& cell) {
               if (contentOf(cell.text) != Content::Number) return !below.contains(cell.text);
               return isPeriod(cell.text);
           });
}

/// The numbers 1 to n above n rows.
bool numbersColumns(const Grid& grid, int index) {
    const Row& row = grid[index];
    for (int column = 0; column < row.filledWidth(); ++column) {
        if (row.text(column) != std::to_string(column + 1)) return false;
    }
    return row.filledWidth() > 3 && (!grid.isWhole() || grid.size() - index - 1 == row.filledWidth());
}

/// R writes its row numbers in a first column that has no header cell.
bool lacksFirstHeader(const Grid& grid, int header) {
    if (header + 2 >= grid.size()) return false;
    for (int row = header + 1; row < std::min(grid.size(), header + 20); ++row) {
        if (grid[row].width() != grid[header].width() + 1 ||
            grid[row].text(0) != std::to_string(row - header)) {
            return false;
        }
    }
    const Row& first = grid[header + 1];
    return first.filledWidth() == first.width() && fitOf(grid[header].text(0), Role::Id) != Fit::Exact;
}

}  // namespace

std::optional<int> findNamedHeader(const Grid& grid, TableKind kind) {
    const int usualFilled = usualFilledCount(grid);
    std::optional<int> best;
    int bestScore = 0;
    int dataRows = 0;
    for (int index = 0; index < std::min(grid.size(), mostTitleRows) && dataRows < 3; ++index) {
        const Row& row = grid[index];
        if (row.width() > mostListColumns || startsLikeNote(row.text(row.firstFilled()))) continue;
        const bool isData = isDataLike(row, usualFilled);
        const bool wideEnough =
            2 * row.filledCount() >= usualFilled ||
            (index + 1 < grid.size() && 2 * row.filledWidth() > usualFilled && continuesHeader(grid, index));
        int score = !wideEnough ? 0 : kind == TableKind::Flows ? endScore(row) : siteScore(row) - 1;
        // Rows of text under a header are sites, even if they are called "Port Louis" or "Name".
        if (kind == TableKind::Sites &&
            (isData ? score < 3 : best && row.filledCount() <= grid[*best].filledCount())) {
            score = 0;
        }
        // Single letters are headers only at the very top of the table.
        const bool underLikeRow =
            index > 0 && grid[index - 1].filledCount() >= row.filledCount() && !row.afterGap;
        if (score == 1 && (dataRows > 0 || (underLikeRow && usualFilled < 3))) score = 0;
        // "From:" and "To:" in a title are dates.
        const bool bestIsTitle =
            best && !isData &&
            std::ranges::any_of(grid[*best].cells, [](const Cell& cell) { return cell.text.ends_with(':'); });
        if (score > bestScore || (score == bestScore && bestIsTitle)) {
            best = index;
            bestScore = score;
        }
        if (isData && best && best != index) break;
        dataRows += isData ? 1 : 0;
    }
    return best;
}

Top findTopByContent(const Grid& grid) {
    const int usualFilled = usualFilledCount(grid);
    const int searched = std::min(grid.size(), mostTitleRows);
    int first = 0;
    while (first < searched && !isDataLike(grid[first], usualFilled)) ++first;
    if (first == searched) {
        first = 0;
        while (grid[first].filledCount() < usualFilled) ++first;
        return {std::nullopt, first};
    }
    // Numbers such as years may head columns, but then the corner is empty or the ids below it are numbers.
    const Row& row = grid[first];
    if (first + 1 < grid.size()) {
        const int start = grid[first + 1].firstFilled();
        const bool wordOverNumbers = contentOf(row.text(start)) == Content::Text &&
                                     surveyColumn(grid, first + 1, start).texts == 0 &&
                                     grid.size() > first + 3;
        if (row.text(start).empty() || wordOverNumbers || headsWithYears(grid, first) ||
            numbersColumns(grid, first)) {
            return {first, first + 1};
        }
    }
    // Rows whose numbers are missing may stand between the header and the first number.
    for (int above = first - 1; above >= 0; --above) {
        const Row& candidate = grid[above];
        if (candidate.filledCount() < std::max(2, (usualFilled + 1) / 2)) break;
        for (int column = 0; column < row.width(); ++column) {
            if (contentOf(row.text(column)) == Content::Number &&
                contentOf(candidate.text(column)) == Content::Text) {
                return {above, above + 1};
            }
        }
        if (grid[above + 1].afterGap || candidate.width() < row.width()) break;
        first = above;
    }
    return {std::nullopt, first};
}

Top topAtLine(const Grid& grid, int headerLine) {
    if (headerLine <= 0) return {};
    const int row = grid.rowFrom(headerLine);
    if (row == grid.size() || grid[row].line != headerLine) {
        throw TableError(Message::tr("This was given as the header, but it is empty or too far down."),
                         {headerLine});
    }
    return {row, row + 1};
}

Layout listLayoutAt(const Grid& grid, Top top, bool exactly) {
    Layout layout;
    if (!top.header) {
        layout.firstLine = grid[top.firstRow].line;
        // The usual width, so that a row with an unquoted comma still stands out.
        std::vector<int> widths;
        for (int row = top.firstRow; row < grid.size(); ++row) widths.push_back(grid[row].width());
        std::ranges::sort(widths);
        layout.headers.resize(widths[widths.size() / 2]);
        return layout;
    }
    int last = *top.header;
    const Row& header = grid[last];
    if (!exactly && continuesHeader(grid, last)) {
        ++last;
        layout.headers = joinedHeaders(header, grid[last], std::max(header.width(), grid[last].width()));
    } else if (last > 0 && !header.afterGap && endScore(header) < 2 && endScore(grid[last - 1]) == 2) {
        layout.headers =
            joinedHeaders(grid[last - 1], header, std::max(header.width(), grid[last - 1].width()));
    } else {
        if (lacksFirstHeader(grid, last)) layout.headers.emplace_back();
        for (const Cell& cell : header.cells) layout.headers.emplace_back(cell.text);
        if (last > 0 && !header.afterGap) addPeriodsFrom(grid[last - 1], layout.headers);
    }
    layout.headerLine = grid[last].line;
    layout.firstLine = layout.headerLine + 1;
    return layout;
}

void checkSkippedRows(const Grid& grid, int firstHeaderLine, Remarks& remarks) {
    const int usualFilled = usualFilledCount(grid);
    Lines lines;
    for (int row = 0; row < grid.rowFrom(firstHeaderLine); ++row) {
        if (grid[row].filledCount() >= usualFilled && (usualFilled == 1 || numberCount(grid[row]) > 0) &&
            !grid[row + 1].afterGap && !startsLikeNote(grid[row].text(0))) {
            lines.add(grid[row].line);
        }
    }
    if (!lines.empty()) {
        remarks.push_back({lines, Message::tr("This stands above the table and was skipped as a title. If it "
                                              "is data, set the header row.")});
    }
}

}  // namespace waypost::io
