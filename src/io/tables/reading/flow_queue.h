#pragma once

#include "io/tables/reading/flow_table.h"

namespace waypost::io {

/// Adds a list's flows to the table a few hundred rows late.
///
/// With many sites, finding an id and storing a flow each wait for memory longer than a row takes to parse.
/// In batches those waits overlap.
class FlowQueue {
public:
    explicit FlowQueue(FlowTable& table) : table_(table) {}

    /// Makes labels of ids that are new. Throws TableError past the limits.
    void push(std::string_view origin, std::string_view destination, double volume, int line);

    /// Brings the table's labels and flows up to date.
    void flush();

    /// The same, and marks each label as an origin or a destination.
    void finish();

private:
    struct Queued {
        std::size_t originEnd = 0;  // In ids_, which holds the origin and then the destination.
        std::size_t destinationEnd = 0;
        int origin = 0;
        FlowTable::Entry entry;
    };

    FlowTable& table_;
    std::vector<char> ids_;
    std::vector<Queued> queued_;
    std::vector<bool> isOrigin_;  // Unlike the labels, these stay in the cache.
    std::vector<bool> isDestination_;
};

}  // namespace waypost::io
