#include "model/message.h"

#include <waypost/error.h>
#include <waypost/flows.h>

#include <algorithm>
#include <atomic>
#include <functional>
#include <map>
#include <mutex>

namespace waypost {
namespace {

enum class Repeats { Add, Overwrite };

void checkEnds(const Flow& flow, int siteCount) {
    if (std::min(flow.origin, flow.destination) < 0 || std::max(flow.origin, flow.destination) >= siteCount) {
        throw InputError(Message::tr("A flow names a site that the study does not have."));
    }
}

Flows::Row tidyRow(Flows::Row row, Repeats repeats) {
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
    row.shrink_to_fit();
    return row;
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

/// A row, or the way to make it when it is first read.
class Flows::SharedRow {
public:
    explicit SharedRow(Row row) : row_(std::move(row)), made_(true) {}
    explicit SharedRow(std::function<Row()> make) : make_(std::move(make)) {}

    [[nodiscard]] bool isMade() const { return made_.load(std::memory_order_acquire); }

    [[nodiscard]] const Row& cells() const {
        if (isMade()) return row_;
        const std::scoped_lock lock(mutex_);
        if (make_) row_ = make_();
        make_ = nullptr;
        made_.store(true, std::memory_order_release);
        return row_;
    }

private:
    mutable Row row_;
    mutable std::atomic<bool> made_ = false;
    mutable std::mutex mutex_;
    mutable std::function<Row()> make_;
};

Flows::Flows(int siteCount) : rows_(siteCount) {}

Flows::Flows(int siteCount, std::span<const Flow> flows) : Flows(groupByOrigin(siteCount, flows)) {}

Flows::Flows(std::vector<std::vector<Flow>> rows) : rows_(rows.size()) {
    for (int origin = 0; origin < siteCount(); ++origin) {
        for (Flow& flow : rows[origin]) {
            flow.origin = origin;
            checkEnds(flow, siteCount());
        }
        if (rows[origin].empty()) continue;
        rows_[origin] = std::make_shared<SharedRow>(tidyRow(std::move(rows[origin]), Repeats::Add));
    }
}

std::size_t Flows::count() const {
    std::size_t cells = 0;
    for (const auto& row : rows_) cells += row ? row->cells().size() : 0;
    return cells;
}

std::span<const Flow> Flows::from(int origin) const {
    const auto& row = rows_.at(origin);
    return row ? std::span<const Flow>(row->cells()) : std::span<const Flow>();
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
        edited[cell.origin].push_back(cell);
    }
    for (auto& [origin, changes] : edited) {
        std::shared_ptr<const SharedRow>& row = rows_[origin];
        const std::function<Row()> make = [before = row, added = std::move(changes)] {
            Row all = before ? before->cells() : Row();
            all.insert(all.end(), added.begin(), added.end());
            return tidyRow(std::move(all), Repeats::Overwrite);
        };
        row = row && !row->isMade() ? std::make_shared<SharedRow>(make) : std::make_shared<SharedRow>(make());
    }
}

Flows Flows::renumbered(std::span<const int> newIndex, int newSiteCount) const {
    std::vector<std::vector<std::shared_ptr<const SharedRow>>> sources(newSiteCount);
    for (int origin = 0; origin < siteCount(); ++origin) {
        if (newIndex[origin] < 0) continue;
        checkEnds({newIndex[origin], newIndex[origin]}, newSiteCount);
        if (rows_[origin]) sources[newIndex[origin]].push_back(rows_[origin]);
    }

    Flows moved(newSiteCount);
    const auto places = std::make_shared<const std::vector<int>>(newIndex.begin(), newIndex.end());
    for (int origin = 0; origin < newSiteCount; ++origin) {
        if (sources[origin].empty()) continue;
        moved.rows_[origin] =
            std::make_shared<SharedRow>([origin, places, rows = std::move(sources[origin])] {
                Row row;
                row.reserve(rows.front()->cells().size());
                for (const auto& source : rows) {
                    for (const Flow& flow : source->cells()) {
                        const int destination = (*places)[flow.destination];
                        if (destination >= 0) row.push_back({origin, destination, flow.volume});
                    }
                }
                return tidyRow(std::move(row), Repeats::Add);
            });
    }
    return moved;
}

bool Flows::operator==(const Flows& other) const {
    if (siteCount() != other.siteCount()) return false;
    for (int origin = 0; origin < siteCount(); ++origin) {
        if (rows_[origin] != other.rows_[origin] && !std::ranges::equal(from(origin), other.from(origin))) {
            return false;
        }
    }
    return true;
}

}  // namespace waypost
