#include "solve/constrained/every_size.h"

#include "solve/constrained/conflict.h"
#include "solve/constrained/presolve.h"
#include "solve/constrained/sweep.h"
#include "solve/constrained/tree_search.h"
#include "solve/core/parallel.h"
#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <mutex>
#include <numeric>

namespace waypost::constrained {
namespace {

/// Searches the sizes in passes of growing effort. A search sees only what the pass before left, so the order
/// within a pass, which follows the size on screen, does not change the outcome.
class SizeSearches {
public:
    SizeSearches(const Problem& problem, const Control& control, const FrontierWatcher& watcher)
        : program_(problem),
          control_{control.stop, control.deadline, 1},
          outer_(control),
          watcher_(watcher) {}

    Frontier run() {
        findFirstNetworks();
        if (watcher_.earlier) takeUp(*watcher_.earlier);
        if (!program_.problem.hasReach()) learnFromFrontierWithoutRules();
        publish();
        constexpr std::int64_t firstEffort = 4'000'000;
        constexpr std::int64_t lastEffort = std::int64_t{1} << 50;
        if (passEffort_ == 0) {
            polish();
            boundByPrices();
            if (!control_.shouldStop()) passEffort_ = firstEffort;
        }
        while (playPass(passEffort_) && !control_.shouldStop())
            passEffort_ = std::min(4 * passEffort_, lastEffort);
        Frontier frontier = publish();
        if (frontier.points().empty() && frontier.undecidedSizes().empty())
            throw conflictOf(program_, control_);
        return frontier;
    }

private:
    struct Size {
        std::shared_ptr<const PackedSites> sites;  ///< Null until an allowed network is known.
        Amount benefit = 0;
        Amount cost = 0;
        Amount bound = 0;
        bool noneAllowed = true;
        bool beyondProof = false;

        [[nodiscard]] bool isOpen() const {
            return !noneAllowed && !beyondProof && (!sites || benefit < bound);
        }
    };

    void findFirstNetworks() {
        const Extreme smallest = lightestNetwork(program_, false, control_);
        if (smallest.noneAllowed) throw conflictOf(program_, control_);
        const Extreme largest = largestNetwork(program_, control_);
        const int least = std::max(static_cast<int>(smallest.limit), program_.problem.smallestSize());
        const int most = std::min(static_cast<int>(largest.limit), program_.problem.largestSize());
        sizes_.resize(program_.siteCount() + 1, {.bound = static_cast<Amount>(program_.ceiling())});
        for (int size = least; size <= most; ++size) sizes_[size].noneAllowed = false;

        // Networks are kept as their differences from the order in which the sweep takes the sites.
        std::vector<int> sizeOnEntry(program_.siteCount(), program_.siteCount() + 1);
        sweepSizes(program_, least, most, Polish::None, control_, [&](const Solution& found) {
            for (int site = 0; site < program_.siteCount(); ++site) {
                if (found.openings[site] == 0) sizeOnEntry[site] = std::min(sizeOnEntry[site], found.size);
            }
        });
        std::vector<int> sites(program_.siteCount());
        std::iota(sites.begin(), sites.end(), 0);
        std::ranges::stable_sort(sites, {}, [&](int site) { return sizeOnEntry[site]; });
        order_ = SiteOrder(std::move(sites), program_.siteCount());
        sweepSizes(program_, least, most, Polish::None, control_,
                   [&](const Solution& found) { offer(found); });
        for (const Extreme* extreme : {&smallest, &largest}) {
            if (extreme->found) offer(*extreme->found);
        }
    }

    void takeUp(const Frontier& earlier) {
        if (earlier.data().source) return takeUp(*earlier.data().source);
        passEffort_ = earlier.data().passEffort;
        for (int k = 0; k < std::ssize(sizes_); ++k) {
            if (!earlier.has(k)) {
                sizes_[k].noneAllowed |= !std::ranges::binary_search(earlier.undecidedSizes(), k);
                continue;
            }
            const FrontierPoint& point = earlier.point(k);
            sizes_[k].bound = std::min(sizes_[k].bound, point.bound);
            offer({program_.openingsOf(earlier.network(k).sites), {point.benefit}, point.cost, k});
        }
    }

    void learnFromFrontierWithoutRules() {
        constexpr double mostSeconds = 2;
        Control brief = outer_.limitedTo(mostSeconds);
        brief.progress = {};
        const Frontier plain = findFrontier(program_.problem.withoutRules(), brief);
        for (const FrontierPoint& point : plain.points()) {
            sizes_[point.k].bound = std::min(sizes_[point.k].bound, point.bound);
            if (sizes_[point.k].noneAllowed || control_.shouldStop()) continue;
            const Openings openings = program_.openingsOf(plain.network(point.k).sites);
            if (program_.allows(openings)) offer({openings, {point.benefit}, point.cost, point.k});
        }
        unruled_ = plain;
    }

    void polish() {
        const auto isOpen = [](const Size& size) { return size.isOpen(); };
        const auto least = std::ranges::find_if(sizes_, isOpen) - sizes_.begin();
        const auto most = sizes_.rend() - std::find_if(sizes_.rbegin(), sizes_.rend(), isOpen) - 1;
        if (control_.shouldStop()) return;
        sweepSizes(program_, static_cast<int>(least), static_cast<int>(most), Polish::Annealed, control_,
                   [this](const Solution& found) { offer(found); });
        publish();
    }

    /// A bound on V − price · k is a line above every size.
    void boundByPrices() {
        constexpr std::int64_t effortPerLine = 10'000'000;
        std::vector<std::pair<int, Amount>> lines;
        int before = -1;
        for (int size = 0; size < std::ssize(sizes_); ++size) {
            if (!sizes_[size].sites || (before >= 0 && size < before + 1 + before / 2)) continue;
            if (before >= 0 && sizes_[size].isOpen() && sizes_[size].benefit > sizes_[before].benefit) {
                lines.emplace_back(size, (sizes_[size].benefit - sizes_[before].benefit) / (size - before));
            }
            before = size;
        }
        const std::vector<Size> known = sizes_;
        forEachInParallel(static_cast<int>(lines.size()), threadCount(outer_), [&](int line) {
            if (control_.shouldStop()) return;
            const Amount price = lines[line].second;
            Program priced = program_;
            priced.objective.price = {price, 1};
            TreeSearch search(priced);
            search.suggest(openingsOf(known[lines[line].first]));
            search.run(control_, effortPerLine);
            const std::scoped_lock lock(mutex_);
            for (int size = 0; size < std::ssize(sizes_); ++size) {
                limit(size, search.bound() + static_cast<double>(price) * size);
            }
            publishNowAndThen();
        });
    }

    /// Returns whether another pass could do more.
    bool playPass(std::int64_t effort) {
        if (moreIsNeverWorse(program_)) {
            for (int size = program_.problem.largestSize(); size > 0; --size) {
                limit(size - 1, static_cast<double>(sizes_[size].bound));
            }
        }
        const std::vector<Size> known = sizes_;
        std::vector<int> waiting;
        for (int size = 0; size < std::ssize(known); ++size) {
            if (known[size].isOpen()) waiting.push_back(size);
        }
        if (waiting.empty() || control_.shouldStop()) return false;

        // Planners ask about small sizes first, and a coarse curve is of more use than a short one.
        std::ranges::sort(waiting, std::greater{}, [](int size) {
            return std::pair(size >> std::countr_zero(static_cast<unsigned>(size) | 1U << 30), size);
        });
        forEachInParallel(static_cast<int>(waiting.size()), threadCount(outer_), [&](int) {
            if (control_.shouldStop()) return;
            std::unique_lock lock(mutex_);
            const auto onScreen = std::ranges::find(waiting, watcher_.focus ? watcher_.focus() : -1);
            const int size = onScreen == waiting.end() ? waiting.back() : *onScreen;
            std::erase(waiting, size);
            lock.unlock();
            searchSize(size, known, effort);
        });
        return true;
    }

    void searchSize(int size, const std::vector<Size>& known, std::int64_t effort) {
        Program sized = program_;
        sized.stages = {{Stage::Limit::Size, size}};
        TreeSearch search(sized);
        search.limitTo(static_cast<double>(known[size].bound));
        if (unruled_ && !known[size].sites) search.suggest(sized.openingsOf(unruled_->network(size).sites));
        for (const int near : {size, size - 1, size + 1}) {
            if (near >= 0 && near < std::ssize(known) && known[near].sites)
                search.suggest(openingsOf(known[near]));
        }
        search.run(control_, effort);

        const std::scoped_lock lock(mutex_);
        if (search.best()) offer(*search.best());
        limit(size, search.bound());
        sizes_[size].noneAllowed = search.proven() && !search.best();
        sizes_[size].beyondProof = search.finished() && !search.proven();
        publishNowAndThen();
    }

    [[nodiscard]] Openings openingsOf(const Size& size) const {
        return program_.openingsOf(order_.unpack(*size.sites));
    }

    void offer(const Solution& found) {
        Size& size = sizes_[found.size];
        if (size.sites && found.benefits.front() <= size.benefit) return;
        size.sites = std::make_shared<PackedSites>(order_.pack(program_.sitesOf(found.openings, 0)));
        size.benefit = found.benefits.front();
        size.cost = found.cost;
    }

    void limit(int size, double bound) {
        if (bound < static_cast<double>(sizes_[size].bound))
            sizes_[size].bound = static_cast<Amount>(std::floor(bound));
    }

    void publishNowAndThen() {
        if (std::chrono::steady_clock::now() - published_ > std::chrono::milliseconds(200)) publish();
    }

    Frontier publish() {
        auto data = std::make_shared<Frontier::Data>(Frontier::Data{{}, order_, {}, {}});
        for (int k = 0; k < std::ssize(sizes_); ++k) {
            const Size& size = sizes_[k];
            if (size.sites) {
                data->points.push_back({k, size.benefit, size.bound, size.cost});
                data->networks.push_back(size.sites);
            } else if (!size.noneAllowed) {
                data->undecidedSizes.push_back(k);
            }
        }
        data->passEffort = passEffort_;
        Frontier frontier(std::move(data));
        if (watcher_.update) watcher_.update(frontier);
        if (outer_.progress) {
            outer_.progress(frontier.provenCount(),
                            static_cast<int>(frontier.points().size() + frontier.undecidedSizes().size()));
        }
        published_ = std::chrono::steady_clock::now();
        return frontier;
    }

    Program program_;
    Control control_;  ///< For one search, on one thread.
    const Control& outer_;
    const FrontierWatcher& watcher_;
    std::optional<Frontier> unruled_;
    SiteOrder order_;
    std::int64_t passEffort_ = 0;

    std::mutex mutex_;
    std::vector<Size> sizes_;
    std::chrono::steady_clock::time_point published_;
};

}  // namespace

Frontier findEverySize(const Problem& problem, const Control& control, const FrontierWatcher& watcher) {
    return SizeSearches(problem, control, watcher).run();
}

}  // namespace waypost::constrained
