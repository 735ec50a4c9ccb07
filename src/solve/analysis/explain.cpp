#include "solve/analysis/explain.h"

#include "solve/core/added_to.h"

#include <waypost/error.h>

#include <algorithm>
#include <iterator>

namespace waypost {
namespace {

std::vector<char> membership(const Problem& problem, const Network& network) {
    std::vector<char> equipped(problem.siteCount());
    for (const int site : network.sites) equipped[site] = 1;
    return equipped;
}

std::vector<int> sitesNotIn(const Network& network, const Network& other) {
    std::vector<int> sites;
    std::ranges::set_difference(network.sites, other.sites, std::back_inserter(sites));
    return sites;
}

}  // namespace

SiteExplanation explainSite(const Problem& problem, const Regimes& regimes, const Network& network, int site,
                            int mostPartners) {
    const std::vector<char> equipped = membership(problem, network);
    SiteExplanation explanation{equipped.at(site) != 0, addedTo(problem, equipped, site),
                                stayingLimits(regimes, problem.siteCount())[site]};

    std::vector<Partner>& strongest = explanation.partners;
    const Problem::Partners partners = problem.partners(site);
    for (int at = 0; at < partners.size(); ++at) {
        strongest.push_back({partners.sites[at], partners.benefits[at], equipped[partners.sites[at]] != 0});
    }
    const int kept = std::clamp(mostPartners, 0, partners.size());
    std::ranges::partial_sort(strongest, strongest.begin() + kept, {}, [](const Partner& partner) {
        return std::pair{-std::abs(partner.benefit), partner.site};
    });
    strongest.resize(kept);
    return explanation;
}

std::vector<Amount> contributions(const Problem& problem, const Network& network) {
    const std::vector<char> equipped = membership(problem, network);
    std::vector<Amount> adds;
    adds.reserve(network.sites.size());
    for (const int site : network.sites) adds.push_back(addedTo(problem, equipped, site));
    return adds;
}

std::vector<std::optional<double>> stayingLimits(const Regimes& regimes, int siteCount) {
    std::vector<std::optional<double>> limits(siteCount);
    for (const Regime& regime : regimes.list) {
        for (const int site : regime.added) {
            if (!limits[site]) limits[site] = regimes.axis == RegimeAxis::Penalty ? regime.to : regime.from;
        }
    }
    return limits;
}

std::optional<Forcing> forceSite(const Problem& problem, const Question& question, const Network& plan,
                                 int site, const Control& control) {
    const bool equipped = std::ranges::binary_search(plan.sites, site);
    const Problem forced = problem.withStatus(site, equipped ? Status::Excluded : Status::Required);

    Forcing forcing{question};
    if (question.kind == Question::Kind::Penalty) {
        forcing.question = {Question::Kind::Size, static_cast<double>(plan.size())};
    }
    try {
        checkQuestion(forced, forcing.question);
    } catch (const InputError&) {
        return std::nullopt;
    }
    forcing.answer = solve(forced, forcing.question, control);

    // Subtracting the exact amounts first keeps a small cost from drowning in two large objectives.
    const Network& other = forcing.answer.network;
    forcing.cost = problem.benefitValue(plan.benefit - other.benefit);
    if (question.kind == Question::Kind::Margin) {
        forcing.cost = question.value * forcing.cost - problem.costValue(plan.cost - other.cost);
    }
    forcing.entering = sitesNotIn(other, plan);
    forcing.leaving = sitesNotIn(plan, other);
    return forcing;
}

}  // namespace waypost
