#pragma once

#include "io/tables/reading/body.h"
#include "io/tables/reading/flow_table.h"

// One pass over a table of flows, holding nothing but the flows themselves.
namespace waypost::io {

struct FlowPass {
    RowReader& rows;
    const Layout& layout;
    const TableRequest& request;
    Volumes& volumes;
    Remarks& remarks;
};

[[nodiscard]] FlowTable readFlowList(const FlowPass& pass);
[[nodiscard]] FlowTable readFlowMatrix(const FlowPass& pass);

}  // namespace waypost::io
