#include "io/tables/reading/flow_table.h"

#include "io/tables/cells/text.h"
#include "io/tables/limits.h"

namespace waypost::io {
namespace {

// FNV-1a, with the high bits folded down: ids are short, and differ in their last characters.
std::uint32_t hashOf(std::string_view id) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char c : id) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    return static_cast<std::uint32_t>((hash * 0x9E3779B97F4A7C15) >> 32);
}

}  // namespace

int FlowTable::find(std::string_view id) const {
    const std::uint32_t hash = hashOf(id);
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t slot = hash & mask; slots_[slot].label >= 0; slot = (slot + 1) & mask) {
        if (slots_[slot].hash == hash && labels[slots_[slot].label].id == id) return slots_[slot].label;
    }
    return -1;
}

void FlowTable::index(int label) {
    const std::uint32_t hash = hashOf(labels[label].id);
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = hash & mask;
    while (slots_[slot].label >= 0) slot = (slot + 1) & mask;
    slots_[slot] = {hash, label};
}

int FlowTable::addUnlabelled(std::string description, int line) {
    if (labels.size() >= limits::sites) {
        throw TableError("There are more than " + counted(limits::sites, "site") + ", which is the limit.",
                         {line});
    }
    labels.push_back({.id = std::move(description), .line = line, .isUnlabelled = true});
    rows.emplace_back();
    return size() - 1;
}

int FlowTable::add(std::string_view id, int line) {
    if (id.size() > limits::idBytes) {
        throw TableError(inQuotes(id) + " is too long for an id. A quote may be left open.", {line});
    }
    const int label = addUnlabelled(std::string(id), line);
    labels.back().isUnlabelled = false;
    if (3 * labels.size() > slots_.size()) {
        slots_.assign(4 * slots_.size(), {});
        for (int earlier = 0; earlier < label; ++earlier) {
            if (!labels[earlier].isUnlabelled) index(earlier);
        }
    }
    index(label);
    return label;
}

void FlowTable::redirect(const std::vector<int>& target) {
    for (std::vector<Entry>& row : rows) {
        for (Entry& entry : row) entry.destination = target[entry.destination];
        std::erase_if(row, [](const Entry& entry) { return entry.destination < 0; });
    }
    for (int label = 0; label < size(); ++label) {
        if (target[label] == label) continue;
        if (target[label] >= 0) {
            Label& kept = labels[target[label]];
            kept.isOrigin = kept.isOrigin || labels[label].isOrigin;
            kept.isDestination = kept.isDestination || labels[label].isDestination;
            if (kept.name.empty()) kept.name = labels[label].name;
            rows[target[label]].insert(rows[target[label]].end(), rows[label].begin(), rows[label].end());
        }
        labels[label].isDropped = true;
        rows[label] = std::vector<Entry>();
    }
}

}  // namespace waypost::io
