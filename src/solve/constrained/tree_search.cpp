#include "solve/constrained/tree_search.h"

#include "solve/constrained/annealing.h"
#include "solve/constrained/repair.h"
#include "solve/constrained/root.h"
#include "solve/core/parallel.h"

#include <algorithm>
#include <cmath>

namespace waypost::constrained {
namespace {

constexpr std::size_t turnsPerRound = 4;
constexpr std::size_t branchesPerTurn = 24;
constexpr std::int64_t firstTurnEffort = 1'000'000;
constexpr int mostDoublings = 6;
constexpr int annealingsBeforeGivingUp = 12;

}  // namespace

/// Either anneals from `start`, or explores `branches`.
struct TreeSearch::Turn {
    Incumbent incumbent;
    std::int64_t effort = 0;
    Branches branches{};
    std::optional<Openings> start{};
    double heat = 0;
};

TreeSearch::TreeSearch(const Program& program)
    : program_(program), ceiling_(program.ceiling()), incumbent_(program), guess_(program.openingsOf({})) {}

void TreeSearch::suggest(const Openings& guess) {
    incumbent_.offer(guess);
    Chain chain(program_, guess);
    repair(chain);
    guess_ = chain.openings();
    if (guess_ != guess) incumbent_.offer(guess_);
}

void TreeSearch::limitTo(double value) {
    ceiling_ = std::min(ceiling_, value);
}

bool TreeSearch::proven() const {
    // Only a price makes the values other than whole numbers, and so the ceiling other than exact.
    const Objective& objective = program_.objective;
    const bool exact =
        !objective.fewestSites && (objective.price.benefit == 0 || objective.price.weight <= 1);
    if (best() && ceiling_ + (exact ? 0 : 1e-11 * (std::abs(ceiling_) + 1)) < incumbent_.toReach())
        return true;
    return planted_ && (branches_.empty() || branches_.top().bound < incumbent_.toReach());
}

bool TreeSearch::finished() const {
    return proven() || (!planted_ && annealingsWithoutGain_ >= annealingsBeforeGivingUp);
}

double TreeSearch::bound() const {
    if (const std::optional<Solution>& found = best(); found && proven()) return found->value;
    return branches_.empty() ? ceiling_ : std::min(ceiling_, branches_.top().bound);
}

// Without benefits the relaxation is tiny, so it shows far sooner that nothing is allowed.
void TreeSearch::seekAnySolution(const Control& control, std::int64_t effort) {
    Program bare = program_;
    bare.objective = Objective::anyNetwork();
    TreeSearch search(bare);
    search.suggest(guess_);
    search.run(control, effort);
    spent_ += search.spent_;
    if (const std::optional<Solution>& found = search.best()) suggest(found->openings);
    planted_ = !search.best() && search.proven();
}

void TreeSearch::plant() {
    if (!isSmallEnoughToRelax(program_)) return;
    planted_ = true;
    const std::optional<Solution>& found = best();
    if (std::optional<Node> root = makeRoot(program_, found ? found->openings : guess_)) {
        root_ = std::make_shared<const Node>(std::move(*root));
        branches_.push({HUGE_VAL, root_});
    }
}

// In turn from the best solution, from the relaxation's, and so hot that the start hardly matters.
TreeSearch::Turn TreeSearch::planAnnealing(std::int64_t effort) const {
    constexpr double warm = 0.12;
    constexpr double hot = 0.6;
    const std::int64_t plenty = std::int64_t{1'000} * program_.siteCount() * program_.siteCount();
    const int way = annealings_ % 3;
    const std::optional<Solution>& found = best();
    return {.incumbent = incumbent_,
            .effort = std::min(effort, plenty + 1),
            .start = way == 1 && !branches_.empty() ? branches_.top().from->rounded(program_)
                     : found                        ? found->openings
                                                    : guess_,
            .heat = way == 2 ? hot : warm};
}

std::vector<TreeSearch::Turn> TreeSearch::planRound() {
    const std::int64_t effort = firstTurnEffort << std::min(rounds_, mostDoublings);
    std::vector<Turn> turns;
    if (rounds_ >= nextAnnealing_ || branches_.size() < 2) turns.push_back(planAnnealing(effort));
    const std::size_t first = turns.size();
    for (std::size_t dealt = 0; !branches_.empty() && dealt < branchesPerTurn * turnsPerRound; ++dealt) {
        const std::size_t turn = first + dealt % (turnsPerRound - first);
        if (turn == turns.size()) turns.push_back({incumbent_, effort});
        turns[turn].branches.push(branches_.pop());
    }
    return turns;
}

void TreeSearch::play(Turn& turn, const Control& control) const {
    if (!turn.start) {
        Effort effort(turn.effort, control);
        return explore(turn.branches, *root_, turn.incumbent, effort);
    }
    Chain chain(program_, *turn.start);
    repair(chain);
    const Cooling cooling{turn.effort, turn.heat, static_cast<std::uint64_t>(annealings_)};
    if (const auto found = anneal(chain, cooling, control)) turn.incumbent.offer(*found);
}

void TreeSearch::playRound(const Control& control) {
    std::vector<Turn> turns = planRound();
    forEachInParallel(static_cast<int>(turns.size()), rounds_ < 2 ? 1 : threadCount(control),
                      [&](int index) { play(turns[index], control); });
    ++rounds_;
    for (Turn& turn : turns) {
        spent_ += turn.effort;
        const std::optional<Solution>& found = turn.incumbent.solution();
        const bool gained = found && incumbent_.offer(*found);
        if (turn.start) {
            ++annealings_;
            annealingsWithoutGain_ = gained ? 0 : annealingsWithoutGain_ + 1;
            nextAnnealing_ = rounds_ + std::min(annealingsWithoutGain_ / 6, 3);
        }
        while (!turn.branches.empty()) {
            Branch branch = turn.branches.pop();
            if (branch.comesFromRoot()) root_ = branch.from;
            branches_.push(std::move(branch));
        }
    }
    branches_.saveMemory();
}

void TreeSearch::run(const Control& control, std::int64_t effort, const std::function<void()>& afterRound) {
    const auto goesOn = [&] { return !finished() && spent_ < effort && !control.shouldStop(); };
    if (rounds_ == 0) {
        if (!best()) suggest(guess_);
        if (!proven()) playRound(control);
        if (afterRound) afterRound();
    }
    if (!best() && !planted_ && program_.objective.matters()) seekAnySolution(control, effort);
    if (!planted_ && goesOn()) plant();
    while (goesOn()) {
        playRound(control);
        if (afterRound) afterRound();
    }
}

}  // namespace waypost::constrained
