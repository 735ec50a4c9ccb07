#include "model/message.h"
#include "solve/best_order/best_order.h"
#include "solve/best_order/idle_order.h"
#include "solve/best_order/reinsertion.h"
#include "solve/constrained/reach_order.h"
#include "solve/core/added_to.h"
#include "solve/core/certificate.h"
#include "solve/core/idle_sites.h"
#include "solve/core/parallel.h"
#include "solve/core/rounding_verdict.h"
#include "solve/formula/excerpt.h"
#include "solve/formula/formula_chain.h"
#include "solve/formula/formula_search.h"
#include "solve/formula/surveys.h"
#include "solve/orders/growth.h"
#include "solve/orders/increment.h"
#include "solve/orders/potentials.h"

#include <waypost/error.h>
#include <waypost/orders.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost {
namespace {

/// The required sites, then the candidates, each by falling key.
template <class Key>
std::vector<int> rankedBy(const Problem& problem, Key key) {
    std::vector<int> sites = sitesByStrength(problem);
    std::erase_if(sites, [&](int site) { return problem.site(site).status == Status::Excluded; });
    std::ranges::stable_sort(sites, std::greater{}, [&](int site) {
        return std::pair{problem.site(site).status == Status::Required, key(site)};
    });
    return sites;
}

BuildOrder rankedByPotentials(const Problem& problem, const Potentials& potentials) {
    return {.sites = rankedBy(problem, [&](int site) { return potentials.values[site]; }),
            .fitQuality = potentials.quality};
}

/// Gives the sites and the fit, and leaves the rest to `valued`.
BuildOrder arrange(const Problem& problem, OrderMethod method, const Control& control) {
    switch (method) {
        case OrderMethod::RankingSent:
            return {rankedBy(problem, [&](int site) { return problem.site(site).sent; })};
        case OrderMethod::RankingSentAndReceived:
            return {rankedBy(
                problem, [&](int site) { return problem.site(site).sent + problem.site(site).received; })};
        case OrderMethod::IncrementByTwo: return {orderByIncrement(problem, 2, {}, control)};
        case OrderMethod::IncrementByThree: return {orderByIncrement(problem, 3, {}, control)};
        case OrderMethod::PotentialsLogarithmic:
            return rankedByPotentials(problem, fitLogarithmic(problem, control));
        case OrderMethod::PotentialsDirect: return rankedByPotentials(problem, fitDirect(problem, control));
        case OrderMethod::PotentialsFlexible:
            return rankedByPotentials(problem, fitFlexible(problem, control));
        case OrderMethod::Increment:
        case OrderMethod::Best: break;
    }
    return {orderByIncrement(problem, 1, {}, control)};
}

double areaValue(const Problem& problem, Area area) {
    const double factor = std::pow(10.0, std::abs(problem.scale().benefitDecimals));
    const auto amount = static_cast<double>(area);
    return problem.scale().benefitDecimals >= 0 ? amount / factor : amount * factor;
}

/// Fills in the benefits, the area and its proof. `findBound` is spared when the order has a certificate.
template <class FindBound>
BuildOrder valued(const Problem& problem, BuildOrder order, FindBound findBound) {
    std::vector<char> equipped(problem.siteCount());
    const int smallestSize = problem.smallestSize();
    Amount benefit = 0;
    Area area = 0;
    for (const int site : order.sites) {
        benefit += addedTo(problem, equipped, site);
        equipped[site] = 1;
        order.benefits.push_back(benefit);
        if (std::ssize(order.benefits) >= smallestSize) area += benefit;
    }
    order.optimalAtEverySize = meetsJohnsonsCondition(problem, order.sites);
    const Area bound = order.optimalAtEverySize ? area : findBound();
    order.area = areaValue(problem, area);
    order.bound = areaValue(problem, bound);
    order.proven = area == bound;
    return order;
}

BuildOrder valuedWithQuickBound(const Problem& problem, BuildOrder order, const Control& control) {
    return valued(problem, std::move(order), [&] { return quickAreaBound(problem, control); });
}

/// Every other method's order, the quickest first. They get at most half of the time.
std::vector<std::vector<int>> seedOrders(const Problem& problem, const Control& control) {
    constexpr std::array methods{OrderMethod::Increment,
                                 OrderMethod::RankingSent,
                                 OrderMethod::RankingSentAndReceived,
                                 OrderMethod::IncrementByTwo,
                                 OrderMethod::PotentialsLogarithmic,
                                 OrderMethod::IncrementByThree,
                                 OrderMethod::PotentialsFlexible,
                                 OrderMethod::PotentialsDirect};
    Control limited{control.stop, control.deadline, 1};
    if (control.deadline) *limited.deadline -= (*control.deadline - std::chrono::steady_clock::now()) / 2;

    std::vector<std::vector<int>> seeds(methods.size());
    forEachInParallel(static_cast<int>(methods.size()), threadCount(control), [&](int index) {
        if (index == 0 || !limited.shouldStop()) {
            seeds[index] = arrange(problem, methods.at(index), limited).sites;
        }
    });
    std::erase_if(seeds,
                  [&](const std::vector<int>& seed) { return std::ssize(seed) != problem.largestSize(); });
    return seeds;
}

BuildOrder orderAsScaled(const Problem& problem, OrderMethod method, const Control& control) {
    if (method != OrderMethod::Best) {
        return valuedWithQuickBound(problem, arrange(problem, method, control), control);
    }

    const std::vector<std::vector<int>> seeds = seedOrders(problem, control);
    for (const std::vector<int>& seed : seeds) {
        if (meetsJohnsonsCondition(problem, seed)) return valuedWithQuickBound(problem, {seed}, control);
    }
    if (control.stop.stop_requested()) {
        const auto areaOf = [&](const std::vector<int>& seed) {
            const std::vector<int> required(seed.begin(), seed.begin() + problem.smallestSize());
            return sumOfBeginnings(problem, seed) - sumOfBeginnings(problem, required);
        };
        return valuedWithQuickBound(problem, {std::ranges::max(seeds, {}, areaOf)}, control);
    }
    const std::vector<int> idle = idleSitesToSetAside(problem);
    BestOrder best = idle.empty() ? findBestOrder(problem, seeds, control)
                                  : findBestOrderWithIdle(problem, idle, seeds, control);
    return valued(problem, {std::move(best.sites)}, [&] { return best.bound; });
}

BuildOrder orderUnderReach(const Problem& problem, OrderMethod method, const Control& control) {
    const auto ranked = [&](OrderMethod ranking) { return arrange(problem, ranking, control).sites; };
    const auto incremental = [&] { return constrained::orderByIncrementUnderReach(problem, {}, control); };
    switch (method) {
        case OrderMethod::RankingSent:
        case OrderMethod::RankingSentAndReceived:
            return constrained::valueOrderUnderReach(problem, ranked(method));
        case OrderMethod::Increment: return constrained::valueOrderUnderReach(problem, incremental());
        case OrderMethod::Best:
            return constrained::findBestOrderUnderReach(problem,
                                                        {incremental(), ranked(OrderMethod::RankingSent),
                                                         ranked(OrderMethod::RankingSentAndReceived)},
                                                        control);
        case OrderMethod::IncrementByTwo:
        case OrderMethod::IncrementByThree:
            throw InputError(Message::tr(
                "Increments of two or three sites weigh the links between those sites, and under reach the "
                "links are between towns. Use the increment of one site, or the best order."));
        case OrderMethod::PotentialsLogarithmic:
        case OrderMethod::PotentialsDirect:
        case OrderMethod::PotentialsFlexible: break;
    }
    throw InputError(
        Message::tr("Potentials give each site a worth of its own, and under reach a site's worth depends on "
                    "which towns its neighbours serve. Use ranking, maximum increment or the best order."));
}

BuildOrder orderWithoutMatrix(const Problem& problem, OrderMethod method, const Control& control) {
    if (method == OrderMethod::RankingSent || method == OrderMethod::RankingSentAndReceived) {
        const bool bothWays = method == OrderMethod::RankingSentAndReceived;
        const auto mail = [&](int site) {
            return problem.site(site).sent + (bothWays ? problem.site(site).received : 0);
        };
        return orderOfFormula(problem, rankedBy(problem, mail), control);
    }
    BuildOrder order = orderOfFormula(problem, {}, control);
    const bool isMethodsOwn =
        method == OrderMethod::Best || (method == OrderMethod::Increment && order.optimalAtEverySize);
    if (isMethodsOwn && (order.proven || problem.largestSize() > mostSitesInExcerpt)) return order;

    order = orderAsScaled(withAllLinks(problem, control.stop), method, control);
    order.benefits = benefitsAlong(problem, order.sites, {});
    return order;
}

}  // namespace

// Rules bind a finished network, not the steps toward it.
BuildOrder findBuildOrder(const Problem& problem, OrderMethod method, const Control& control) {
    return allowForRounding(problem.withoutRules(), [&](const Problem& scaled) {
        if (scaled.lacksLinks()) return orderWithoutMatrix(scaled, method, control);
        return scaled.hasReach() ? orderUnderReach(scaled, method, control)
                                 : orderAsScaled(scaled, method, control);
    });
}

BuildOrder evaluateOrder(const Problem& problem, std::span<const int> sites, const Control& control) {
    std::vector<char> listed(problem.siteCount());
    for (std::size_t place = 0; place < sites.size(); ++place) {
        const int site = sites[place];
        const bool known = site >= 0 && site < problem.siteCount();
        if (!known || listed[site]) {
            const Message refusal =
                known
                    ? Message::tr("Step %1 of the order names a site that came earlier. List each site once.")
                    : Message::tr("Step %1 of the order names a site that the study does not have.");
            throw InputError(refusal.arg(std::to_string(place + 1)));
        }
        listed[site] = 1;
    }
    return allowForRounding(problem.withoutRules(), [&](const Problem& scaled) {
        if (scaled.lacksLinks()) return orderOfFormula(scaled, sites, control);
        if (scaled.hasReach()) {
            return constrained::valueOrderUnderReach(
                scaled, constrained::orderByIncrementUnderReach(scaled, sites, control));
        }
        return valuedWithQuickBound(scaled, {orderByIncrement(scaled, 1, sites, control)}, control);
    });
}

}  // namespace waypost
