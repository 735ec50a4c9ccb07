#include "solve/search/search.h"

#include "solve/core/parallel.h"
#include "solve/search/dominance.h"
#include "solve/search/tabu.h"

#include <waypost/error.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <optional>

namespace waypost {
namespace {

constexpr std::int64_t firstProofEffort = 10'000'000;
constexpr std::int64_t walkStepsPerSite = 60;
constexpr std::int64_t leastTurnEffort = 4'000'000;
constexpr int mostEffortDoublings = 4;
constexpr int leastSweeps = 100;
constexpr int turnsPerRound = 8;
constexpr int patienceWithoutProof = 12;

constexpr int leastSitesForCuts = 800;
constexpr std::int64_t cutEffortPerPair = 4;

constexpr double raceEffortPerPair = 800;
constexpr int trailerShare = 16;
constexpr int mostSitesForVectorProof = 200;
constexpr std::ptrdiff_t mostVectorStarts = 256;

/// What is left in doubt by the blocks and by dominance; nothing if the incumbent cannot be beaten.
std::optional<Subproblem> coreOf(const Landscape& landscape, const Incumbent& incumbent,
                                 const Control& control, const Landscape::Window* narrower = nullptr) {
    if (landscape.bound(incumbent.goal()) < incumbent.objectiveToReach(0)) return std::nullopt;
    Landscape::Window window = narrower ? *narrower : landscape.window(incumbent);
    Subproblem core(landscape, std::move(window.in), std::move(window.open), control);
    if (!applyDominance(core, incumbent, control)) return std::nullopt;
    return core;
}

template <typename Work>
void untilStopped(Work work) {
    try {
        work();
    } catch (const Stopped&) {
        return;  // What was found until then stands.
    }
}

void walkFromEach(const Subproblem& core, const SiteOrder& order, std::span<const PackedSites> starts,
                  std::uint64_t seed, std::int64_t steps, Incumbent& incumbent, const Control& control) {
    for (const PackedSites& start : starts) {
        Effort effort(steps / std::ssize(starts), control);
        walkFrom(core, order.unpack(start), seed++, incumbent, effort);
    }
}

/// Replaces the last branch by what is left of it.
void exploreLast(std::vector<Branch>& branches, const Landscape& landscape, Incumbent& incumbent,
                 Effort& effort) {
    Branch& branch = branches.back();
    std::vector<Branch> left;
    if (branch.prospect.bound >= incumbent.objectiveToReach(branch.in.size)) {
        const Subproblem part(landscape, landscape.order().unpack(branch.in), branch.open, effort.control());
        effort.spend(2 * std::ssize(part.links) + landscape.problem().siteCount());
        left = branchAndBound(part, std::move(branch.prospect), landscape.order(), incumbent, effort);
    }
    branches.pop_back();
    std::ranges::move(left, std::back_inserter(branches));
}

template <class AnyBranch>
void deal(std::vector<AnyBranch>& branches, std::span<Search::Turn> turns,
          std::vector<AnyBranch> Search::Turn::*hand) {
    // From the last, so that the first turn gets the most promising.
    for (std::size_t index = 0; index < branches.size(); ++index) {
        (turns[(branches.size() - 1 - index) % turns.size()].*hand).push_back(std::move(branches[index]));
    }
    branches.clear();
}

}  // namespace

Search::Search(const Landscape& landscape, const Goal& goal)
    : landscape_(&landscape), goal_(goal), bound_(landscape.bound(goal)), branched_(landscape.settles(goal)) {
    keep(Incumbent(goal, landscape.firstGuess(goal)));
    dropHopelessBranches();
}

Choice Search::best() const {
    return {landscape_->order().unpack(best_), benefit_, weight_};
}

void Search::keep(const Incumbent& incumbent) {
    assert(goal_.allows(incumbent.choice().weight));
    best_ = landscape_->order().pack(incumbent.choice().sites);
    benefit_ = incumbent.choice().benefit;
    weight_ = incumbent.choice().weight;
}

/// Cuts pay where many sites are in doubt on account of a small block. They get the work that a few bounds on
/// all those pairs would take. Returns whether they ran, which may outdate the window.
bool Search::advanceCuts(const Landscape::Window& window, Incumbent& incumbent, const Control& control) {
    if (goal_.kind != Goal::Kind::Exactly || !landscape_->suitsCuts()) return false;
    const std::int64_t inDoubt = std::min<std::int64_t>(std::ssize(window.open), mostSitesToBranchOn);
    const auto size = static_cast<int>(goal_.capacity);
    const Landscape::Span block = landscape_->blocksAround(size, 0);
    if (inDoubt < std::max(leastSitesForCuts, 4 * (block.end - block.begin))) return false;
    if (!cuts_) cuts_.emplace(*landscape_, size);
    Effort effort(cutEffortPerPair * inDoubt * inDoubt, control);
    cuts_->advance(*landscape_, incumbent, effort);
    bound_ = std::min(bound_, static_cast<double>(std::max(cuts_->bound(), incumbent.choice().benefit)));
    return true;
}

void Search::open(std::span<const PackedSites> hints, const Control& control) {
    if (proven_ || control.shouldStop()) return;
    Incumbent incumbent(goal_, best());
    const Landscape::Window window = landscape_->window(incumbent);
    const bool didCut = advanceCuts(window, incumbent, control);
    untilStopped([&] {
        if (bound_ < incumbent.objectiveToReach(0)) return;
        std::optional<Subproblem> core = coreOf(*landscape_, incumbent, control, didCut ? nullptr : &window);
        if (core && rounds_ == 0) {
            std::vector<PackedSites> starts(hints.begin(), hints.end());
            starts.push_back(best_);
            const std::int64_t steps = std::ssize(core->links) + walkStepsPerSite * core->size();
            walkFromEach(*core, landscape_->order(), starts, 0, steps, incumbent, control);
            if (incumbent.choice().benefit != benefit_) core = coreOf(*landscape_, incumbent, control);
        }
        if (control.shouldStop() || (core && core->size() > mostSitesToBranchOn)) return;
        Effort effort(firstProofEffort, control);
        if (core) branches_ = branchAndBound(*core, {bound_}, landscape_->order(), incumbent, effort);
        linearEffort_ = effort.spent();
        branched_ = true;
        hadWideCore_ = core && core->size() > mostSitesForVectors;
    });
    keep(incumbent);
    dropHopelessBranches();
}

std::vector<Search::Turn> Search::planRound(int turnCount, std::span<const PackedSites> hints) {
    const std::int64_t effort = leastTurnEffort << std::min(rounds_, mostEffortDoublings);

    // Walks get half the effort while they pay, or while a proof is out of sight.
    const double gap = bound_ - goal_.objective(benefit_, weight_);
    const bool vectorsFirst = vectorsLead();
    const bool hopeless = !branched_ || gap > 0.1 * std::abs(bound_) ||
                          (vectorsFirst && std::ssize(vectorBranches_.back().open) > mostSitesForVectorProof);
    const int walkShare = hopeless ? 2 : std::min(2 + 2 * roundsWithoutGain_, 16);

    // A semidefinite node is long work for one thread, and while there are few the other turns would only
    // wait.
    const bool startsRace = branched_ && !racing_;
    const int mostSitesToRace =
        std::min(static_cast<int>(std::sqrt(static_cast<double>(linearEffort_) / raceEffortPerPair)),
                 mostSitesForVectors);
    const int busyCount =
        vectorsFirst ? std::min(turnCount, std::max(2, static_cast<int>(vectorBranches_.size()))) : turnCount;

    // Merely copying a wide core would take longer than a turn, and the branches have mostly decided it.
    const auto window =
        hadWideCore_ ? std::make_shared<const Landscape::Window>(windowOfBranches()) : nullptr;

    std::vector<Turn> turns(turnCount);
    const std::span busy = std::span(turns).first(busyCount);
    deal(branches_, busy, &Turn::branches);
    deal(vectorBranches_, busy, &Turn::vectorBranches);
    for (int index = 0; index < busyCount; ++index) {
        Turn& turn = turns[index];
        turn.starts.assign(hints.begin(), hints.end());
        turn.starts.push_back(best_);
        turn.window = window;
        turn.seed =
            (static_cast<std::uint64_t>(rounds_ + 1) << 32U) + (static_cast<std::uint64_t>(index) << 8U);
        turn.walkEffort = effort / walkShare;
        if (const int way = (rounds_ + index) % 3;
            !branched_ && goal_.kind != Goal::Kind::Priced && way < 2) {
            turn.sweeping = {leastSweeps << std::min(rounds_, mostEffortDoublings), way == 0 ? 0.3 : 0.1,
                             turn.seed};
        }
        const std::int64_t rest = effort - turn.walkEffort;
        turn.proofEffort = vectorsFirst ? rest / trailerShare : rest;
        turn.vectorEffort = vectorsFirst ? rest : rest / trailerShare;
        linearEffort_ += turn.branches.empty() ? 0 : turn.proofEffort;
    }
    if (startsRace) turns.front().mostSitesToStartRace = mostSitesToRace;
    return turns;
}

Landscape::Window Search::windowOfBranches() const {
    const SiteOrder& order = landscape_->order();
    std::vector<std::size_t> timesIn(landscape_->problem().siteCount());
    std::vector<char> isOpen(timesIn.size());
    for (const Branch& branch : branches_) {
        for (const int site : order.unpack(branch.in)) ++timesIn[site];
        for (const int site : branch.open) isOpen[site] = 1;
    }
    Landscape::Window window;
    for (const int site : order.sites()) {
        if (timesIn[site] == 0 && !isOpen[site]) continue;
        (timesIn[site] == branches_.size() ? window.in : window.open).push_back(site);
    }
    return window;
}

bool Search::vectorsLead() const {
    if (!racing_ || proven_) return false;
    const double objective = goal_.objective(benefit_, weight_);
    return vectorBranches_.back().bound - objective < 0.7 * (branches_.back().prospect.bound - objective);
}

void Search::walkAndStartRace(Turn& turn, Incumbent& incumbent, const Control& control) const {
    const std::optional<Subproblem> core = coreOf(*landscape_, incumbent, control, turn.window.get());
    if (!core) {
        turn.branches.clear();
        turn.vectorBranches.clear();
        return;
    }
    if (turn.sweeping.sweeps > 0) {
        Effort effort(turn.walkEffort, control);
        const std::vector<int> annealed =
            annealBySweeps(*core, goal_, incumbent.choice().sites, turn.sweeping, control);
        walkFrom(*core, annealed, turn.seed, incumbent, effort);
    } else {
        walkFromEach(*core, landscape_->order(), turn.starts, turn.seed, turn.walkEffort, incumbent, control);
    }
    if (core->size() > 0 && core->size() <= turn.mostSitesToStartRace) {
        turn.vectorBranches.push_back({landscape_->order().pack(core->fixed.sites), core->sites, bound_});
        turn.vectorEffort = turn.proofEffort;
        turn.startedRace = true;
    }
}

void Search::play(Turn& turn, const Control& control) const {
    turn.best = best_;
    if (turn.starts.empty() || control.shouldStop()) return;
    Incumbent incumbent(goal_, best());
    untilStopped([&] {
        walkAndStartRace(turn, incumbent, control);
        Effort vectorEffort(turn.vectorEffort, control);
        searchByVectors(turn.vectorBranches, *landscape_, incumbent, vectorEffort);
        Effort effort(turn.proofEffort, control);
        while (!turn.branches.empty() && !effort.exhausted()) {
            exploreLast(turn.branches, *landscape_, incumbent, effort);
        }
    });
    turn.best = landscape_->order().pack(incumbent.choice().sites);
}

void Search::takeBack(Turn& turn) {
    std::ranges::move(turn.branches, std::back_inserter(branches_));
    std::ranges::move(turn.vectorBranches, std::back_inserter(vectorBranches_));
}

void Search::merge(std::span<Turn> turns) {
    Incumbent incumbent(goal_, best());
    ++rounds_;
    ++roundsWithoutGain_;
    for (Turn& turn : turns) {
        if (incumbent.offer(landscape_->choiceOf(landscape_->order().unpack(turn.best)))) {
            roundsWithoutGain_ = 0;
        }
        takeBack(turn);
        racing_ |= turn.startedRace;
    }
    keep(incumbent);
    dropHopelessBranches();
}

void Search::playAlone(std::span<const PackedSites> hints, const Control& control) {
    if (!branched_) open(hints, control);
    if (proven_) return;
    std::vector<Turn> turns = planRound(1, hints);
    play(turns.front(), control);
    merge(turns);
}

void Search::offer(const PackedSites& sites) {
    Incumbent incumbent(goal_, best());
    if (!incumbent.offer(landscape_->choiceOf(landscape_->order().unpack(sites)))) return;
    keep(incumbent);
    dropHopelessBranches();
}

void Search::follow(const Search& smaller) {
    noteBestWithOneFewer(static_cast<Amount>(std::floor(smaller.bound())));
    offer(landscape_->order().extended(smaller.bestSites()));
}

void Search::dropHopelessBranches() {
    assert(goal_.kind == Goal::Kind::Priced || bound_ >= static_cast<double>(benefit_));
    const Incumbent incumbent(goal_, best());
    std::erase_if(branches_, [&](const Branch& branch) {
        return branch.prospect.bound < incumbent.objectiveToReach(branch.in.size);
    });
    std::ranges::stable_sort(branches_, {}, [](const Branch& branch) { return branch.prospect.bound; });
    std::erase_if(vectorBranches_, [&](const VectorBranch& branch) {
        return branch.bound < incumbent.objectiveToReach(branch.in.size);
    });
    std::ranges::stable_sort(vectorBranches_, {}, &VectorBranch::bound);

    // Starts are large, so those branches whose turn is far off go without.
    for (std::ptrdiff_t index = 0; index < std::ssize(vectorBranches_) - mostVectorStarts; ++index) {
        vectorBranches_[index].start = nullptr;
    }

    proven_ = (branched_ && branches_.empty()) || (racing_ && vectorBranches_.empty()) ||
              bound_ < incumbent.objectiveToReach(0);
    if (proven_ || branched_) cuts_.reset();
    if (proven_) {
        assert(landscape_->choiceOf(incumbent.choice().sites).benefit == benefit_);
        branches_ = {};
        vectorBranches_ = {};
        bound_ = goal_.objective(benefit_, weight_);
    } else if (branched_) {
        bound_ = branches_.back().prospect.bound;
        if (racing_) bound_ = std::min(bound_, vectorBranches_.back().bound);
    }
}

bool Search::worthContinuing() const {
    return !proven_ && (branched_ || roundsWithoutGain_ < patienceWithoutProof);
}

void Search::run(const Control& control, const std::function<void()>& afterRound) {
    while (worthContinuing() && !control.shouldStop()) {
        if (!branched_) {
            open({}, control);
            afterRound();
            if (proven_) return;
        }
        std::vector<Turn> turns = planRound(turnsPerRound, {});
        forEachInParallel(turnsPerRound, threadCount(control),
                          [&](int index) { play(turns[index], control); });
        merge(turns);
        afterRound();
    }
}

}  // namespace waypost
