#include "solve/analysis/explain.h"

#include "solve/analysis/objective_lead.h"
#include "solve/analysis/valuation.h"

#include <waypost/error.h>

#include <algorithm>
#include <iterator>

namespace waypost {
namespace {

double limitOf(const Regimes& regimes, const Regime& entered) {
    return regimes.axis == RegimeAxis::Penalty ? entered.to : entered.from;
}

std::optional<double> stayingLimit(const Regimes& regimes, int site) {
    for (const Regime& regime : regimes.list) {
        if (std::ranges::find(regime.added, site) != regime.added.end()) return limitOf(regimes, regime);
    }
    return std::nullopt;
}

template <class Visit>
void forEachLinkOf(const Problem& problem, int site, Visit visit) {
    if (problem.formula()) {
        std::vector<Amount> links;
        problem.formula()->everySite().findLinks(site, links);
        for (int partner = 0; partner < problem.siteCount(); ++partner) {
            if (links[partner] != 0) visit(partner, links[partner]);
        }
        return;
    }
    const Problem::Partners partners = problem.partners(site);
    for (int at = 0; at < partners.size(); ++at) visit(partners.sites[at], partners.benefits[at]);
}

std::vector<int> sitesNotIn(const Network& network, const Network& other) {
    std::vector<int> sites;
    std::ranges::set_difference(network.sites, other.sites, std::back_inserter(sites));
    return sites;
}

}  // namespace

SiteExplanation explainSite(const Problem& problem, const Regimes& regimes, const Network& network, int site,
                            int mostPartners) {
    const Valuation valuation(problem, network.sites);
    SiteExplanation explanation{valuation.isEquipped(site), valuation.adds(site),
                                stayingLimit(regimes, site)};

    std::vector<Partner>& strongest = explanation.partners;
    forEachLinkOf(problem, site, [&](int partner, Amount benefit) {
        const auto isAsStrong = [benefit](const Partner& other) {
            return std::abs(other.benefit) >= std::abs(benefit);
        };
        if (std::ssize(strongest) >= mostPartners && (strongest.empty() || isAsStrong(strongest.back())))
            return;
        strongest.insert(std::ranges::partition_point(strongest, isAsStrong),
                         {partner, benefit, valuation.isReached(partner)});
        if (std::ssize(strongest) > mostPartners) strongest.pop_back();
    });
    return explanation;
}

std::vector<Amount> contributions(const Problem& problem, const Network& network) {
    const Valuation valuation(problem, network.sites);
    std::vector<Amount> adds;
    adds.reserve(network.sites.size());
    for (const int site : network.sites) adds.push_back(valuation.adds(site));
    return adds;
}

std::vector<std::optional<double>> stayingLimits(const Regimes& regimes, int siteCount) {
    std::vector<std::optional<double>> limits(siteCount);
    for (const Regime& regime : regimes.list) {
        for (const int site : regime.added) {
            if (!limits[site]) limits[site] = limitOf(regimes, regime);
        }
    }
    return limits;
}

std::optional<Forcing> forceSite(const Problem& problem, const Question& question, const Network& plan,
                                 int site, const Control& control) {
    const bool equipped = std::ranges::binary_search(plan.sites, site);
    const Problem forced = problem.withStatus(site, equipped ? Status::Excluded : Status::Required);

    Forcing forcing;
    try {
        forcing.answer = solve(forced, question, control);
    } catch (const InputError&) {
        return std::nullopt;
    }
    if (!forcing.answer.found) throw Stopped();

    const Network& other = forcing.answer.network;
    forcing.cost = objectiveLead(problem, question, plan, other);
    forcing.entering = sitesNotIn(other, plan);
    forcing.leaving = sitesNotIn(plan, other);
    return forcing;
}

}  // namespace waypost
