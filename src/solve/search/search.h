#pragma once

#include "solve/search/branch_and_bound.h"
#include "solve/search/cut_search.h"
#include "solve/search/landscape.h"
#include "solve/search/sweeping.h"
#include "solve/semidefinite/vector_search.h"

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace waypost {

/// The search for one goal, which can be left and taken up again.
///
/// It advances in rounds. A round is a fixed number of turns, each with a fixed effort, that start from the
/// same state and are merged in order. So the outcome depends on neither the threads nor the clock.
///
/// The proof starts with the linear bound. Once that has had about the time that one semidefinite bound
/// takes, a second tree races it with those. Either tree is a whole proof, and the one that leads gets most
/// of the work.
class Search {
public:
    /// One thread's work: a tabu walk, then some of the open branches.
    struct Turn {
        std::vector<PackedSites> starts;                  ///< For the walk.
        std::shared_ptr<const Landscape::Window> window;  ///< For the walk; null for the landscape's.
        Sweeping sweeping;                                ///< Before the walk, if it has any sweeps.
        std::uint64_t seed = 0;
        std::int64_t walkEffort = 0;
        std::int64_t proofEffort = 0;
        std::vector<Branch> branches;  ///< Those to work on, the most promising last; afterwards, those left.
        std::int64_t vectorEffort = 0;
        std::vector<VectorBranch> vectorBranches;  ///< Likewise.
        int mostSitesToStartRace = 0;              ///< The second tree starts here if the core is no larger.
        bool startedRace = false;
        PackedSites best;
    };

    Search(const Landscape& landscape, const Goal& goal);

    /// The first turn, which settles most goals: a short walk from `hints`, dominance, and a short proof.
    void open(std::span<const PackedSites> hints, const Control& control);

    [[nodiscard]] std::vector<Turn> planRound(int turnCount, std::span<const PackedSites> hints);
    void play(Turn& turn, const Control& control) const;
    void merge(std::span<Turn> turns);

    /// In place of merge, for a round whose only turn was never played.
    void takeBack(Turn& turn);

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
    void renewPatience() { roundsWithoutGain_ = 0; }

    /// No choice has a greater objective.
    [[nodiscard]] double bound() const { return bound_; }

private:
    bool advanceCuts(const Landscape::Window& window, Incumbent& incumbent, const Control& control);
    void keep(const Incumbent& incumbent);
    void dropHopelessBranches();
    [[nodiscard]] Landscape::Window windowOfBranches() const;
    void walkAndStartRace(Turn& turn, Incumbent& incumbent, const Control& control) const;
    [[nodiscard]] bool vectorsLead() const;

    const Landscape* landscape_;
    Goal goal_;
    PackedSites best_;
    Amount benefit_ = 0;
    Amount weight_ = 0;
    double bound_;
    bool proven_ = false;
    std::optional<CutSearch> cuts_;  ///< Until it is branched.
    bool branched_ = false;          ///< Whether `branches_` cover all that remains.
    std::vector<Branch> branches_;
    bool hadWideCore_ = false;
    bool racing_ = false;  ///< Whether `vectorBranches_` do too.
    std::vector<VectorBranch> vectorBranches_;
    std::int64_t linearEffort_ = 0;
    int rounds_ = 0;
    int roundsWithoutGain_ = 0;
};

}  // namespace waypost
