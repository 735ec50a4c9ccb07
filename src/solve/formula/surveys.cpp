#include "solve/formula/surveys.h"

#include "solve/core/upper_hull.h"
#include "solve/formula/formula_chain.h"
#include "solve/frontier/frontier_data.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

struct Beginning {
    int count = 0;
    Amount benefit = 0;
    Amount weight = 0;

    [[nodiscard]] int size() const { return count; }
};

}  // namespace

Regimes regimesOfFormula(const Problem& problem, RegimeAxis axis, const Control& control) {
    const bool byPenalty = axis == RegimeAxis::Penalty;
    const auto chain = chainOf(problem, byPenalty ? Weighing::BySite : Weighing::ByCost, control);
    std::vector<Beginning> corners{{0, chain->benefitOfFirst.front(), 0}};
    for (const int site : chain->order) {
        const int count = corners.back().count + 1;
        const Amount weight = byPenalty ? 1 : problem.site(site).cost.value_or(0);
        corners.push_back({count, chain->benefitOfFirst[count], corners.back().weight + weight});
    }
    keepHull(corners);

    const Network required = problem.evaluate(problem.sitesWith(Status::Required));
    Regimes regimes{axis,
                    problem.scale(),
                    {{required.size(), required.benefit, required.cost, 0, 0, required.sites}},
                    chain->nested};
    for (const Beginning& corner : corners) {
        if (corner.count == 0) continue;
        const Regime& before = regimes.list.back();
        Regime regime{required.size() + corner.count, corner.benefit, before.cost};
        regime.added.assign(chain->order.begin() + (before.k - required.size()),
                            chain->order.begin() + corner.count);
        for (const int site : regime.added) regime.cost += problem.site(site).cost.value_or(0);
        regimes.list.push_back(std::move(regime));
    }
    return regimes;
}

Frontier frontierOfFormula(const Problem& problem, const Control& control) {
    const auto chain = chainOf(problem, Weighing::BySite, control);
    const Network required = problem.evaluate(problem.sitesWith(Status::Required));
    auto data = std::make_shared<Frontier::Data>(
        Frontier::Data{required.sites, SiteOrder(chain->order, problem.siteCount()), {}, {}});
    Amount cost = required.cost;
    for (int size = 0; size <= std::ssize(chain->order); ++size) {
        if (size > 0) cost += problem.site(chain->order[size - 1]).cost.value_or(0);
        data->points.push_back(
            {required.size() + size, chain->benefitOfFirst[size], chain->bounds[size], cost});
    }
    data->networks.resize(data->points.size());
    return Frontier(std::move(data));
}

BuildOrder orderOfFormula(const Problem& problem, std::span<const int> first, const Control& control) {
    const auto chain = chainOf(problem, Weighing::BySite, control);
    BuildOrder order{problem.sitesWith(Status::Required)};
    const auto requiredCount = std::ssize(order.sites);
    std::vector<char> listed(problem.siteCount());
    for (const std::span<const int> sites : {first, std::span<const int>(chain->order)}) {
        for (const int site : sites) {
            if (problem.site(site).status == Status::Candidate && !listed[site]) order.sites.push_back(site);
            listed[site] = 1;
        }
    }
    if (first.empty()) {
        order.benefits = benefitsAlong(problem, std::span(order.sites).first(requiredCount), control.stop);
        order.benefits.insert(order.benefits.end(), chain->benefitOfFirst.begin() + 1,
                              chain->benefitOfFirst.end());
    } else {
        order.benefits = benefitsAlong(problem, order.sites, control.stop);
    }

    Wide area = chain->benefitOfFirst.front();
    Wide gap = 0;
    for (std::size_t size = 1; size < chain->bounds.size(); ++size) {
        const Amount benefit = order.benefits[requiredCount + size - 1];
        area += benefit;
        gap += std::max<Amount>(chain->bounds[size] - benefit, 0);
    }
    order.area = static_cast<double>(area) * problem.benefitValue(1);
    order.bound = static_cast<double>(area + gap) * problem.benefitValue(1);
    order.proven = order.optimalAtEverySize = gap == 0;
    return order;
}

}  // namespace waypost
