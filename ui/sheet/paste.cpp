#include "io/tables/pasted_range.h"
#include "ui/common/numbers.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/range_edits.h"

#include <waypost/error.h>

#include <algorithm>
#include <map>
#include <numeric>

namespace waypost::ui {
namespace {

/// Reads pasted cells. The numbers of a column, or of a whole matrix, share one decimal mark.
class PasteReader {
public:
    explicit PasteReader(const Sheet& sheet) : sheet_(sheet) {}

    void add(Cell cell, const std::string& text) {
        const CellKind kind = sheet_.kind(cell.column);
        if (kind == CellKind::Number) {
            NumberGroup& group = numbers_[sheet_.isMatrix() ? 0 : cell.column];
            group.cells.push_back(cell);
            group.texts.push_back(text);
        } else if (const std::optional<CellValue> value = readTyped(QString::fromStdString(text), kind)) {
            entries_.push_back({cell, *value});
        } else {
            refusals_.push_back({cell, whyUnreadable(QString::fromStdString(text), kind)});
        }
    }

    [[nodiscard]] SheetChange finish() {
        for (const auto& [column, group] : numbers_) readNumbers(group);
        // Even after a refusal, so that all the bad cells are named at once.
        SheetChange change = sheet_.write(entries_, Sheet::tr("Paste"));
        change.refusals.insert(change.refusals.end(), refusals_.begin(), refusals_.end());
        std::ranges::stable_sort(change.refusals, {}, [](const Refusal& refusal) {
            return std::pair(refusal.cell.row, refusal.cell.column);
        });
        return change;
    }

private:
    struct NumberGroup {
        std::vector<Cell> cells;
        std::vector<std::string> texts;
    };

    void readNumbers(const NumberGroup& group) {
        const io::NumberColumn column = io::readNumberColumn(group.texts, usualDecimalMark());
        for (std::size_t index = 0; index < group.cells.size(); ++index) {
            CellEntry& entry = entries_.emplace_back();
            entry.cell = group.cells[index];
            if (column.values[index]) entry.value = *column.values[index];
        }
        for (const std::size_t index : column.badCells) {
            const QString text = QString::fromStdString(group.texts[index]);
            const bool isNumberAlone =
                io::readNumberColumn(std::span(&group.texts[index], 1), usualDecimalMark()).badCells.empty();
            refusals_.push_back(
                {group.cells[index],
                 isNumberAlone
                     ? Sheet::tr("“%1” has another decimal mark than the cells beside it.").arg(text)
                     : whyUnreadable(text, CellKind::Number)});
        }
    }

    const Sheet& sheet_;
    std::map<int, NumberGroup> numbers_;
    std::vector<CellEntry> entries_;
    std::vector<Refusal> refusals_;
};

std::vector<int> sectionsFrom(int first, int count) {
    std::vector<int> sections(count);
    std::iota(sections.begin(), sections.end(), first);
    return sections;
}

QRect pasteExtent(const Sheet& sheet, const QRect& selection, QSize block) {
    const bool repeats = selection.width() % block.width() == 0 && selection.height() % block.height() == 0;
    const QRect extent = repeats ? selection : QRect(selection.topLeft(), block);
    if (extent.right() >= sheet.columnCount() ||
        (!sheet.growsDownwards() && extent.bottom() >= sheet.rowCount())) {
        throw InputError(
            Sheet::tr("Nothing was changed: the copied range, %1 down by %2 across, would run past "
                      "the edge of the table. Select the cell where its top left corner belongs.")
                .arg(formatCount(block.height()), formatCount(block.width()))
                .toStdString());
    }
    return extent;
}

}  // namespace

SheetChange pasteInto(const Sheet& sheet, const QRect& selection, const QString& text) {
    checkCellCount(text.count(u'\t') + text.count(u'\n'));
    TextBlock block = io::splitRange(text.toStdString());
    if (block.empty() || block.front().empty()) block = {{std::string()}};
    const QSize size(static_cast<int>(block.front().size()), static_cast<int>(block.size()));

    std::optional<Placement> byHeadings = sheet.placeByHeadings(block, {selection.top(), selection.left()});
    QString note = byHeadings ? Sheet::tr("Pasted where the range's own headings say.") : QString();
    if (byHeadings && byHeadings->doubtful) {
        byHeadings.reset();
        note = Sheet::tr(
            "The first row and column were pasted as values, though they are also site ids. If they "
            "are headings, undo, put a word in the range's corner, and copy it again.");
    }
    const QRect extent = byHeadings ? QRect() : pasteExtent(sheet, selection, size);
    const Placement placement = byHeadings.value_or(
        Placement{sectionsFrom(extent.top(), extent.height()), sectionsFrom(extent.left(), extent.width())});
    const qint64 count = qint64{std::ssize(placement.rows)} * std::ssize(placement.columns);
    checkCellCount(count);

    const std::size_t firstRow = byHeadings ? block.size() - placement.rows.size() : 0;
    const std::size_t firstColumn = byHeadings ? block.front().size() - placement.columns.size() : 0;
    PasteReader reader(placement.widened ? *placement.widened : sheet);
    for (std::size_t row = 0; row < placement.rows.size(); ++row) {
        const std::vector<std::string>& line = block[(firstRow + row) % block.size()];
        for (std::size_t column = 0; column < placement.columns.size(); ++column) {
            reader.add({placement.rows[row], placement.columns[column]},
                       line[(firstColumn + column) % line.size()]);
        }
    }

    SheetChange change = reader.finish();
    change.extent = extent;
    if (change.note.isEmpty()) change.note = note;
    return change;
}

}  // namespace waypost::ui
