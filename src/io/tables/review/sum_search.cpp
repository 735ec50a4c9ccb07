#include "io/tables/review/sum_search.h"

#include "io/tables/review/steps.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace waypost::io {
namespace {

/// A row or a column, added up in a few buckets. The sketch of a sum is the sum of the sketches.
struct Sketch {
    static constexpr std::size_t buckets = 4;

    std::array<double, buckets> sums{};

    [[nodiscard]] double total() const { return sums[0] + sums[1] + sums[2] + sums[3]; }
};

/// The rows or the columns that hold something, in the order of the table.
class RunSearch {
public:
    RunSearch(const SumScope& scope, const std::vector<Sketch>& sketches, bool ofRows)
        : scope_(scope), sketches_(sketches) {
        for (int label = 0; label < scope.table.size(); ++label) {
            if (scope.isPart[label] != 0 && sketches[label].total() > 0) order_.push_back(label);
        }
        if (ofRows)
            std::ranges::stable_sort(order_, {},
                                     [&](int label) { return scope.table.rows[label].front().line; });
        for (const int label : order_) {
            Sketch next = before_.back();
            for (std::size_t bucket = 0; bucket < Sketch::buckets; ++bucket)
                next.sums[bucket] += sketches[label].sums[bucket];
            before_.push_back(next);
            totals_.push_back(next.total());
        }
    }

    void addTo(std::vector<SupposedSum>& found) const {
        constexpr int mostForAnyRun = 400;
        constexpr std::size_t mostFound = 5000;
        const int count = static_cast<int>(order_.size());
        for (int place = 0; place < count && found.size() < mostFound; ++place) {
            const double own = sketches_[order_[place]].total();
            const int start = nearest(totals_[place] - own);
            if (tryRun(place, start, place, found) ||
                tryRun(place, place + 1, nearest(totals_[place + 1] + own), found))
                continue;
            // The regions may also stand together, above or below all their towns.
            for (int first = 0, end = 0; first < count && count <= mostForAnyRun; ++first) {
                while (end < count && totals_[end] + totals_[end + 1] < 2 * (totals_[first] + own)) ++end;
                if (end > first + 1 && (place < first || place >= end) && tryRun(place, first, end, found))
                    break;
            }
        }
    }

private:
    [[nodiscard]] int nearest(double total) const {
        auto above = std::ranges::lower_bound(totals_, total);
        if (above == totals_.end() || (above != totals_.begin() && total - *(above - 1) < *above - total))
            --above;
        return static_cast<int>(above - totals_.begin());
    }

    bool tryRun(int place, int first, int end, std::vector<SupposedSum>& found) const {
        const bool follows = place >= end;
        if (end <= first || (end == first + 1 && scope_.sumsFollow != follows)) return false;
        const Sketch& own = sketches_[order_[place]];
        for (std::size_t bucket = 0; bucket < Sketch::buckets; ++bucket) {
            const double sum = before_[end].sums[bucket] - before_[first].sums[bucket];
            if (std::abs(own.sums[bucket] - sum) > 0.003 * sum + 1e-9 * totals_.back()) return false;
        }
        const bool isNeighbour = place == end || place + 1 == first;
        found.push_back({order_[place],
                         {order_.begin() + first, order_.begin() + end},
                         follows,
                         (isNeighbour ? 1 : 2) * std::log2(order_.size())});
        return true;
    }

    const SumScope& scope_;
    const std::vector<Sketch>& sketches_;
    std::vector<int> order_;
    std::vector<Sketch> before_{1};  // The sum of all before each place.
    std::vector<double> totals_{0.0};
};

/// Tries to take parts off a row or column until nothing is left, the largest first.
class SubsetSearch {
public:
    SubsetSearch(const SumScope& scope, bool ofRows)
        : scope_(scope), size_(scope.table.labels.size()), cells_(size_ * size_), totals_(size_) {
        for (int origin = 0; origin < scope.table.size(); ++origin) {
            for (const FlowTable::Entry& entry : scope.table.rows[origin]) {
                const int label = ofRows ? origin : entry.destination;
                const int line = ofRows ? entry.destination : origin;
                if (scope.isPart[label] == 0 || scope.isLine[line] == 0 || entry.volume < 0) continue;
                cells_[label * size_ + line] += entry.volume;
                totals_[label] += entry.volume;
            }
        }
    }

    void addTo(std::vector<SupposedSum>& found) {
        for (int label = 0; label < scope_.table.size(); ++label) {
            if (totals_[label] > 0 && prepare(label) && takeFrom(0)) {
                std::ranges::sort(taken_);
                found.push_back(
                    {label, taken_, label > taken_.back(),
                     std::log2(size_) + std::min<double>(static_cast<double>(parts_.size()), 20)});
            }
        }
    }

private:
    [[nodiscard]] double cell(int label, std::size_t line) const { return cells_[label * size_ + line]; }

    /// False if too few labels fit within this one.
    bool prepare(int label) {
        constexpr int stepsForEach = 300;
        steps_ = stepsForEach;
        left_.resize(size_);
        slack_.resize(size_);
        for (std::size_t line = 0; line < size_; ++line) {
            left_[line] = cell(label, line);
            const bool isBlankCorner = std::cmp_equal(line, label) && left_[line] == 0;
            slack_[line] =
                isBlankCorner ? HUGE_VAL : roundingOf(left_[line], 3, left_[line] != std::trunc(left_[line]));
        }
        parts_.clear();
        taken_.clear();
        for (int part = 0; part < scope_.table.size(); ++part) {
            if (part != label && totals_[part] > 0 && totals_[part] < totals_[label] && fits(part))
                parts_.push_back(part);
        }
        if (parts_.size() < 2) return false;
        std::ranges::stable_sort(parts_, std::greater{}, [&](int part) { return totals_[part]; });
        available_.assign((parts_.size() + 1) * size_, 0);
        for (std::size_t index = parts_.size(); index-- > 0;) {
            for (std::size_t line = 0; line < size_; ++line) {
                available_[index * size_ + line] =
                    available_[(index + 1) * size_ + line] + cell(parts_[index], line);
            }
        }
        return true;
    }

    [[nodiscard]] bool fits(int part) const {
        for (std::size_t line = 0; line < size_; ++line) {
            if (cell(part, line) > left_[line] + slack_[line]) return false;
        }
        return true;
    }

    bool takeFrom(std::size_t index) {
        bool isUsedUp = true;
        for (std::size_t line = 0; line < size_; ++line) {
            if (left_[line] > available_[index * size_ + line] + slack_[line]) return false;
            isUsedUp = isUsedUp && left_[line] <= slack_[line];
        }
        if (isUsedUp) return taken_.size() >= 2;
        if (--steps_ < 0 || index == parts_.size()) return false;
        const int part = parts_[index];
        if (fits(part)) {
            for (std::size_t line = 0; line < size_; ++line) left_[line] -= cell(part, line);
            taken_.push_back(part);
            if (takeFrom(index + 1)) return true;
            taken_.pop_back();
            for (std::size_t line = 0; line < size_; ++line) left_[line] += cell(part, line);
        }
        return takeFrom(index + 1);
    }

    const SumScope& scope_;
    std::size_t size_;
    std::vector<double> cells_;  // A run of lines for each label.
    std::vector<double> totals_;

    // For the label in hand.
    std::vector<int> parts_;
    std::vector<int> taken_;
    std::vector<double> left_;
    std::vector<double> slack_;
    std::vector<double> available_;  // What the parts from each on hold together.
    int steps_ = 0;
};

}  // namespace

std::vector<SupposedSum> findSupposedSums(const SumScope& scope) {
    constexpr int mostForAnySubset = 64;
    const FlowTable& table = scope.table;
    std::vector<Sketch> rows(table.size());
    std::vector<Sketch> columns(table.size());
    for (int origin = 0; origin < table.size(); ++origin) {
        const bool isLine = scope.isLine[origin] != 0;
        for (const FlowTable::Entry& entry : table.rows[origin]) {
            if (isLine) columns[entry.destination].sums[origin % Sketch::buckets] += entry.volume;
            if (scope.isLine[entry.destination] != 0)
                rows[origin].sums[entry.destination % Sketch::buckets] += entry.volume;
        }
    }
    std::vector<SupposedSum> found;
    for (const bool ofRows : {false, true}) {
        RunSearch(scope, ofRows ? rows : columns, ofRows).addTo(found);
        if (table.size() <= mostForAnySubset) SubsetSearch(scope, ofRows).addTo(found);
    }
    return found;
}

}  // namespace waypost::io
