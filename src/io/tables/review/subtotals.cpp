#include "io/tables/cells/vocabulary.h"
#include "io/tables/formats/bytes.h"
#include "io/tables/review/steps.h"
#include "io/tables/review/sum_search.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace waypost::io {
namespace {

/// What a label and its supposed parts hold in one line across them.
struct LineSums {
    double own = 0;
    double sum = 0;
    double largest = 0;
    int terms = 0;
    bool hasFractions = false;

    void add(double volume, bool isOwn) {
        hasFractions = hasFractions || volume != std::trunc(volume);
        (isOwn ? own : sum) += volume;
        if (isOwn) return;
        largest = std::max(largest, volume);
        ++terms;
    }
};

/// How unlikely it is that a label agrees with the sum of some others by chance.
class Evidence {
public:
    void see(const LineSums& line, bool isOwnLine, bool hasOnePart) {
        // A region's flow to itself may be left blank.
        if (isOwnLine && line.own == 0) {
            skipsOwnLine_ = true;
            return;
        }
        const double error = std::abs(line.own - line.sum);
        refuted_ = refuted_ || error > roundingOf(line.sum, line.terms, line.hasFractions);
        if (refuted_ || line.sum <= 0) return;
        // Where mail is in proportion to size, a site as large as two others is their sum in every line.
        const double pattern = line.terms > 1 ? line.largest / line.sum : line.sum;
        if (std::abs(pattern - std::exchange(lastPattern_, pattern)) < 0.002) return;
        ++lines_;
        addsUp_ = addsUp_ || line.terms > 1 || hasOnePart;
        // Round numbers agree more easily.
        double step = line.hasFractions ? 0.01 : 1;
        while (!line.hasFractions && step < line.sum && std::fmod(line.sum, 10 * step) == 0) step *= 10;
        bits_ += std::max(0.0, std::log2(line.sum / (2 * std::max(error, step))));
    }

    [[nodiscard]] bool convinces(double bitsSearched) const {
        constexpr double bitsNeeded = 14;
        return !refuted_ && addsUp_ && lines_ >= 2 &&
               bits_ >= (skipsOwnLine_ ? 2 : 1) * bitsNeeded + bitsSearched;
    }

private:
    bool refuted_ = false;
    bool addsUp_ = false;
    bool skipsOwnLine_ = false;
    int lines_ = 0;
    double bits_ = 0;
    double lastPattern_ = -1;
};

/// Sums for a few of many places, which are cleared without visiting the rest.
class SparseSums {
public:
    explicit SparseSums(std::size_t size) : sums_(size), isUsed_(size) {}

    LineSums& at(int place) {
        if (!isUsed_[place]) used_.push_back(place);
        isUsed_[place] = true;
        return sums_[place];
    }

    template <class Visitor>
    void drain(const Visitor& visit) {
        for (const int place : used_) {
            visit(place, sums_[place]);
            sums_[place] = {};
            isUsed_[place] = false;
        }
        used_.clear();
    }

private:
    std::vector<LineSums> sums_;
    std::vector<bool> isUsed_;
    std::vector<int> used_;
};

class SubtotalFinder {
public:
    explicit SubtotalFinder(const Review& review)
        : review_(review), table_(review.table), scope_{review.table} {
        const bool isSquare =
            review.isMatrix() && std::ranges::count_if(table_.labels, &Label::isTwoSided) >= 3;
        for (const Label& label : table_.labels) {
            const bool isPart =
                !label.isDropped && !label.isUnlabelled && totalNameOf(label.id) == TotalName::No;
            scope_.isPart.push_back(isPart ? 1 : 0);
            // A share or a rank beside a matrix does not add up.
            scope_.isLine.push_back(isPart && (!isSquare || label.isTwoSided()) ? 1 : 0);
        }
    }

    void run() {
        // Each round finds one level, such as the districts and then the regions.
        constexpr int mostRounds = 8;
        for (int round = 0; round < mostRounds; ++round) {
            throwIfStopped(review_.stop);
            const std::vector<SupposedSum> sums = disjointOf(findSupposedSums(scope_));
            if (sums.empty()) break;
            judge(sums);
        }
        report();
    }

private:
    /// As many as can be tested in one pass, the smallest first.
    [[nodiscard]] std::vector<SupposedSum> disjointOf(std::vector<SupposedSum> sums) const {
        std::ranges::stable_sort(sums, {}, [](const SupposedSum& sum) { return sum.parts.size(); });
        std::vector<bool> isUsed(table_.size());
        std::vector<SupposedSum> chosen;
        for (SupposedSum& sum : sums) {
            if (isUsed[sum.label] || refuted_.contains({sum.label, sum.parts}) ||
                std::ranges::any_of(sum.parts, [&](int part) { return isUsed[part]; })) {
                continue;
            }
            isUsed[sum.label] = true;
            for (const int part : sum.parts) isUsed[part] = true;
            chosen.push_back(std::move(sum));
        }
        return chosen;
    }

    void weighColumns(const std::vector<SupposedSum>& sums, std::vector<Evidence>& evidence) const {
        std::vector<int> sumOf(table_.size(), -1);
        for (int index = 0; index < std::ssize(sums); ++index) {
            if (!table_.labels[sums[index].label].isDestination) continue;
            sumOf[sums[index].label] = index;
            for (const int part : sums[index].parts) sumOf[part] = index;
        }
        SparseSums lines(sums.size());
        for (int origin = 0; origin < table_.size(); ++origin) {
            if (scope_.isLine[origin] == 0) continue;
            for (const FlowTable::Entry& entry : table_.rows[origin]) {
                const int index = sumOf[entry.destination];
                if (index >= 0) lines.at(index).add(entry.volume, entry.destination == sums[index].label);
            }
            lines.drain([&](int index, const LineSums& line) {
                evidence[index].see(line, origin == sums[index].label, sums[index].parts.size() == 1);
            });
        }
    }

    void weighRow(const SupposedSum& sum, SparseSums& lines, Evidence& evidence) const {
        const auto add = [&](int origin) {
            for (const FlowTable::Entry& entry : table_.rows[origin]) {
                if (scope_.isLine[entry.destination] != 0)
                    lines.at(entry.destination).add(entry.volume, origin == sum.label);
            }
        };
        add(sum.label);
        for (const int part : sum.parts) add(part);
        lines.drain([&](int destination, const LineSums& line) {
            evidence.see(line, destination == sum.label, sum.parts.size() == 1);
        });
    }

    void judge(const std::vector<SupposedSum>& sums) {
        std::vector<Evidence> evidence(sums.size());
        weighColumns(sums, evidence);
        SparseSums lines(table_.size());
        for (std::size_t index = 0; index < sums.size(); ++index) {
            if (table_.labels[sums[index].label].isOrigin) weighRow(sums[index], lines, evidence[index]);
        }
        for (std::size_t index = 0; index < sums.size(); ++index) {
            const SupposedSum& sum = sums[index];
            if (!evidence[index].convinces(sum.bitsSearched)) {
                refuted_.emplace(sum.label, sum.parts);
                continue;
            }
            (review_.isListed(table_.labels[sum.label].id) ? listed_ : found_).push_back(sum.label);
            scope_.isPart[sum.label] = scope_.isLine[sum.label] = 0;
            if (!scope_.sumsFollow) scope_.sumsFollow = sum.followsParts;
        }
    }

    void report() {
        for (std::vector<int>* labels : {&found_, &listed_}) {
            if (labels->empty()) continue;
            std::ranges::sort(*labels);
            Lines lines;
            for (const int label : *labels) {
                lines.add(table_.rows[label].empty() ? table_.labels[label].line
                                                     : table_.rows[label].front().line);
            }
            review_.remarks.push_back(
                {lines, labels == &found_
                            ? Message::tr("Left out %1, which only adds up other flows.")
                                  .arg(review_.describe(*labels))
                            : Message::tr("The flows of %1 are the sums of other sites' flows, and so count "
                                          "twice. If those are regions, take them out of the site table.")
                                  .arg(review_.describe(*labels))});
        }
        table_.drop(found_);
    }

    const Review& review_;
    FlowTable& table_;
    SumScope scope_;
    std::set<std::pair<int, std::vector<int>>> refuted_;
    std::vector<int> found_;
    std::vector<int> listed_;
};

}  // namespace

void dropSubtotals(const Review& review) {
    if (review.table.size() > 3) SubtotalFinder(review).run();
}

}  // namespace waypost::io
