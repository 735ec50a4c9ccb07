#pragma once

#include "solve/search/branch_and_bound.h"
#include "solve/search/landscape.h"

#include <functional>
#include <span>
#include <vector>

namespace waypost {

/// The search for one goal, which can be left and taken up again.
///
/// It advances in rounds. A round is a fixed number of turns, each with a fixed effort, that start from the
/// same state and are merged in order. So the outcome depends on neither the threads nor the clock.
class Search {
public:
    /// One thread's work: a tabu walk, then some of the open branches.
    struct Turn {
        std::vector<PackedSites> starts;  ///< For the walk.
        std::uint64_t seed = 0;
        std::int64_t walkEffort = 0;
        std::int64_t proofEffort = 0;
        std::vector<Branch> branches;  ///< Those to work on, the most promising last; afterwards, those left.
        PackedSites best;
    };

    Search(const Landscape& landscape, const Goal& goal);

    /// The first turn, which settles most goals: a short walk from `hints`, dominance, and a short proof.
    void open(std::span<const PackedSites> hints, const Control& control);

    [[nodiscard]] std::vector<Turn> planRound(int turnCount, std::span<const PackedSites> hints);
    void play(Turn& turn, const Control& control) const;
    void merge(std::span<Turn> turns);

    /// A round of one turn, on this thread.
    void playAlone(std::span<const PackedSites> hints, const Control& control);

    /// Plays rounds on all threads until the best choice is proven, nothing more can be tried, or it is
    /// stopped.
    void run(const Control& control, const std::function<void()>& afterRound);

    /// Takes these sites as the best choice if they beat it.
    void offer(const PackedSites& sites);

    /// For an exact size: takes up the network and the bound of the search for one site fewer.
    void follow(const Search& smaller);

    void noteBestWithOneFewer(Amount bound) { goal_.bestWithOneFewer = bound; }

    [[nodiscard]] const PackedSites& bestSites() const { return best_; }
    [[nodiscard]] Choice best() const;
    [[nodiscard]] Amount benefit() const { return benefit_; }
    [[nodiscard]] Amount weight() const { return weight_; }
    [[nodiscard]] bool proven() const { return proven_; }

    /// False until open has found a core that is small enough to branch on.
    [[nodiscard]] bool branched() const { return branched_; }

    /// False once it is proven, or when the core is too large to branch on and walks have stopped helping.
    [[nodiscard]] bool worthContinuing() const;

    /// No choice has a greater objective.
    [[nodiscard]] double bound() const { return bound_; }

private:
    void keep(const Incumbent& incumbent);
    void dropHopelessBranches();

    const Landscape* landscape_;
    Goal goal_;
    PackedSites best_;
    Amount benefit_ = 0;
    Amount weight_ = 0;
    double bound_;
    bool proven_ = false;
    bool branched_ = false;  ///< Whether `branches_` cover all that remains.
    std::vector<Branch> branches_;
    int rounds_ = 0;
    int roundsWithoutGain_ = 0;
};

}  // namespace waypost
