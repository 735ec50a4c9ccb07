#include "solve/orders/growth.h"

#include <algorithm>
#include <numeric>

namespace waypost {

std::vector<int> sitesByStrength(const Problem& problem) {
    std::vector<Amount> strengths(problem.siteCount());
    for (int site = 0; site < problem.siteCount(); ++site) {
        const Problem::Partners partners = problem.partners(site);
        strengths[site] +=
            std::reduce(partners.benefits.begin(), partners.benefits.end(), problem.site(site).benefit);
        if (problem.site(site).status != Status::Excluded) continue;
        for (int at = 0; at < partners.size(); ++at) strengths[partners.sites[at]] -= partners.benefits[at];
    }
    std::vector<int> sites(problem.siteCount());
    std::iota(sites.begin(), sites.end(), 0);
    std::ranges::stable_sort(sites, std::greater{}, [&](int site) { return strengths[site]; });
    return sites;
}

Growth::Growth(const Problem& problem, const std::vector<int>& preference)
    : problem_(problem),
      states_(problem.siteCount(), State::Excluded),
      gains_(problem.siteCount()),
      open_(preference) {
    for (int site = 0; site < problem.siteCount(); ++site) {
        gains_[site] = problem.site(site).benefit;
        if (problem.site(site).status == Status::Excluded) continue;
        states_[site] = State::Open;
        open_.set(site, gains_[site]);
        ++openCount_;
    }
}

void Growth::change(int site, int sign) {
    states_[site] = sign > 0 ? State::Equipped : State::Open;
    benefit_ += sign * gains_[site];
    openCount_ -= sign;
    if (sign > 0) {
        open_.erase(site);
    } else {
        open_.set(site, gains_[site]);
    }
    const Problem::Partners partners = problem_.partners(site);
    for (int at = 0; at < partners.size(); ++at) {
        const int partner = partners.sites[at];
        gains_[partner] += sign * partners.benefits[at];
        if (isOpen(partner)) open_.set(partner, gains_[partner]);
    }
}

}  // namespace waypost
