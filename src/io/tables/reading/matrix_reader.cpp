#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/matrix_corner.h"
#include "io/tables/reading/flow_reader.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {
namespace {

class MatrixReader {
public:
    explicit MatrixReader(const FlowPass& pass)
        : pass_(pass),
          layout_(pass.layout),
          selection_(pass.request.filters, pass.layout),
          labelColumn_(layout_.column(Role::Origin)),
          columnLabels_(layout_.width(), -1),
          entries_(layout_.width()) {}

    FlowTable read() {
        table_.keepsZeros = pass_.volumes.areDistances();
        labelColumns();
        for (Row row; pass_.rows.next(row);) {
            if (row.line < layout_.firstLine || !selection_.keeps(row)) continue;
            if (isHeaderAgain(row)) {
                secondHeader_ = row.line;
            } else if (!readRow(row)) {
                break;
            }
        }
        if (isByPosition() && rowCount_ != std::ssize(layout_.matrixColumns)) refuseShape();
        report();
        return std::move(table_);
    }

private:
    [[nodiscard]] bool isByPosition() const { return labelColumn_ < 0 || layout_.labelLine == 0; }

    [[noreturn]] void refuseShape() const {
        throw TableError(
            Message::tr("A matrix without labels on both sides must be square, but this one has %Ln "
                        "column(s) and another number of rows. Add the labels.",
                        nullptr, layout_.matrixColumns.size()));
    }

    int labelOf(std::string_view id, int line) {
        const int label = table_.find(id);
        return label >= 0 ? label : table_.add(id, line);
    }

    void labelColumns() {
        std::vector<std::string> repeated;
        for (const int column : layout_.matrixColumns) {
            const std::string& id = layout_.headers[column];
            int label = 0;
            if (layout_.labelLine == 0 && labelColumn_ < 0) {
                label = table_.add(std::to_string(table_.size() + 1), layout_.firstLine);
            } else if (id.empty()) {
                label = table_.addUnlabelled("column " + std::to_string(column + 1), layout_.labelLine);
            } else {
                label = labelOf(id, layout_.labelLine);
            }
            if (table_.labels[label].isDestination && totalNameOf(id) == TotalName::No) {
                repeated.push_back(id);
            }
            table_.labels[label].isDestination = true;
            if (!layout_.matrixNames.empty()) table_.labels[label].name = layout_.matrixNames[column];
            columnLabels_[column] = label;
        }
        if (!repeated.empty() && !table_.keepsZeros) {
            pass_.remarks.push_back({{layout_.labelLine},
                                     Message::tr("Several columns have the same label, and were added: %1.")
                                         .arg(listedInQuotes(repeated))});
        }
    }

    [[nodiscard]] bool isHeaderAgain(const Row& row) const {
        if (layout_.labelLine == 0 || rowCount_ == 0 || labelColumn_ < 0) return false;
        const std::string_view corner = row.text(labelColumn_);
        return (corner.empty() || table_.find(corner) < 0) &&
               std::ranges::all_of(layout_.matrixColumns,
                                   [&](int column) {
                                       return row.text(column) == layout_.headers[column] ||
                                              row.text(column).empty();
                                   }) &&
               row.text(layout_.matrixColumns.front()) == layout_.headers[layout_.matrixColumns.front()];
    }

    [[nodiscard]] bool hasFigures(const Row& row) const {
        return std::ranges::any_of(layout_.matrixColumns, [&](int column) {
            const Content content = contentOf(row.text(column));
            return content != Content::Empty && content != Content::Text;
        });
    }

    /// For a row whose label no column has. A site with no flows and a heading look alike, and both are
    /// skipped.
    [[nodiscard]] bool isNote(const Row& row, std::string_view id) const {
        const bool isSparse =
            row.filledCount() <= 3 && row.filledCount() <= std::ssize(layout_.matrixColumns);
        if (rowCount_ > 1 && isSparse && startsLikeFooter(id) && totalNameOf(id) == TotalName::No)
            return true;
        if (hasFigures(row)) return looksLikeNote(row);
        const bool textInBody = row.filledWidth() > layout_.matrixColumns.front();
        if (id.empty() || row.afterGap || looksLikeNote(row) || (textInBody && notes_.isRunning())) {
            return true;
        }
        return !textInBody &&
               std::ranges::none_of(layout_.matrixColumns, [&, key = labelKey(id)](int column) {
                   return layout_.matrixColumns.size() < 5000 && labelKey(layout_.headers[column]) == key;
               });
    }

    int labelByPosition(std::string_view id) {
        if (rowCount_ >= std::ssize(layout_.matrixColumns)) refuseShape();
        const int label = columnLabels_[layout_.matrixColumns[rowCount_]];
        if (!id.empty()) {
            if (std::ranges::find(table_.labels, id, &Label::id) != table_.labels.end()) {
                throw TableError(Message::tr("The label %1 is on two rows of a matrix that has no header.")
                                     .arg(inQuotes(id)));
            }
            table_.labels[label].id = id;
            table_.labels[label].isUnlabelled = false;
        }
        return label;
    }

    /// False when another table begins.
    bool readRow(const Row& row) {
        std::string_view id = row.text(labelColumn_);
        const std::string_view name = row.text(layout_.column(Role::OriginName));
        // A total's caption may stand in any of the label columns.
        if (id.empty() && labelColumn_ >= 0 && row.firstFilled() < layout_.matrixColumns.front() &&
            hasFigures(row)) {
            id = row.text(row.firstFilled());
        }
        int origin = id.empty() ? -1 : table_.find(id);
        const bool mayBeNote =
            origin < 0 || (notes_.isRunning() && table_.labels[origin].isOrigin && !hasFigures(row));
        if (mayBeNote && isNote(row, id)) {
            notes_.add(row);
            return true;
        }
        if (secondHeader_ > 0 && origin >= 0 && table_.labels[origin].isOrigin) {
            pass_.remarks.push_back(
                {{secondHeader_}, Message::tr("Another table starts here. Only the first was read.")});
            return false;
        }
        if (isByPosition()) {
            origin = labelByPosition(id);
        } else if (origin < 0) {
            origin = id.empty() ? table_.addUnlabelled("row", row.line) : table_.add(id, row.line);
        }
        Label& label = table_.labels[origin];
        label.isOrigin = true;
        if (label.name.empty()) label.name = name;
        readCells(row, origin);
        ++rowCount_;
        notes_.dataFollows();
        return true;
    }

    void readCells(const Row& row, int origin) {
        if (row.filledWidth() > layout_.width()) {
            if (contentOf(row.text(row.filledWidth() - 1)) == Content::Number) {
                refuseExtraCells(row, layout_, pass_.rows.dialect().delimiter);
            }
            longRows_.add(row.line);
        }
        const int end = std::min(row.width(), layout_.matrixColumns.back() + 1);
        // A short row of a triangular matrix is complete; any other may have been cut.
        const int cells = row.width() - layout_.matrixColumns.front();
        isTriangle_ = isTriangle_ && (cells == rowCount_ || cells == rowCount_ + 1);
        if (!isTriangle_ && end <= layout_.matrixColumns.back() && pass_.rows.dialect().delimiter != 0) {
            shortRows_.add(row.line);
        }
        std::ptrdiff_t count = 0;
        for (int column = layout_.matrixColumns.front(); column < end; ++column) {
            const int destination = columnLabels_[column];
            if (destination < 0) continue;
            if (const std::optional<double> volume = pass_.volumes.read(row, column)) {
                if (*volume == 0 && !table_.keepsZeros) continue;
                pass_.volumes.countCell(row.line);
                FlowTable::Entry& entry = entries_[count++];
                entry.destination = destination;
                entry.line = row.line;
                entry.volume = *volume;
            } else if (!pass_.volumes.meansNoFlow(row.text(column), row.line)) {
                // A cross on the diagonal says that a site sends nothing to itself.
                const std::string_view text = row.text(column);
                const bool crossedOut = destination == origin && (text == "x" || text == "X" || text == "×" ||
                                                                  text == "*" || text == "\\");
                const bool isUnsummed = text == uncalculatedFormula &&
                                        std::max(totalNameOf(table_.labels[origin].id),
                                                 totalNameOf(table_.labels[destination].id)) != TotalName::No;
                if (!crossedOut && !isUnsummed &&
                    (isByPosition() || !table_.labels[destination].isUnlabelled)) {
                    refuseNumber(row, column, layout_);
                }
            }
        }
        table_.rows[origin].insert(table_.rows[origin].end(), entries_.begin(), entries_.begin() + count);
    }

    void report() {
        notes_.report(pass_.remarks);
        if (!shortRows_.empty()) {
            pass_.remarks.push_back(
                {shortRows_, pass_.volumes.areDistances()
                                 ? Message::tr("There are fewer cells than columns. The missing ones, at the "
                                               "end, were read as unknown.")
                                 : Message::tr("There are fewer cells than columns. The missing ones, at the "
                                               "end, were read as no flow.")});
        }
        if (!longRows_.empty()) {
            pass_.remarks.push_back(
                {longRows_, Message::tr("Cells to the right of the matrix were left out.")});
        }
        if (rowCount_ == 0) {
            throw TableError(Message::tr("The matrix has a header but no rows of numbers."),
                             {layout_.headerLine});
        }
    }

    const FlowPass& pass_;
    const Layout& layout_;
    RowSelection selection_;
    int labelColumn_;
    std::vector<int> columnLabels_;
    std::vector<FlowTable::Entry>
        entries_;  // Of the current row, which then takes no more room than it needs.

    FlowTable table_;
    int rowCount_ = 0;
    int secondHeader_ = 0;
    bool isTriangle_ = true;
    Notes notes_;
    Lines shortRows_;
    Lines longRows_;
};

}  // namespace

FlowTable readFlowMatrix(const FlowPass& pass) {
    return MatrixReader(pass).read();
}

}  // namespace waypost::io
