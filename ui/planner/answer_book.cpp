#include "ui/planner/answer_book.h"

#include <algorithm>

namespace waypost::ui {
namespace {

constexpr std::size_t mostRememberedAnswers = 64;

Answer provenAnswer(const Problem& problem, const Question& question, Network network) {
    const double objective = objectiveOf(problem, question, network);
    return {std::move(network), objective, objective, true};
}

Answer openAnswer(const Problem& problem, const Question& question, Network network, double bound) {
    const double objective = objectiveOf(problem, question, network);
    return {std::move(network), objective, std::max(bound, objective), false};
}

bool isAllowed(const Problem& problem, const Question& question, const Network& network) {
    if (question.kind == Question::Kind::Size && network.size() != question.value) return false;
    if (question.kind == Question::Kind::Budget && problem.costValue(network.cost) > question.value) {
        return false;
    }
    int required = 0;
    for (const int site : network.sites) {
        if (problem.site(site).status == Status::Excluded) return false;
        required += problem.site(site).status == Status::Required;
    }
    return required == problem.smallestSize();
}

void offer(Answer& answer, const Problem& problem, const Question& question, const Network& network) {
    if (objectiveOf(problem, question, network) < answer.objective) return;
    if (isAllowed(problem, question, network)) answer = openAnswer(problem, question, network, answer.bound);
}

/// Proven regimes are the corners of the benefit's upper hull, so the line between two bounds all between
/// them.
template <class Weight>
double hullAt(const Problem& problem, const Regimes& regimes, double weight, Weight weightOf) {
    const auto above = std::ranges::upper_bound(regimes.list, weight, {}, weightOf);
    if (above == regimes.list.end()) return problem.benefitValue(regimes.list.back().benefit);
    if (above == regimes.list.begin()) return problem.benefitValue(above->benefit);
    const Regime& below = *std::prev(above);
    const double share = (weight - weightOf(below)) / (weightOf(*above) - weightOf(below));
    return problem.benefitValue(below.benefit) + share * problem.benefitValue(above->benefit - below.benefit);
}

}  // namespace

void AnswerBook::setLadder(RegimeAxis axis, std::shared_ptr<const Ladder> ladder) {
    (axis == RegimeAxis::Penalty ? bySize_ : byCost_) = std::move(ladder);
}

void AnswerBook::remember(const Question& question, const Answer& answer) {
    if (remembered_.size() == mostRememberedAnswers) remembered_.pop_front();
    remembered_.emplace_back(question, answer);
}

std::optional<Answer> AnswerBook::lookUp(const Results& results, const Question& question,
                                         const Network* hint) const {
    const Problem& problem = *results.problem;
    checkQuestion(problem, question);
    if (needsCosts(question.kind) && !results.marginRegimes) return {};

    Answer answer = question.kind == Question::Kind::Size     ? ofSize(results, question)
                    : question.kind == Question::Kind::Budget ? withinBudget(results, question)
                                                              : fromRegimes(results, question);
    if (answer.proven) return answer;

    if (hint) offer(answer, problem, question, *hint);
    for (const auto& [asked, found] : remembered_) {
        if (asked == question && found.proven) return found;
        offer(answer, problem, question, found.network);
        if (asked == question) answer.bound = std::max(answer.objective, std::min(answer.bound, found.bound));
    }
    return answer;
}

Answer AnswerBook::fromRegimes(const Results& results, const Question& question) const {
    const Problem& problem = *results.problem;
    const bool byMargin = question.kind == Question::Kind::Margin;
    const Regimes& regimes = byMargin ? *results.marginRegimes : *results.regimes;
    Network network = regimes.network(regimes.indexAt(question.value));
    if (regimes.proven) return provenAnswer(problem, question, std::move(network));

    const double ceiling = problem.benefitValue(bySize_->ceiling());
    return openAnswer(problem, question, std::move(network), byMargin ? question.value * ceiling : ceiling);
}

Answer AnswerBook::ofSize(const Results& results, const Question& question) const {
    const Problem& problem = *results.problem;
    const int k = static_cast<int>(question.value);
    if (results.frontier) {
        const FrontierPoint& point = results.frontier->point(k);
        if (point.proven()) return provenAnswer(problem, question, results.frontier->network(k));
    }

    const Regimes& regimes = *results.regimes;
    double bound = problem.benefitValue(bySize_->ceiling());
    if (regimes.proven) {
        const auto same = std::ranges::find(regimes.list, k, &Regime::k);
        if (same != regimes.list.end()) {
            return provenAnswer(problem, question,
                                regimes.network(static_cast<int>(same - regimes.list.begin())));
        }
        bound =
            hullAt(problem, regimes, k, [](const Regime& regime) { return static_cast<double>(regime.k); });
    }
    if (!results.frontier) return openAnswer(problem, question, bySize_->network(k), bound);

    bound = std::min(bound, problem.benefitValue(results.frontier->point(k).bound));
    return openAnswer(problem, question, results.frontier->network(k), bound);
}

Answer AnswerBook::withinBudget(const Results& results, const Question& question) const {
    const Problem& problem = *results.problem;
    const Regimes& regimes = *results.marginRegimes;
    const auto costOf = [&](const auto& priced) { return problem.costValue(priced.cost); };

    double bound = problem.benefitValue(byCost_->ceiling());
    if (regimes.proven) {
        const auto above = std::ranges::upper_bound(regimes.list, question.value, {}, costOf);
        if (above == regimes.list.end() ||
            (above != regimes.list.begin() && costOf(*std::prev(above)) == question.value)) {
            const int index = static_cast<int>(above - regimes.list.begin()) - 1;
            return provenAnswer(problem, question, regimes.network(index));
        }
        bound = hullAt(problem, regimes, question.value, costOf);
    }

    const auto& rungs = byCost_->rungs();
    int best = problem.smallestSize();
    for (int k = best + 1; k < std::ssize(rungs) && costOf(rungs[k]) <= question.value; ++k) {
        if (rungs[k].benefit > rungs[best].benefit) best = k;
    }
    Answer answer = openAnswer(problem, question, byCost_->network(best), bound);
    if (!results.frontier) return answer;

    const FrontierPoint* richest = nullptr;
    for (const FrontierPoint& point : results.frontier->points()) {
        if (costOf(point) <= question.value && (!richest || point.benefit > richest->benefit)) {
            richest = &point;
        }
    }
    if (richest && richest->benefit > answer.network.benefit) {
        offer(answer, problem, question, results.frontier->network(richest->k));
    }
    return answer;
}

}  // namespace waypost::ui
