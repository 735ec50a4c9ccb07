#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/compare/comparer.h"
#include "ui/planner/planner.h"

#include <algorithm>

// What a Comparer makes of its solves.
namespace waypost::ui {
namespace {

using Kind = SideChoice::Kind;

QString captionOf(const Problem& problem, const Network& network, const QString& remark) {
    QStringList parts{sitesText(network.size()),
                      Comparer::tr("benefit %1").arg(formatCompact(problem.benefitValue(network.benefit)))};
    if (problem.hasCosts()) {
        parts << Comparer::tr("cost %1").arg(formatCompact(problem.costValue(network.cost)));
    }
    if (!remark.isEmpty()) parts << remark;
    return parts.join(QStringLiteral(" · "));
}

QString proofOf(const FrontierPoint& point) {
    return proofText(point.proven(), shareLost(static_cast<double>(point.bound - point.benefit),
                                               static_cast<double>(point.bound)));
}

QString remarkOn(const SideChoice& method, const MethodResult& result) {
    if (!result.error.isEmpty()) return result.error;
    QStringList remarks;
    if (result.cutShort) remarks << Comparer::tr("Cut short");
    if (const BuildOrder* order = result.order.get()) {
        if (order->fitQuality) remarks << Comparer::tr("Fit %1").arg(formatPercent(*order->fitQuality));
        if (order->optimalAtEverySize) {
            remarks << Comparer::tr("Optimal at every size, by Johnson's condition");
        } else if (order->fitQuality) {
            remarks << Comparer::tr("Johnson's condition not met");
        } else if (order->proven) {
            remarks << Comparer::tr("Proven best order");
        } else if (method.kind == Kind::Order && method.method == OrderMethod::Best) {
            remarks << proofText(false, shareLost(order->bound - order->area, order->bound));
        }
    }
    return remarks.join(QStringLiteral(" · "));
}

bool isAlwaysCharted(const SideChoice& choice) {
    using enum OrderMethod;
    return choice.kind == Kind::Order &&
           (choice.method == Best || choice.method == RankingSent || choice.method == Increment);
}

bool hasSize(const Frontier& frontier, int k) {
    return k >= frontier.points().front().k && k <= frontier.points().back().k;
}

bool valuesAlike(Assumptions a, const Assumptions& b) {
    a.statuses = b.statuses;
    return a == b;
}

}  // namespace

std::optional<int> Comparer::size() const {
    const Results& results = planner_.results();
    const bool showsOwnNetwork =
        std::ranges::any_of(sides_, [](const Side& side) { return side.choice.kind == Kind::OwnNetwork; });
    if (showsOwnNetwork && !ownNetwork_.sites.empty() && !results.isEmpty()) {
        return std::clamp(static_cast<int>(ownNetwork_.sites.size()), results.problem->smallestSize(),
                          results.problem->largestSize());
    }
    return results.answer ? std::optional(results.answer->network.size()) : std::nullopt;
}

SideOutcome Comparer::outcome(MapSide side) const {
    const std::optional<int> k = size();
    if (!k) return {};
    const SideChoice& chosen = choice(side);
    switch (chosen.kind) {
        case Kind::Optimum: return optimumOutcome(chosen, *k);
        case Kind::Scenario: return scenarioOutcome(of(side), *k);
        case Kind::OwnNetwork: return ownNetworkOutcome();
        default: return methodOutcome(chosen, *k);
    }
}

SideOutcome Comparer::optimumOutcome(const SideChoice& choice, int k) const {
    const Results& results = planner_.results();
    const Problem& problem = *results.problem;
    const Answer* answer = results.answer && results.answer->network.size() == k ? &*results.answer : nullptr;
    const bool weighsCosts = needsCosts(results.question.kind);
    if (answer && !weighsCosts && answer->proven) {
        return {ComparedSide{choice, answer->network, true},
                captionOf(problem, answer->network, proofText(true, 0))};
    }
    if (!results.frontier) return {{}, tr("Finding the best network of this size…")};

    // The network on the other views is preferred to its equals.
    FrontierPoint point = results.frontier->point(k);
    const bool keepsAnswer = answer && answer->network.benefit >= point.benefit;
    const Network network = keepsAnswer ? answer->network : results.frontier->network(k);
    point.benefit = network.benefit;
    const QString proof =
        weighsCosts && !keepsAnswer ? tr("%1 for its size, costs aside").arg(proofOf(point)) : proofOf(point);
    return {ComparedSide{choice, network, point.proven()}, captionOf(problem, network, proof)};
}

SideOutcome Comparer::methodOutcome(const SideChoice& choice, int k) const {
    if (choice.isOwn() && ownOrder_.sites.empty()) {
        return {{}, tr("Double-click sites on the map in your order, or type them.")};
    }
    const MethodResult* result = methods_.result(choice);
    if (!result) return {{}, tr("Working it out…")};
    if (!result->error.isEmpty()) return {{}, result->error};

    const Problem& problem = *planner_.results().problem;
    const Network network = result->network(problem, k);
    const bool passesOwnSites = choice.isOwn() && k > std::ssize(ownOrder_.sites);
    const QString remark =
        passesOwnSites ? tr("Your %1, then maximum increment").arg(sitesText(std::ssize(ownOrder_.sites)))
                       : remarkOn(choice, *result);
    return {ComparedSide{choice, network}, captionOf(problem, network, remark)};
}

SideOutcome Comparer::ownNetworkOutcome() const {
    if (ownNetwork_.sites.empty()) return {{}, tr("Double-click sites on the map, or type them.")};
    const Results& results = planner_.results();
    const Network network = results.problem->evaluate(ownNetwork_.sites);
    std::vector<int> breaches;
    for (const Status status : {Status::Required, Status::Excluded}) {
        for (const int site : results.problem->sitesWith(status)) {
            if (std::ranges::binary_search(network.sites, site) == (status == Status::Excluded)) {
                breaches.push_back(site);
            }
        }
    }
    const QString remark = breaches.empty()
                               ? QString()
                               : tr("Ignores the status of %1").arg(listSites(*results.study, breaches));
    return {ComparedSide{{Kind::OwnNetwork}, network}, captionOf(*results.problem, network, remark)};
}

SideOutcome Comparer::scenarioOutcome(const Side& side, int k) const {
    const Results& results = planner_.results();
    const Scenario* scenario = otherScenario(side);
    if (!scenario) {
        if (!results.answer) return {};
        const Answer& answer = *results.answer;
        return {ComparedSide{side.choice, answer.network, answer.proven},
                captionOf(*results.problem, answer.network, proofText(answer.proven, answer.gap()))};
    }

    const ScenarioResult& result = side.solver->result();
    if (!result.error.isEmpty()) return {{}, result.error};
    if (!result.problem) return {{}, tr("Solving the scenario…")};
    if (result.frontier && !hasSize(*result.frontier, k)) {
        return {
            {},
            tr("This scenario allows from %1 to %2.")
                .arg(formatCount(result.problem->smallestSize()), sitesText(result.problem->largestSize())),
            result.scene};
    }
    const Network network = result.answer ? result.answer->network : result.frontier->network(k);
    const bool proven = result.answer ? result.answer->proven : result.frontier->point(k).proven();
    const QString proof =
        result.answer ? proofText(proven, result.answer->gap()) : proofOf(result.frontier->point(k));
    const bool isValuedAlike = valuesAlike(scenario->assumptions, results.study->scenario().assumptions);
    return {ComparedSide{side.choice, results.problem->evaluate(network.sites), proven, !isValuedAlike},
            captionOf(*result.problem, network, proof), result.scene};
}

SideChoice Comparer::tableOrderChoice() const {
    const auto side = std::ranges::find_if(sides_, [](const Side& one) { return one.choice.isOrder(); });
    return side == sides_.end() ? SideChoice{Kind::Order} : side->choice;
}

std::shared_ptr<const BuildOrder> Comparer::tableOrder() const {
    const MethodResult* result = methods_.result(tableOrderChoice());
    return result ? result->order : nullptr;
}

std::vector<MethodSummary> Comparer::summaries() const {
    const std::shared_ptr<const Frontier>& frontier = planner_.results().frontier;
    std::vector<MethodSummary> summaries;
    for (const SideChoice& method : allMethods()) {
        const MethodResult* result = methods_.result(method);
        if (!result || !frontier) continue;
        MethodSummary& summary =
            summaries.emplace_back(MethodSummary{method, {}, {}, remarkOn(method, *result)});
        if (result->benefits().empty()) continue;
        summary.prices = priceOfNesting(result->benefits(), *frontier);
        summary.worst = worstPrice(summary.prices);
    }
    return summaries;
}

std::vector<NestingSeries> Comparer::series(const std::vector<MethodSummary>& summaries,
                                            bool everyMethod) const {
    std::vector<NestingSeries> all;
    for (const MethodSummary& summary : summaries) {
        const SideChoice& method = summary.method;
        const bool isCompared = method == choice(MapSide::Left) || method == choice(MapSide::Right);
        if (summary.prices.empty() || !(everyMethod || isCompared || isAlwaysCharted(method))) continue;
        NestingSeries& line =
            all.emplace_back(NestingSeries{choiceName(summary.method), summary.prices.front().k});
        for (const NestingPrice& price : summary.prices) line.losses.push_back(price.lossShare());
        line.style = static_cast<int>(std::ranges::find(allMethods(), summary.method) - allMethods().begin());
        line.emphasised = isCompared;
    }
    return all;
}

bool Comparer::isFrontierProven() const {
    const std::shared_ptr<const Frontier>& frontier = planner_.results().frontier;
    return frontier && frontier->provenCount() == std::ssize(frontier->points());
}

std::function<std::optional<Amount>(int)> Comparer::benefitBySize(const Side& side) const {
    if (side.choice.isMethod()) {
        const MethodResult* result = methods_.result(side.choice);
        if (!result || result->benefits().empty()) return {};
        return [benefits = result->benefits()](int k) { return benefits[k - 1]; };
    }
    const Scenario* scenario = otherScenario(side);
    const Results& results = planner_.results();
    const Frontier* frontier = (scenario ? side.solver->result().frontier : results.frontier).get();
    if (!frontier || side.choice.kind == Kind::OwnNetwork) return {};
    if (scenario && (!valuesAlike(scenario->assumptions, results.study->scenario().assumptions) ||
                     side.solver->result().problem->scale().benefitDecimals !=
                         results.problem->scale().benefitDecimals)) {
        return {};
    }
    return [frontier](int k) {
        return hasSize(*frontier, k) ? std::optional(frontier->point(k).benefit) : std::nullopt;
    };
}

std::optional<int> Comparer::sizeOfLargestDifference() const {
    if (planner_.results().isEmpty()) return {};
    const auto left = benefitBySize(of(MapSide::Left));
    const auto right = benefitBySize(of(MapSide::Right));
    if (!left || !right) return {};

    const Problem& problem = *planner_.results().problem;
    int found = 0;
    double largest = 0;
    for (int k = std::max(1, problem.smallestSize()), last = problem.largestSize(); k <= last; ++k) {
        const std::optional<Amount> a = left(k);
        const std::optional<Amount> b = right(k);
        if (!a || !b) continue;
        const double share =
            shareLost(static_cast<double>(std::abs(*a - *b)), static_cast<double>(std::max(*a, *b)));
        if (share > largest) {
            largest = share;
            found = k;
        }
    }
    return found;
}

}  // namespace waypost::ui
