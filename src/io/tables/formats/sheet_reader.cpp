#include "io/tables/formats/sheet_reader.h"

#include "io/tables/cells/text.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {

bool SheetReader::next(Row& row) {
    while (const std::optional<StoredRow> stored = readRow(builder_)) {
        if (builder_.empty()) continue;
        if (stored->hidden) hidden_.add(stored->line);
        builder_.finish(row, stored->line);
        if (!ahead_.empty() || !spans_.empty()) fillMerged(row);
        return true;
    }
    return false;
}

void SheetReader::merge(const MergedCells& cells) {
    if (cells.lastLine <= cells.firstLine || cells.column >= limits::mergedColumns) return;
    if (ahead_.size() >= limits::mergedCells) {
        throw TableError(Message::tr("The sheet has more than %Ln merged cell(s), which is the limit.",
                                     nullptr, limits::mergedCells));
    }
    ahead_.emplace(cells.firstLine, cells);
}

void SheetReader::fillMerged(Row& row) {
    std::erase_if(spans_, [&](const auto& span) { return span.second.lastLine < row.line; });
    bool filled = false;
    for (const auto& [column, span] : spans_) {
        if (!row.text(static_cast<int>(column)).empty()) continue;
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = {span.text, span.typed, true};
        filled = true;
    }
    // Headers are merged too, and need no mention.
    const auto isFigure = [](const Cell& cell) { return cell.typed && !cell.merged; };
    if (filled && (row.line > 2 || std::ranges::any_of(row.cells, isFigure))) merged_.add(row.line);

    for (; !ahead_.empty() && ahead_.begin()->first <= row.line; ahead_.erase(ahead_.begin())) {
        const MergedCells& cells = ahead_.begin()->second;
        const Cell first = row.cell(static_cast<int>(cells.column));
        if (cells.firstLine < row.line || first.text.empty() || first.text.size() > limits::idBytes) continue;
        spans_.try_emplace(cells.column, Span{cells.lastLine, std::string(first.text), first.typed});
    }
}

Remarks SheetReader::remarks() const {
    Remarks remarks;
    const auto mention = [&](const Lines& lines, const Message& text) {
        if (!lines.empty()) remarks.push_back({lines, text});
    };
    mention(hidden_, Message::tr("Hidden or filtered out in the spreadsheet, but read all the same."));
    mention(merged_,
            Message::tr("A merged cell was read for each row that it spans; a merged volume counts once."));
    mention(doubted_, Message::tr("A formula gives 0, but may never have been calculated. To be sure, "
                                  "recalculate the workbook in a spreadsheet and save it."));
    return remarks;
}

}  // namespace waypost::io
