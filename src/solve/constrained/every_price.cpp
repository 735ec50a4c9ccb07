#include "solve/constrained/every_price.h"

#include "solve/constrained/conflict.h"
#include "solve/constrained/sweep.h"
#include "solve/constrained/tree_search.h"
#include "solve/core/parallel.h"
#include "solve/core/upper_hull.h"

#include <algorithm>
#include <atomic>

namespace waypost::constrained {
namespace {

/// Eisner and Severance's method: where two neighbouring corners of the hull tie, a search either finds a
/// corner between them or proves that there is none.
class PriceSearches {
public:
    PriceSearches(const Problem& problem, RegimeAxis axis, const Control& control)
        : program_(problem), axis_(axis), control_{control.stop, control.deadline, 1}, outer_(control) {
        program_.objective.byCost = axis == RegimeAxis::Margin;
    }

    Regimes run() {
        Program lightest = program_;
        lightest.objective = {{1, 0}, byCost(), true};
        TreeSearch first(lightest);
        first.run(control_, firstEffort);
        while (!first.best() && !first.finished() && !control_.shouldStop())
            first.run(control_, effort_ *= 2);
        if (first.proven() && !first.best()) throw conflictOf(program_, control_);
        if (!first.best())
            return {.axis = axis_, .scale = program_.problem.scale(), .proven = false, .found = false};

        corners_ = {cornerOf(*first.best())};
        const int least = corners_.front().size();
        const int most = static_cast<int>(largestNetwork(program_, control_).limit);
        for (const Polish polish : {Polish::None, Polish::Annealed}) {
            sweepSizes(program_, least, most, polish, control_, [&](const Solution& found) {
                corners_.push_back(cornerOf(found));
                keepHull(corners_);
            });
        }
        bool proven = false;
        for (effort_ = firstEffort; !proven && !beyondProof_ && !control_.shouldStop();) {
            first.run(control_, effort_);
            corners_.push_back(cornerOf(*first.best()));
            keepHull(corners_);
            const Pass pass = probeBreakpoints();
            proven = pass == Pass::Proven && first.proven() && (!byCost() || shrinkCorners());
            if (pass != Pass::FoundMore) effort_ = std::min(4 * effort_, lastEffort);
        }
        return regimesFrom(cornerOf(*first.best()), proven);
    }

private:
    static constexpr std::int64_t firstEffort = 4'000'000;
    static constexpr std::int64_t lastEffort = std::int64_t{1} << 50;

    enum class Pass { Proven, FoundMore, Unfinished };

    struct Corner {
        std::vector<int> sites;
        Amount benefit = 0;
        Amount weight = 0;
        Amount cost = 0;
        std::optional<Rate> bestAt;  ///< A price at which no network beats it.

        [[nodiscard]] int size() const { return static_cast<int>(sites.size()); }
    };

    [[nodiscard]] bool byCost() const { return axis_ == RegimeAxis::Margin; }

    [[nodiscard]] Corner cornerOf(const Solution& found) const {
        return {program_.sitesOf(found.openings, 0), found.benefits.front(),
                byCost() ? found.cost : found.size, found.cost};
    }

    /// Returns the best network found, and whether it is proven.
    std::pair<Corner, bool> search(const Program& program, const Corner& start) {
        TreeSearch tree(program);
        tree.suggest(program.openingsOf(start.sites));
        tree.run(control_, effort_);
        if (tree.finished() && !tree.proven()) beyondProof_ = true;
        return {cornerOf(tree.best().value()), tree.proven()};
    }

    Pass probeBreakpoints() {
        const int count = static_cast<int>(corners_.size());
        std::vector<std::optional<Corner>> found(count + 1);
        std::atomic<int> proven = 0;
        // The last probe is of the first corner, which must be the best of all that are as light.
        forEachInParallel(count + 1, threadCount(outer_), [&](int index) {
            if (control_.shouldStop()) return;
            const bool isFirst = index == count;
            const Corner& corner = corners_[isFirst ? 0 : index];
            Program probe = program_;
            if (isFirst) {
                probe.stages = {{byCost() ? Stage::Limit::Budget : Stage::Limit::Size, corner.weight}};
            } else {
                probe.objective.price = priceAfter(corners_, index);
            }
            const Rate price = probe.objective.price;
            const bool known = isFirst
                                   ? provenLightest_ == corner.weight
                                   : corner.bestAt && !(*corner.bestAt < price) && !(price < *corner.bestAt);
            const auto outcome = known ? std::pair(Corner{corner}, true) : search(probe, corner);
            const Rate step = slopeBetween(corner, outcome.first);
            if (price.surplus(step.benefit, step.weight) > 0) {
                found[index] = outcome.first;
            } else if (outcome.second) {
                found[index] = Corner{.weight = -1, .bestAt = price};
                ++proven;
            }
        });

        bool foundMore = false;
        for (int index = 0; index <= count; ++index) {
            std::optional<Corner>& outcome = found[index];
            if (!outcome) continue;
            if (outcome->weight >= 0) {
                corners_.push_back(std::move(*outcome));
                foundMore = true;
            } else if (index < count) {
                corners_[index].bestAt = outcome->bestAt;
            } else {
                provenLightest_ = corners_.front().weight;
            }
        }
        keepHull(corners_);
        if (outer_.progress) outer_.progress(proven, count + 1);
        return foundMore ? Pass::FoundMore : proven == count + 1 ? Pass::Proven : Pass::Unfinished;
    }

    /// Networks of different sizes can share a corner's cost and benefit, and the smallest is wanted.
    bool shrinkCorners() {
        std::vector<Corner> smallest = corners_;
        std::atomic<bool> proven = true;
        forEachInParallel(static_cast<int>(corners_.size()), threadCount(outer_), [&](int index) {
            if (control_.shouldStop()) return proven.store(false);
            Program probe = program_;
            probe.objective = {priceWithin(corners_, index), true, true};
            const auto outcome = search(probe, corners_[index]);
            if (outcome.first.weight == corners_[index].weight) smallest[index].sites = outcome.first.sites;
            if (!outcome.second) proven = false;
        });
        corners_ = std::move(smallest);
        return proven;
    }

    /// At a margin of zero the benefit does not count, so the cheapest network comes first even if one as
    /// cheap earns more.
    Regimes regimesFrom(const Corner& lightest, bool proven) {
        if (byCost() && lightest.weight == corners_.front().weight &&
            lightest.size() < corners_.front().size()) {
            corners_.insert(corners_.begin(), lightest);
        }
        Regimes regimes{axis_, program_.problem.scale(), {}, proven};
        std::vector<int> before;
        for (Corner& corner : corners_) {
            Regime& regime = regimes.list.emplace_back(Regime{corner.size(), corner.benefit, corner.cost});
            std::ranges::set_difference(corner.sites, before, std::back_inserter(regime.added));
            std::ranges::set_difference(before, corner.sites, std::back_inserter(regime.removed));
            before = std::move(corner.sites);
        }
        return regimes;
    }

    Program program_;
    RegimeAxis axis_;
    Control control_;  ///< For one search, on one thread.
    const Control& outer_;
    std::vector<Corner> corners_;
    Amount provenLightest_ = -1;
    std::int64_t effort_ = firstEffort;
    std::atomic<bool> beyondProof_ = false;
};

}  // namespace

Regimes findEveryPrice(const Problem& problem, RegimeAxis axis, const Control& control) {
    return PriceSearches(problem, axis, control).run();
}

}  // namespace waypost::constrained
