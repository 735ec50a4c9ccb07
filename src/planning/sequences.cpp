#include "planning/sequences.h"

#include "io/exports/keys.h"
#include "model/site_lists.h"
#include "planning/allowed.h"

#include <algorithm>

namespace waypost {
namespace {

Sequence runMethod(const Study& study, const Problem& problem, const Method& method, const Control& control) {
    Sequence sequence;
    Amount cost = 0;
    const auto costOf = [&](int site) { return problem.site(site).cost.value_or(0); };
    if (method.kind == Method::Kind::Shift) {
        sequence.shifted = findShiftedNetworks(problem, control);
        sequence.benefits = sequence.shifted.benefits;
        for (const ShiftedNetworks::Step& step : sequence.shifted.steps) {
            for (const int site : step.added) cost += costOf(site);
            for (const int site : step.removed) cost -= costOf(site);
            sequence.costs.push_back(cost);
        }
    } else {
        const BuildOrder& order =
            sequence.order.emplace(method.kind == Method::Kind::Own
                                       ? evaluateOrder(problem, sitesWithIds(study, study.ownOrder), control)
                                       : findBuildOrder(problem, method.order, control));
        sequence.benefits = order.benefits;
        for (const int site : order.sites) sequence.costs.push_back(cost += costOf(site));
    }
    sequence.cutShort = control.shouldStop() && !(sequence.order && sequence.order->proven);
    return sequence;
}

}  // namespace

Scope widestScope(const Problem& problem) {
    return problem.hasRules() ? Scope::Plan : Scope::AllSites;
}

bool suits(const Method& method, const Problem& problem) {
    using enum OrderMethod;
    if (!problem.hasReach() || method.kind == Method::Kind::Own) return true;
    return method.kind == Method::Kind::Order &&
           (method.order == Best || method.order == Increment || method.order == RankingSent ||
            method.order == RankingSentAndReceived);
}

Network Sequence::network(const Problem& problem, int k) const {
    if (k == 0) return {};
    if (!order) return shifted.network(problem, k);
    const Amount benefit = benefits.at(k - 1);
    Network network{{order->sites.begin(), order->sites.begin() + k}, benefit, costs[k - 1]};
    sortSites(network.sites);
    return network;
}

PartOf<Sequence> sequencePart(const Method& method, Scope scope) {
    const bool ofPlan = scope == Scope::Plan;
    const bool isBest = method == Method{};
    PartTerms terms{.key = methodKey(method) + (ofPlan ? " order of the plan" : " order"),
                    .activity = ofPlan   ? Planning::tr("Putting the plan in order")
                                : isBest ? Planning::tr("Finding the best order of all sites")
                                         : Planning::tr("Comparing methods"),
                    .basis = ofPlan ? Basis::Plan : Basis::Problem,
                    .seconds = isBest && !ofPlan ? 5.0 : 10.0};
    if (method.kind == Method::Kind::Own) {
        terms.applies = [](const Results& results) { return !results.study->ownOrder.empty(); };
        terms.sameInputs = [](const Results& then, const Results& now) {
            return then.study == now.study || then.study->ownOrder == now.study->ownOrder;
        };
    }
    const auto run = [method, ofPlan](const Results& results, const Control& control, const auto&) {
        const Problem& whole = *results.problem;
        return runMethod(*results.study,
                         ofPlan ? whole.limitedTo(results.answer.value().network.sites) : whole, method,
                         control);
    };
    const auto replaces = [isBest](const Sequence& fresh, const Sequence& known) {
        if (!isBest || !fresh.order || !known.order) return true;
        return fresh.order->proven || fresh.order->area >= known.order->area;
    };
    return {std::move(terms),
            {.solve = run,
             .isSettled = [](const Sequence& sequence) { return !sequence.cutShort; },
             .replaces = replaces}};
}

PartOf<Sequence> planOrderPart(const Results& results) {
    return sequencePart(results.method, Scope::Plan);
}

int stepsFor(const Problem& problem, const Sequence& sequence, const Question& question,
             const Network& plan) {
    if (!needsCosts(question.kind)) return std::min(plan.size(), sequence.size());
    const auto objectiveAfter = [&](int k) {
        return k == 0 ? 0
                      : objectiveOf(problem, question, {{}, sequence.benefits[k - 1], sequence.costs[k - 1]});
    };
    int steps = problem.smallestSize();
    for (int k = steps + 1; k <= sequence.size(); ++k) {
        const bool goesOn = question.kind == Question::Kind::Budget
                                ? fitsQuestion(problem, question, k, sequence.costs[k - 1])
                                : objectiveAfter(k) > objectiveAfter(steps);
        if (goesOn) steps = k;
    }
    return steps;
}

std::vector<MethodSummary> summariseMethods(const Results& results, const std::vector<Method>& methods) {
    std::vector<MethodSummary> summaries;
    if (!results.frontier || results.problem->hasRules()) return summaries;
    for (const Method& method : methods) {
        const Shared<Sequence> sequence = sequencePart(method, Scope::AllSites).in(results);
        if (!sequence) continue;
        std::vector<NestingPrice> prices = priceOfNesting(sequence->benefits, *results.frontier);
        if (prices.empty()) continue;
        const NestingPrice worst = worstPrice(prices);
        summaries.push_back({method, sequence, std::move(prices), worst});
    }
    return summaries;
}

const NestingPrice* priceAt(std::span<const NestingPrice> prices, int k) {
    const auto found = std::ranges::lower_bound(prices, k, {}, &NestingPrice::k);
    return found != prices.end() && found->k == k ? &*found : nullptr;
}

std::optional<Answer> bestOfSize(const Results& results, int k) {
    const Answer* plan = results.answer && results.answer->network.size() == k ? &*results.answer : nullptr;
    const Problem& problem = *results.problem;
    const auto answerWith = [&](Network network, Amount bound) {
        const Amount benefit = network.benefit;
        return Answer{std::move(network), problem.benefitValue(benefit), problem.benefitValue(bound),
                      benefit == bound};
    };
    if (plan && results.question.kind == Question::Kind::Size) return *plan;
    if (plan && plan->proven && results.question.kind == Question::Kind::Penalty) {
        return answerWith(plan->network, plan->network.benefit);
    }
    if (!results.frontier || !results.frontier->has(k)) return {};
    const FrontierPoint& point = results.frontier->point(k);
    const bool keepsPlan = plan && plan->network.benefit >= point.benefit;
    return answerWith(keepsPlan ? plan->network : results.frontier->network(k), point.bound);
}

std::string methodKey(const Method& method) {
    if (method.kind == Method::Kind::Order) return io::keyOf(method.order);
    return method.kind == Method::Kind::Shift ? "shift" : "own";
}

}  // namespace waypost
