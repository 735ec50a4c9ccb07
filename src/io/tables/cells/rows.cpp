#include "io/tables/cells/rows.h"

#include "io/tables/cells/text.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {

void refuseUncalculatedFormula(const Lines& lines) {
    throw TableError(Message::tr("A formula was never calculated, so it has no result to read. Open the "
                                 "workbook in a spreadsheet, recalculate it and save it."),
                     lines);
}

int Row::filledCount() const {
    return static_cast<int>(
        std::ranges::count_if(cells, [](const Cell& cell) { return !cell.text.empty(); }));
}

int Row::firstFilled() const {
    int column = 0;
    while (column < width() && cells[column].text.empty()) ++column;
    return column;
}

int Row::filledWidth() const {
    int end = width();
    while (end > 0 && cells[end - 1].text.empty()) --end;
    return end;
}

bool Row::sameTexts(const Row& other) const {
    for (int column = 0; column < std::max(width(), other.width()); ++column) {
        if (text(column) != other.text(column)) return false;
    }
    return true;
}

Grid Grid::sampleOf(RowReader& reader) {
    constexpr int mostRows = 500;
    constexpr int fewestRows = 16;
    constexpr std::size_t enoughCells = 100'000;
    Grid sample;
    for (Row row; reader.next(row); sample.add(row)) {
        const bool large = sample.cellCount() > enoughCells || sample.byteCount() > limits::rowBytes;
        if (sample.size() >= (large ? fewestRows : mostRows)) {
            sample.whole_ = false;
            break;
        }
    }
    return sample;
}

void Grid::add(const Row& row) {
    std::string& text = texts_.emplace_back();
    for (const Cell& cell : row.cells) text += cell.text;
    std::size_t start = 0;
    for (Cell& cell : rows_.emplace_back(row).cells) {
        cell.text = std::string_view(text).substr(start, cell.text.size());
        start += cell.text.size();
    }
    width_ = std::max(width_, row.filledWidth());
    cellCount_ += row.cells.size();
    byteCount_ += text.size();
}

int Grid::rowFrom(int line) const {
    return static_cast<int>(std::ranges::lower_bound(rows_, line, {}, &Row::line) - rows_.begin());
}

void RowBuilder::clear() {
    entries_.clear();
    text_.clear();
}

void RowBuilder::set(std::size_t column, std::string_view text, bool typed) {
    text = trimmed(text);
    if (text.empty()) return;
    if (column >= limits::columns || entries_.size() >= limits::columns) {
        throw TableError(
            Message::tr("A row has more than %Ln cell(s), which is the limit.", nullptr, limits::columns));
    }
    if (text_.size() + text.size() > limits::rowBytes) {
        throw TableError(Message::tr("A row holds more than %1 MB of text, which is the limit.")
                             .arg(std::to_string(limits::rowBytes / limits::megabyte)));
    }
    entries_.push_back({column, text_.size(), text.size(), typed});
    text_ += text;
}

std::size_t RowBuilder::width() const {
    return empty() ? 0 : std::ranges::max(entries_, {}, &Entry::column).column + 1;
}

void RowBuilder::expectCells(std::size_t count) const {
    if (cellsSoFar_ + count > limits::sheetCells) {
        throw TableError(Message::tr("The sheet spans more than %Ln cell(s), which is the limit.", nullptr,
                                     limits::sheetCells));
    }
}

void RowBuilder::finish(Row& row, int line) {
    row.line = line;
    row.afterGap = line > lastLine_ + 1;
    lastLine_ = line;
    row.cells.clear();
    for (const Entry& entry : entries_) {
        if (entry.column >= row.cells.size()) row.cells.resize(entry.column + 1);
        row.cells[entry.column] = {std::string_view(text_).substr(entry.start, entry.length), entry.typed};
    }
    expectCells(row.cells.size());
    cellsSoFar_ += row.cells.size();
}

}  // namespace waypost::io
