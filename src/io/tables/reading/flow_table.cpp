#include "io/tables/reading/flow_table.h"

#include "io/tables/cells/text.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <bit>
#include <numeric>

namespace waypost::io {
namespace {

constexpr std::size_t longestPackedId = 7;

/// A short id, such as a postcode, is its own key, so finding it reads nothing but the slot. A longer one is
/// hashed.
std::uint64_t slotKeyOf(std::string_view id) {
    if (id.size() > longestPackedId) return std::hash<std::string_view>{}(id) | std::uint64_t{1} << 63;
    std::uint64_t key = 1;
    for (const char c : id) key = key << 8 | static_cast<unsigned char>(c);
    return key;
}

std::size_t spread(std::uint64_t key) {
    return ((key ^ key >> 29) * 0x9E3779B97F4A7C15) >> 40;
}

}  // namespace

int FlowTable::find(std::string_view id) const {
    const std::uint64_t key = slotKeyOf(id);
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t slot = spread(key) & mask; slots_[slot].label >= 0; slot = (slot + 1) & mask) {
        const Slot& found = slots_[slot];
        if (found.key == key && (id.size() <= longestPackedId || labels[found.label].id == id)) {
            return found.label;
        }
    }
    return -1;
}

void FlowTable::expect([[maybe_unused]] std::string_view id) const {
#ifdef __GNUC__
    __builtin_prefetch(&slots_[spread(slotKeyOf(id)) & (slots_.size() - 1)]);
#endif
}

void FlowTable::index(int label) {
    const std::uint64_t key = slotKeyOf(labels[label].id);
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = spread(key) & mask;
    while (slots_[slot].label >= 0) slot = (slot + 1) & mask;
    slots_[slot] = {key, label};
}

int FlowTable::addUnlabelled(std::string description, int line) {
    if (labels.size() >= limits::sites) {
        throw TableError(
            Message::tr("There are more than %Ln site(s), which is the limit.", nullptr, limits::sites),
            {line});
    }
    labels.push_back({.id = std::move(description), .line = line, .isUnlabelled = true});
    rows.emplace_back();
    return size() - 1;
}

int FlowTable::add(std::string_view id, int line) {
    if (id.starts_with(uncalculatedFormula)) refuseUncalculatedFormula({line});
    if (id.size() > limits::idBytes) {
        throw TableError(Message::tr("%1 is too long for an id. A quote may be left open.").arg(inQuotes(id)),
                         {line});
    }
    const int label = addUnlabelled(std::string(id), line);
    labels.back().isUnlabelled = false;
    if (2 * labels.size() > slots_.size()) {
        slots_.assign(std::bit_ceil(2 * labels.size()), {});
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

void FlowTable::drop(const std::vector<int>& unwanted) {
    if (unwanted.empty()) return;
    std::vector<int> target = identity();
    for (const int label : unwanted) target[label] = -1;
    redirect(target);
}

std::vector<int> FlowTable::identity() const {
    std::vector<int> target(labels.size());
    std::iota(target.begin(), target.end(), 0);
    return target;
}

std::string qualifiedId(std::string_view id, std::string_view qualifier) {
    return std::string(id) + '/' + std::string(qualifier);
}

}  // namespace waypost::io
