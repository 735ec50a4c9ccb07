#include "solve/constrained/repair.h"

#include <limits>
#include <optional>

namespace waypost::constrained {
namespace {

/// Enough to start from the busiest sites while nothing is served yet.
constexpr double startingOptimism = 0.02;

/// Fits one stage, leaving alone those between it and the ruled stage, which are fitted already.
class StageRepair {
public:
    StageRepair(Chain& chain, int stage)
        : chain_(chain), program_(chain.program()), stage_(stage), terms_(program_.stages[stage]) {}

    void run() {
        const auto isBroken = [&] { return stage_ == program_.ruledStage && chain_.breach().rules > 0; };
        for (int left = program_.siteCount(); left > 0 && isBroken(); --left) {
            if (!step(Direction::Drop, Aim::MendRules) && !step(Direction::Add, Aim::MendRules)) break;
        }
        while (room() < 0 && step(Direction::Drop, Aim::MeetCapacity)) {
        }
        if (terms_.limit == Stage::Limit::Size) {
            while (room() > 0 && step(Direction::Add, Aim::MeetCapacity)) {
            }
        } else if (stage_ + 1 == program_.stageCount() || program_.objective.countsBenefit()) {
            while (step(Direction::Add, Aim::Profit)) {
            }
            for (int left = program_.siteCount(); left > 0 && step(Direction::Drop, Aim::Profit); --left) {
            }
        }
    }

private:
    enum class Direction { Add, Drop };
    enum class Aim { MendRules, MeetCapacity, Profit };

    [[nodiscard]] Amount room() const {
        return terms_.limit == Stage::Limit::None ? std::numeric_limits<Amount>::max()
                                                  : terms_.capacity - chain_.load(stage_);
    }

    [[nodiscard]] bool mayMove(int site, Direction direction) const {
        const int opening = chain_.openings()[site];
        if (direction == Direction::Add) {
            return program_.earliest[site] <= stage_ &&
                   (stage_ < program_.ruledStage ? opening == stage_ + 1 : opening > stage_);
        }
        return program_.latest[site] > stage_ &&
               (stage_ > program_.ruledStage ? opening == stage_ : opening <= stage_);
    }

    /// The change of the breach, and the loss for each unit of load: the lower, the better.
    [[nodiscard]] std::optional<std::pair<int, double>> rank(int site, Direction direction, Aim aim) const {
        const bool adding = direction == Direction::Add;
        const Amount load = program_.loadOf(site, stage_);
        if (adding && aim != Aim::MendRules && load > room()) return std::nullopt;
        if (!adding && aim == Aim::MeetCapacity && load == 0) return std::nullopt;
        const int breach = stage_ == program_.ruledStage ? chain_.breachFromToggling(site) : 0;
        if ((aim == Aim::MendRules && breach >= 0) || (aim == Aim::Profit && breach > 0)) return std::nullopt;

        const bool hopeful = adding && terms_.limit != Stage::Limit::None;
        const double worth =
            program_.weightOf(stage_) * chain_.worthOf(site, stage_, hopeful ? startingOptimism : 0) -
            program_.priceOf(program_.costOf(site), 1);
        const double gain = adding ? worth : -worth;
        if (aim == Aim::Profit && gain <= 0) return std::nullopt;
        // Any way to mend a rule will do, so the benefit decides among them.
        return std::pair(aim == Aim::MendRules ? -1 : breach, -gain / (static_cast<double>(load) + 1e-9));
    }

    bool step(Direction direction, Aim aim) {
        std::optional<std::pair<int, double>> best;
        std::vector<Chain::Move> bestMoves;
        std::vector<Chain::Move> moves;
        const int opening = direction == Direction::Add ? stage_ : stage_ + 1;
        for (int site = 0; site < program_.siteCount(); ++site) {
            if (!mayMove(site, direction)) continue;
            const auto found = rank(site, direction, aim);
            if (!found || (best && *found >= *best)) continue;
            moves.clear();
            if (!chain_.extend(moves, {site, opening})) continue;
            if (moves.size() > 1 && aim == Aim::Profit) continue;
            if (direction == Direction::Add && aim == Aim::MeetCapacity && std::ssize(moves) > room())
                continue;
            best = found;
            bestMoves = moves;
        }
        if (best) chain_.make(bestMoves);
        return best.has_value();
    }

    Chain& chain_;
    const Program& program_;
    int stage_;
    const Stage& terms_;
};

}  // namespace

void repair(Chain& chain) {
    const Program& program = chain.program();
    for (int stage = program.ruledStage; stage >= 0; --stage) StageRepair(chain, stage).run();
    for (int stage = program.ruledStage + 1; stage < program.stageCount(); ++stage) {
        StageRepair(chain, stage).run();
    }
}

}  // namespace waypost::constrained
