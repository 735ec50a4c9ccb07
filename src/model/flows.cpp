#include "model/message.h"

#include <waypost/error.h>
#include <waypost/flows.h>

#include <algorithm>
#include <map>

namespace waypost {
namespace {

enum class Repeats { Add, Overwrite };

void checkEnds(const Flow& flow, int siteCount) {
    if (std::min(flow.origin, flow.destination) < 0 || std::max(flow.origin, flow.destination) >= siteCount) {
        throw InputError(Message::tr("A flow names a site that the study does not have."));
    }
}

std::shared_ptr<const Flows::Row> tidyRow(Flows::Row row, Repeats repeats) {
    if (!std::ranges::is_sorted(row, {}, &Flow::destination)) {
        std::ranges::stable_sort(row, {}, &Flow::destination);
    }
    std::size_t kept = 0;
    for (const Flow& flow : row) {
        if (kept > 0 && row[kept - 1].destination == flow.destination) {
            row[kept - 1].volume = flow.volume + (repeats == Repeats::Add ? row[kept - 1].volume : 0);
        } else {
            row[kept++] = flow;
        }
    }
    row.resize(kept);
    std::erase_if(row, [](const Flow& flow) { return flow.volume == 0; });
    if (row.empty()) return nullptr;
    row.shrink_to_fit();
    return std::make_shared<const Flows::Row>(std::move(row));
}

std::vector<Flows::Row> groupByOrigin(int siteCount, std::span<const Flow> flows) {
    std::vector<Flows::Row> rows(siteCount);
    for (const Flow& flow : flows) {
        checkEnds(flow, siteCount);
        rows[flow.origin].push_back(flow);
    }
    return rows;
}

}  // namespace

Flows::Flows(int siteCount) : rows_(siteCount) {}

Flows::Flows(int siteCount, std::span<const Flow> flows) : Flows(groupByOrigin(siteCount, flows)) {}

Flows::Flows(std::vector<std::vector<Flow>> rows) : rows_(rows.size()) {
    for (int origin = 0; origin < siteCount(); ++origin) {
        for (Flow& flow : rows[origin]) {
            flow.origin = origin;
            checkEnds(flow, siteCount());
        }
        rows_[origin] = tidyRow(std::move(rows[origin]), Repeats::Add);
    }
}

std::size_t Flows::count() const {
    std::size_t cells = 0;
    for (const auto& row : rows_) cells += row ? row->size() : 0;
    return cells;
}

std::span<const Flow> Flows::from(int origin) const {
    const auto& row = rows_.at(origin);
    return row ? std::span<const Flow>(*row) : std::span<const Flow>();
}

double Flows::volume(int origin, int destination) const {
    const std::span<const Flow> row = from(origin);
    const auto found = std::ranges::lower_bound(row, destination, {}, &Flow::destination);
    return found != row.end() && found->destination == destination ? found->volume : 0;
}

void Flows::set(std::span<const Flow> cells) {
    std::map<int, Row> edited;
    for (const Flow& cell : cells) {
        checkEnds(cell, siteCount());
        const auto [row, isNew] = edited.try_emplace(cell.origin);
        if (isNew && rows_[cell.origin]) row->second = *rows_[cell.origin];
        row->second.push_back(cell);
    }
    for (auto& [origin, row] : edited) rows_[origin] = tidyRow(std::move(row), Repeats::Overwrite);
}

Flows Flows::renumbered(std::span<const int> newIndex, int newSiteCount) const {
    std::vector<Row> rows(newSiteCount);
    for (int origin = 0; origin < siteCount(); ++origin) {
        if (newIndex[origin] < 0) continue;
        Row& row = rows.at(newIndex[origin]);
        row.reserve(row.size() + from(origin).size());
        for (const Flow& flow : from(origin)) {
            const int destination = newIndex[flow.destination];
            if (destination >= 0) row.push_back({newIndex[origin], destination, flow.volume});
        }
    }
    return Flows(std::move(rows));
}

bool Flows::operator==(const Flows& other) const {
    return std::ranges::equal(rows_, other.rows_,
                              [](const auto& a, const auto& b) { return a == b || (a && b && *a == *b); });
}

}  // namespace waypost
