#include "solve/analysis/valuation.h"

#include "model/catchments.h"
#include "model/link_rows.h"

#include <algorithm>

namespace waypost {

Valuation::Valuation(Problem problem, std::span<const int> sites) {
    LinkMemo& memo = *problem.linkRows().latestValuation;
    const auto latest = std::static_pointer_cast<const Valuation>(memo.get());
    const auto isShared = [&](int site) { return latest->equipped_.at(site) != 0; };
    if (latest && 2 * std::ranges::count_if(sites, isShared) > std::ranges::count(latest->equipped_, 1)) {
        *this = *latest;
    } else {
        equipped_.resize(problem.siteCount());
        servers_.resize(problem.siteCount());
        worth_.reserve(problem.siteCount());
        for (int town = 0; town < problem.siteCount(); ++town) {
            worth_.push_back(problem.site(town).benefitWhenReached);
        }
    }
    problem_ = std::move(problem);
    setNetwork(sites);
    if (sites.empty() || (latest && latest->equipped_ == equipped_)) return;

    auto kept = std::make_shared<Valuation>(*this);
    kept->problem_ = {};  // Or the links would keep themselves alive.
    memo.set(std::move(kept));
}

void Valuation::setNetwork(std::span<const int> sites) {
    std::vector<char> wanted(equipped_.size());
    for (const int site : sites) wanted.at(site) = 1;
    if (problem_.formula()) return setFormulaNetwork(wanted);
    if (wanted == equipped_) return;
    for (int site = 0; site < std::ssize(wanted); ++site) {
        if (wanted[site] != equipped_[site]) toggle(site);
    }
}

void Valuation::setFormulaNetwork(const std::vector<char>& wanted) {
    const LinkFormula& formula = *problem_.formula();
    const auto leaves = [&](int site) { return !wanted[site]; };
    if (!tally_ || 2 * std::ranges::count_if(tally_->sites(), leaves) > std::ssize(tally_->sites())) {
        tally_.emplace(formula);
        std::ranges::fill(equipped_, 0);
    }
    std::int64_t senders = 0;
    Amount own = 0;
    for (int site = 0; site < problem_.siteCount(); ++site) {
        if (equipped_[site] && !wanted[site]) tally_->remove(site);
        if (wanted[site] && !equipped_[site]) tally_->add(site);
        servers_[site] = wanted[site] ? 1 : 0;
        if (!wanted[site]) continue;
        senders += formula.mail(site).sent > 0;
        own += problem_.site(site).benefit;
    }
    equipped_ = wanted;
    benefit_ = own + tally_->total();
    servedLinkCount_ = senders * (senders - 1) / 2;
}

void Valuation::toggle(int site) {
    const int change = isEquipped(site) ? -1 : 1;
    equipped_[site] ^= 1;
    benefit_ += change * problem_.site(site).benefit;
    if (!problem_.hasReach()) return changeServers(site, change);
    for (const int town : problem_.catchments()->townsOf[site]) changeServers(town, change);
}

void Valuation::changeServers(int town, int change) {
    const bool wasReached = isReached(town);
    servers_[town] += change;
    if (isReached(town) == wasReached) return;
    benefit_ += change * worth_[town];

    const Problem::Partners partners = problem_.partners(town);
    std::int64_t served = 0;
    for (int at = 0; at < partners.size(); ++at) {
        worth_[partners.sites[at]] += change * partners.benefits[at];
        served += isReached(partners.sites[at]);
    }
    servedLinkCount_ += change * served;
}

Amount Valuation::adds(int site) const {
    Amount total = problem_.site(site).benefit;
    if (tally_) return total + tally_->linksOf(site);
    if (!problem_.hasReach()) return total + worth_[site];

    // A link between two towns that hang on this site is in the worth of both if they are reached, and else
    // in that of neither.
    const int sign = isEquipped(site) ? -1 : 1;
    std::vector<int> dependants;
    for (const int town : problem_.catchments()->townsOf[site]) {
        if (servers_[town] != equipped_[site]) continue;
        total += worth_[town];
        for (const int other : dependants) total += sign * problem_.linkBenefit(town, other);
        dependants.push_back(town);
    }
    return total;
}

}  // namespace waypost
