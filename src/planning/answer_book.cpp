#include "planning/answer_book.h"

#include "planning/allowed.h"
#include "planning/cost_curve.h"
#include "planning/ladder.h"
#include "planning/plan_parts.h"
#include "solve/core/rounding_verdict.h"

#include <algorithm>
#include <limits>
#include <span>

namespace waypost {
namespace {

constexpr std::size_t mostRememberedAnswers = 64;

/// The best network offered for one question, and the least bound.
class LookUp {
public:
    LookUp(const Results& results, const Question& question)
        : results_(results),
          problem_(*results.problem),
          question_(question),
          axis_(needsCosts(question.kind) ? RegimeAxis::Margin : RegimeAxis::Penalty),
          regimes_(results.regimesBy(axis_).get()) {
        if (regimes_ && !regimes_->found) regimes_ = nullptr;
    }

    /// The network that a proven regime or size shows to be the answer.
    [[nodiscard]] std::optional<Network> provenNetwork() const {
        const Frontier* frontier = results_.frontier.get();
        if (question_.kind == Question::Kind::Size && frontier) {
            const int k = static_cast<int>(question_.value);
            if (frontier->has(k) && frontier->point(k).proven()) return frontier->network(k);
        }
        if (!regimes_ || !regimes_->proven) return {};
        if (isPriced()) {
            // Where regimes need not nest, the smallest of the networks that tie at a breakpoint may be in
            // none.
            const int index = regimes_->indexAt(question_.value);
            const Regime& regime = regimes_->list[index];
            const bool mayTie = question_.kind == Question::Kind::Margin &&
                                (problem_.hasNegativeLinks() || isConstrained(problem_)) &&
                                (question_.value == regime.from || question_.value == regime.to);
            return mayTie ? std::nullopt : std::optional(regimes_->network(index));
        }

        const int below = regimesUpToQuestion() - 1;
        if (below < 0) return {};
        const bool buysAll =
            question_.kind == Question::Kind::Budget && below + 1 == std::ssize(regimes_->list);
        if (!buysAll && weightOf(regimes_->list[below]) != question_.value) return {};
        return regimes_->network(below);
    }

    void consultResults() {
        if (const Shared<Ladder> ladder = ladderPart(axis_).in(results_)) {
            const std::span rungs = std::span(ladder->rungs()).subspan(problem_.smallestSize());
            if (const int best = bestOf(rungs); best >= 0) offer(ladder->network(rungs[best].k));
            limit(objectiveAt(0, ladder->ceiling(), 0));
        }
        if (regimes_) {
            if (const int best = bestOf(regimes_->list); best >= 0) offer(regimes_->network(best));
            if (regimes_->proven && !isPriced()) limit(hull());
        }
        if (const Shared<std::vector<Network>> sampled =
                axis_ == RegimeAxis::Margin ? sampledBudgetsPart().in(results_) : nullptr) {
            std::ranges::for_each(sampled->rbegin(), sampled->rend(),
                                  [this](const Network& network) { offer(network); });
        }
        if (const Frontier* frontier = results_.frontier.get()) {
            if (const int best = bestOf(frontier->points()); best >= 0) {
                offer(frontier->network(frontier->points()[best].k));
            }
            limitBy(*frontier);
        }
    }

    /// On a tie the later offer wins.
    void offer(const Network& network) {
        if (isBeaten(network.size(), network.benefit, network.cost)) return;
        if (breachesOf(problem_, question_, network).none()) best_ = network;
    }

    void limit(double bound) { bound_ = std::min(bound_, bound); }

    [[nodiscard]] std::optional<Answer> answer() const {
        if (!best_) return {};
        const double objective = objectiveOf(problem_, question_, *best_);
        return Answer{*best_, objective, std::max(bound_, objective), false};
    }

private:
    [[nodiscard]] bool isPriced() const {
        return question_.kind == Question::Kind::Penalty || question_.kind == Question::Kind::Margin;
    }

    [[nodiscard]] double objectiveAt(int size, Amount benefit, Amount cost) const {
        const double penalties = question_.kind == Question::Kind::Penalty ? question_.value * size : 0;
        return objectiveOf(problem_, question_, {{}, benefit, cost}) - penalties;
    }

    [[nodiscard]] bool isBeaten(int size, Amount benefit, Amount cost) const {
        return !fitsQuestion(problem_, question_, size, cost) ||
               (best_ && objectiveAt(size, benefit, cost) < objectiveOf(problem_, question_, *best_));
    }

    /// Which of these is worth offering, or -1. It spares making the networks of the others.
    template <class Points>
    [[nodiscard]] int bestOf(const Points& points) const {
        int best = -1;
        double most = -std::numeric_limits<double>::infinity();
        for (int index = 0; index < std::ssize(points); ++index) {
            const auto& point = points[index];
            if (!fitsQuestion(problem_, question_, point.k, point.cost)) continue;
            const double objective = objectiveAt(point.k, point.benefit, point.cost);
            if (objective <= most) continue;
            most = objective;
            best = index;
        }
        return best >= 0 && isBeaten(points[best].k, points[best].benefit, points[best].cost) ? -1 : best;
    }

    [[nodiscard]] double weightOf(const Regime& regime) const {
        return axis_ == RegimeAxis::Margin ? problem_.costValue(regime.cost) : regime.k;
    }

    /// How many regimes have no more than the question's size or budget.
    [[nodiscard]] int regimesUpToQuestion() const {
        const auto above = std::ranges::upper_bound(
            regimes_->list, question_.value, {}, [this](const Regime& regime) { return weightOf(regime); });
        return static_cast<int>(above - regimes_->list.begin());
    }

    /// Proven regimes are the corners of the benefit's upper hull, so the line between two bounds all between
    /// them.
    [[nodiscard]] double hull() const {
        const std::vector<Regime>& list = regimes_->list;
        const int count = regimesUpToQuestion();
        if (count == 0) return problem_.benefitValue(list.front().benefit);
        if (count == std::ssize(list)) return problem_.benefitValue(list.back().benefit);
        const Regime& below = list[count - 1];
        const Regime& above = list[count];
        const double share = (question_.value - weightOf(below)) / (weightOf(above) - weightOf(below));
        return problem_.benefitValue(below.benefit) +
               share * problem_.benefitValue(above.benefit - below.benefit);
    }

    void limitBy(const Frontier& frontier) {
        if (question_.kind == Question::Kind::Size) {
            const int k = static_cast<int>(question_.value);
            if (frontier.has(k)) limit(problem_.benefitValue(frontier.point(k).bound));
        } else if (question_.kind == Question::Kind::Penalty && frontier.undecidedSizes().empty()) {
            double most = -std::numeric_limits<double>::infinity();
            for (const FrontierPoint& point : frontier.points()) {
                most = std::max(most, objectiveAt(point.k, point.bound, 0));
            }
            limit(most);
        }
    }

    const Results& results_;
    const Problem& problem_;
    Question question_;
    RegimeAxis axis_;
    const Regimes* regimes_;
    std::optional<Network> best_;
    double bound_ = std::numeric_limits<double>::infinity();
};

}  // namespace

void AnswerBook::remember(const Question& question, const Answer& answer) {
    if (!answer.found) return;
    if (remembered_.size() == mostRememberedAnswers) remembered_.pop_front();
    remembered_.emplace_back(question, answer);
}

std::optional<Answer> AnswerBook::lookUp(const Results& results, const Question& question,
                                         const Network* hint) const {
    checkQuestion(*results.problem, question);
    LookUp known(results, question);
    if (std::optional<Network> network = known.provenNetwork()) {
        const double objective = objectiveOf(*results.problem, question, *network);
        return allowForRounding(*results.problem, question,
                                {std::move(*network), objective, objective, true});
    }

    known.consultResults();
    if (hint) known.offer(*hint);
    for (const auto& [asked, found] : remembered_) {
        if (asked == question && isSettled(found)) return found;
        known.offer(found.network);
        if (asked == question) known.limit(found.bound);
    }
    const std::optional<Answer> answer = known.answer();
    return answer ? std::optional(allowForRounding(*results.problem, question, *answer)) : std::nullopt;
}

}  // namespace waypost
