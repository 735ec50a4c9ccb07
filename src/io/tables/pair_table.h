#pragma once

#include "io/tables/cells/numbers.h"
#include "io/tables/opened_table.h"
#include "io/tables/reading/flow_table.h"

namespace waypost::io {

/// Reads a list or a matrix with a figure for each pair of sites: flows, or distances.
class PairTable {
public:
    /// Opens the file and finds its layout. Fills the preview as it goes. Throws TableError and Stopped.
    PairTable(const TableRequest& request, TableKind kind, const KnownIds& siteIds,
              const std::stop_token& stop, TablePreview& preview, Remarks& remarks);

    /// The figures as they were written, totals included.
    [[nodiscard]] FlowTable read(const ReadProgress& progress);

    [[nodiscard]] const MarkHints& markHints() const { return hints_; }

private:
    /// Empty if the rows showed another decimal mark than the preview's, which is then set to it.
    [[nodiscard]] std::optional<FlowTable> readWithMark(const ReadProgress& progress);

    const TableRequest& request_;
    TableKind kind_;
    TablePreview& preview_;
    Remarks& remarks_;
    OpenedTable table_;
    MarkHints hints_;
};

}  // namespace waypost::io
