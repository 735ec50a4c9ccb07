#include "solve/frontier/find_frontier.h"

#include "solve/constrained/answers.h"
#include "solve/constrained/every_size.h"
#include "solve/core/idle_sites.h"
#include "solve/core/parallel.h"
#include "solve/core/rounding_verdict.h"
#include "solve/core/same_problem.h"
#include "solve/formula/surveys.h"
#include "solve/frontier/board.h"
#include "solve/frontier/focus.h"
#include "solve/frontier/open_searches.h"
#include "solve/frontier/padded_frontier.h"
#include "solve/questions/find_regimes.h"

#include <algorithm>
#include <atomic>
#include <optional>
#include <thread>

namespace waypost {
namespace {

/// The searches for all sizes. They learn from their neighbours, but only at fixed points, so that a solve
/// that finishes gives the same networks on any number of threads.
class FrontierSearch {
public:
    FrontierSearch(const Landscape& landscape, std::map<int, Search>&& earlier, Board& board,
                   const Control& control)
        : landscape_(landscape), board_(board), control_(control) {
        for (int size = 0; size <= std::ssize(landscape.order().sites()); ++size) {
            const FrontierPoint point = board.point(size);
            firstBounds_.push_back(point.bound);
            firstNetworks_.push_back(board.network(size));
            if (point.proven()) continue;
            if (chains_.empty() || chains_.back().end != size) chains_.push_back({size, size});
            ++chains_.back().end;
        }
        searches_.resize(firstBounds_.size());
        for (auto& [size, search] : earlier) searches_[size] = std::move(search);
    }

    void run() {
        do {
            forEachInParallel(static_cast<int>(chains_.size()), threadCount(control_),
                              [this](int index) { openChain(chains_[index]); });
        } while (!control_.shouldStop() && playRound());
    }

    /// Gives up those of the sizes that the board has no proof for.
    [[nodiscard]] std::map<int, Search> takeOpenSearches() {
        std::map<int, Search> open;
        for (int size = 0; size < std::ssize(searches_); ++size) {
            if (searches_[size] && !board_.point(size).proven())
                open.emplace(size, std::move(*searches_[size]));
        }
        return open;
    }

private:
    /// The sizes between two regimes.
    struct Chain {
        int begin;
        int end;
    };

    void learnFromSmaller(int size) {
        if (searches_[size - 1]) return searches_[size]->follow(*searches_[size - 1]);
        searches_[size]->noteBestWithOneFewer(firstBounds_[size - 1]);
    }

    [[nodiscard]] std::vector<PackedSites> neighboursOf(int size) const {
        std::vector<PackedSites> hints;
        for (const int other : {size - 1, size + 1}) {
            if (searches_[other]) hints.push_back(searches_[other]->bestSites());
        }
        return hints;
    }

    /// Smallest first, because each proven size shows which sites are too weak for the next.
    void openChain(const Chain& chain) {
        for (int size = chain.begin; size < chain.end && !control_.shouldStop(); ++size) {
            std::optional<Search>& search = searches_[size];
            if (!search) {
                search.emplace(landscape_, Goal{Goal::Kind::Exactly, size});
                if (!firstNetworks_[size].differences.empty()) search->offer(firstNetworks_[size]);
            }
            if (search->branched() || !search->worthContinuing()) continue;
            learnFromSmaller(size);
            search->open(neighboursOf(size), control_);
            board_.post(*search, Board::Author::Regular);
        }
    }

    /// Returns whether any size was still worth the work.
    bool playRound() {
        std::vector<int> open;
        for (int size = 0; size < std::ssize(searches_); ++size) {
            if (searches_[size] && searches_[size]->worthContinuing()) open.push_back(size);
        }
        if (open.empty()) return false;

        constexpr int leastTurnsPerRound = 8;
        const int turnsEach = std::max(1, leastTurnsPerRound / static_cast<int>(open.size()));
        std::vector<std::vector<Search::Turn>> turns;
        for (const int size : open) {
            if (control_.shouldStop()) break;
            learnFromSmaller(size);
            turns.push_back(searches_[size]->planRound(turnsEach, neighboursOf(size)));
        }

        // Whoever plays a search's last turn merges them, so that the board need not wait for the round's
        // end.
        std::vector<std::atomic<int>> played(open.size());
        forEachInParallel(static_cast<int>(turns.size()) * turnsEach, threadCount(control_), [&](int job) {
            const int index = job / turnsEach;
            Search& search = *searches_[open[index]];
            if (turnsEach == 1 && control_.shouldStop()) return search.takeBack(turns[index].front());
            search.play(turns[index][job % turnsEach], control_);
            if (++played[index] < turnsEach) return;
            search.merge(turns[index]);
            board_.post(search, Board::Author::Regular);
        });
        return true;
    }

    const Landscape& landscape_;
    Board& board_;
    const Control& control_;
    std::vector<Amount> firstBounds_;
    std::vector<PackedSites> firstNetworks_;
    std::vector<Chain> chains_;
    std::vector<std::optional<Search>> searches_;
};

/// A copy of what the earlier search left of this very problem, if anything.
OpenSearches searchesToStartFrom(const Problem& problem, const std::optional<Frontier>& earlier) {
    if (!earlier) return {};
    const Frontier::Data& data = earlier->data().asSearched();
    if (!data.openSearches || !areSameProblem(data.openSearches->landscape->problem(), problem)) return {};

    OpenSearches open = *data.openSearches;
    for (auto& [size, search] : open.ofSizes) search.renewPatience();
    if (open.inFocus) open.inFocus->renewPatience();
    return open;
}

void advance(OpenSearches& open, Board& board, const Control& control, bool hasFocus) {
    FrontierSearch search(*open.landscape, std::move(open.ofSizes), board, control);
    {
        std::jthread follower;
        if (hasFocus) {
            follower = std::jthread(
                [&](std::stop_token stop) { followFocus(*open.landscape, board, open.inFocus, stop); });
        }
        search.run();
    }
    open.ofSizes = search.takeOpenSearches();
}

Frontier searchEverySize(const Problem& problem, const Regimes* regimes, const Control& control,
                         const FrontierWatcher& watcher) {
    OpenSearches open = searchesToStartFrom(problem, watcher.earlier);
    std::shared_ptr<Landscape> fresh;
    if (!open.landscape) {
        open.landscape = fresh = regimes && regimes->proven && comeFromCuts(problem)
                                     ? std::make_shared<Landscape>(problem, *regimes, control)
                                     : std::make_shared<Landscape>(problem, Weighing::BySite, control);
    }
    Board board(*open.landscape, control, watcher);
    Frontier first = board.publish();
    if (fresh) {
        fresh->findGainLimits(control);
        if (control.shouldStop()) return first;
    }
    advance(open, board, control, watcher.focus != nullptr);
    if (open.ofSizes.empty() && !control.shouldStop()) return board.publish();
    return board.publish(std::make_shared<OpenSearches>(std::move(open)));
}

/// The frontier of the problem's whole numbers.
Frontier frontierAsScaled(const Problem& problem, const Regimes* regimes, const Control& control,
                          const FrontierWatcher& watcher) {
    if (constrained::isConstrained(problem)) return constrained::findEverySize(problem, control, watcher);
    if (problem.lacksLinks()) return frontierOfFormula(problem, control);
    const std::vector<int> idle = idleSitesToSetAside(problem);
    if (idle.empty()) return searchEverySize(problem, regimes, control, watcher);

    const Problem active = problem.withStatus(idle, Status::Excluded);
    FrontierWatcher padding{.earlier = watcher.earlier};
    if (watcher.focus) {
        padding.focus = [&, largest = active.largestSize()] {
            const int k = watcher.focus();
            return k <= largest ? k : k - static_cast<int>(idle.size());
        };
    }
    if (watcher.update) {
        padding.update = [&](const Frontier& found) { watcher.update(paddedFrontier(problem, idle, found)); };
    }
    return paddedFrontier(problem, idle, searchEverySize(active, nullptr, control, padding));
}

}  // namespace

Frontier findFrontier(const Problem& problem, const Control& control, const FrontierWatcher& watcher) {
    return findFrontierFrom(problem, nullptr, control, watcher);
}

Frontier findFrontierFrom(const Problem& problem, const Regimes* regimes, const Control& control,
                          const FrontierWatcher& watcher) {
    FrontierWatcher wary{.focus = watcher.focus, .earlier = watcher.earlier};
    if (watcher.update) {
        wary.update = [&](const Frontier& frontier) { watcher.update(allowForRounding(problem, frontier)); };
    }
    return allowForRounding(problem, frontierAsScaled(problem, regimes, control, wary));
}

}  // namespace waypost
