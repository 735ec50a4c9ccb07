#include "io/tables/reading/flow_queue.h"

namespace waypost::io {

void FlowQueue::push(std::string_view origin, std::string_view destination, double volume, int line) {
    constexpr std::size_t batchBytes = 4096;
    table_.expect(origin);
    table_.expect(destination);
    const std::size_t originEnd = ids_.size() + origin.size();
    ids_.insert(ids_.end(), origin.begin(), origin.end());
    ids_.insert(ids_.end(), destination.begin(), destination.end());
    queued_.push_back({originEnd, ids_.size(), 0, {0, line, volume}});
    if (ids_.size() >= batchBytes) flush();
}

void FlowQueue::flush() {
    std::size_t start = 0;
    const auto labelUpTo = [&](std::size_t end, int line) {
        const std::string_view id(ids_.data() + start, end - start);
        start = end;
        const int label = table_.find(id);
        return label >= 0 ? label : table_.add(id, line);
    };
    for (Queued& flow : queued_) {
        flow.origin = labelUpTo(flow.originEnd, flow.entry.line);
        flow.entry.destination = labelUpTo(flow.destinationEnd, flow.entry.line);
    }
    isOrigin_.resize(table_.size());
    isDestination_.resize(table_.size());
    for (const Queued& flow : queued_) {
        isOrigin_[flow.origin] = true;
        isDestination_[flow.entry.destination] = true;
        table_.addFlow(flow.origin, flow.entry.destination, flow.entry.volume, flow.entry.line);
    }
    ids_.clear();
    queued_.clear();
}

void FlowQueue::finish() {
    flush();
    for (int label = 0; label < table_.size(); ++label) {
        table_.labels[label].isOrigin = isOrigin_[label];
        table_.labels[label].isDestination = isDestination_[label];
    }
}

}  // namespace waypost::io
