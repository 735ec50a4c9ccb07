#include "io/tables/pair_table.h"

#include "io/tables/cells/vocabulary.h"
#include "io/tables/reading/flow_reader.h"
#include "io/tables/reading/site_reader.h"
#include "model/message.h"

namespace waypost::io {
namespace {

/// Columns whose numbers say something about the value's decimal mark: not ids, dates or years.
std::vector<int> numberColumnsBeside(const Layout& layout) {
    std::vector<int> columns;
    for (int column = 0; column < layout.width() && layout.shape == Shape::List; ++column) {
        const std::optional<Role> role = layout.roleOf(column);
        if (role ? role > Role::OriginName && role != Role::DestinationName
                 : !describesRow(layout.headers[column]) ||
                       fitOf(layout.headers[column], Role::Latitude) != Fit::None) {
            columns.push_back(column);
        }
    }
    return columns;
}

}  // namespace

PairTable::PairTable(const TableRequest& request, TableKind kind, const KnownIds& siteIds,
                     const std::stop_token& stop, TablePreview& preview, Remarks& remarks)
    : request_(request),
      kind_(kind),
      preview_(preview),
      remarks_(remarks),
      table_(request, kind, stop, preview, remarks) {
    findFlowLayout(*preview.rows, request, kind, siteIds, preview.layout, remarks);
}

FlowTable PairTable::read(const ReadProgress& progress) {
    const Layout& layout = preview_.layout;
    const Grid& rows = *preview_.rows;
    const int firstRow = rows.rowFrom(layout.firstLine);
    hints_ = {request_.decimalMark, markProvenBy(rows, firstRow, numberColumnsBeside(layout)),
              preview_.dialect.delimiter};
    NumberReader sample;
    const std::vector<int> valueColumns =
        layout.shape == Shape::Matrix ? layout.matrixColumns : std::vector{layout.column(Role::Value)};
    for (int row = firstRow; row < rows.size(); ++row) {
        for (const int column : valueColumns) static_cast<void>(sample.read(rows[row].cell(column), 1));
    }
    // The first rows nearly always show the decimal mark. If later ones show another, all are read again.
    preview_.decimalMark = sample.bestMark(hints_);
    std::optional<FlowTable> table = readWithMark(progress);
    if (!table) table = readWithMark(progress);
    if (!table) throw TableError(Message::tr("The file changed while it was being read. Read it again."));
    return std::move(*table);
}

std::optional<FlowTable> PairTable::readWithMark(const ReadProgress& progress) {
    const Layout& layout = preview_.layout;
    const bool isMatrix = layout.shape == Shape::Matrix;
    const std::unique_ptr<RowReader> rows = table_.read(progress);
    Volumes volumes(request_, kind_, preview_.decimalMark);
    Remarks remarks;
    const FlowPass pass{*rows, layout, request_, volumes, remarks};
    FlowTable table = isMatrix ? readFlowMatrix(pass) : readFlowList(pass);
    const int value = layout.column(Role::Value);
    volumes.numbers().check(hints_,
                            isMatrix || value < 0 ? Message::tr("the matrix", "stands in other messages")
                                                  : layout.describe(value),
                            remarks);
    preview_.dialect = rows->dialect();
    preview_.decimalMark = volumes.numbers().bestMark(hints_);
    if (volumes.numbers().differsWith(preview_.decimalMark)) return std::nullopt;
    volumes.report(remarks);
    for (auto& [id, name] : rows->names()) {
        if (const int label = table.find(id); label >= 0) table.labels[label].name = std::move(name);
    }
    for (Remark& remark : rows->remarks()) remarks_.push_back(std::move(remark));
    for (Remark& remark : remarks) remarks_.push_back(std::move(remark));
    return table;
}

}  // namespace waypost::io
