#include "model/catchments.h"
#include "model/formula_tally.h"
#include "model/link_rows.h"
#include "model/message.h"
#include "model/site_lists.h"
#include "model/site_rules.h"

#include <waypost/error.h>
#include <waypost/problem.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace waypost {

namespace {

void addToTotal(Amount& total, Amount amount) {
    if (amount < -Problem::largestTotal || amount > Problem::largestTotal ||
        (total += std::abs(amount)) > Problem::largestTotal) {
        throw InputError(
            Message::tr("The benefits or the costs add up to more than 2^52. Use a larger unit."));
    }
}

void checkTerms(const std::vector<Problem::SiteTerms>& sites, std::span<const Problem::Link> links) {
    Amount benefits = 0;
    Amount costs = 0;
    for (const Problem::SiteTerms& site : sites) {
        if (site.cost.value_or(0) < 0) throw InputError(Message::tr("A site's cost cannot be negative."));
        addToTotal(benefits, site.benefit);
        addToTotal(benefits, site.benefitWhenReached);
        addToTotal(costs, site.cost.value_or(0));
    }
    for (const Problem::Link& link : links) {
        if (link.first == link.second || std::min(link.first, link.second) < 0 ||
            std::max(link.first, link.second) >= std::ssize(sites)) {
            throw InputError(Message::tr("A link must join two different sites of the problem."));
        }
        addToTotal(benefits, link.benefit);
    }
}

/// Charts and look-ups value every size, and std::pow would be most of their time.
double powerOfTen(int exponent) {
    static constexpr std::array exact{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                      1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    return exponent < std::ssize(exact) ? exact[exponent] : std::pow(10.0, exponent);
}

double unscaled(Amount amount, int decimals) {
    const auto number = static_cast<double>(amount);
    return decimals >= 0 ? number / powerOfTen(decimals) : number * powerOfTen(-decimals);
}

double trueValue(Amount amount, const Scaling& scaling) {
    const HugeNumbers& huge = scaling.huge;
    return std::fma(static_cast<double>(huge.unitsIn(amount)), huge.unit,
                    unscaled(huge.ordinaryPart(amount), scaling.decimals));
}

}  // namespace

Problem::Problem() : links_(std::make_shared<LinkRows>()) {}

Problem::Problem(std::vector<SiteTerms> sites, std::span<const Link> links, Scale scale) : scale_(scale) {
    checkTerms(sites, links);
    setSites(std::move(sites));
    std::vector<Flows::Row> rows(sites_.size());
    for (const Link& link : links) {
        rows[link.first].push_back({link.first, link.second, static_cast<double>(link.benefit)});
    }
    links_ = std::make_shared<LinkRows>(combineDirections(Flows(std::move(rows)), {}, true, {}));
}

Problem::Problem(std::vector<SiteTerms> sites, LinkRows links, const Rounding& rounding,
                 std::shared_ptr<const LinkFormula> formula)
    : links_(std::make_shared<LinkRows>(std::move(links))),
      formula_(std::move(formula)),
      scale_{rounding.benefits.decimals, rounding.costs.decimals} {
    if (!rounding.benefits.isPlain() || !rounding.costs.isPlain()) {
        rounding_ = std::make_shared<Rounding>(rounding);
    }
    setSites(std::move(sites));
}

void Problem::setSites(std::vector<SiteTerms> sites) {
    sharedSites_ = std::make_shared<const std::vector<SiteTerms>>(std::move(sites));
    sites_ = *sharedSites_;
    requiredCount_ = excludedCount_ = 0;
    hasCosts_ = true;
    ownBenefits_ = 0;
    for (int site = 0; site < siteCount(); ++site) {
        const SiteTerms& terms = sites_[site];
        ownBenefits_ += terms.benefit + terms.benefitWhenReached;
        requiredCount_ += terms.status == Status::Required;
        excludedCount_ += terms.status == Status::Excluded;
        if (terms.status == Status::Excluded) continue;
        hasCosts_ &= terms.cost.has_value();
        lacksLinks_ |= formula_ && !links_->held[site];
    }
}

Problem::Partners Problem::partners(int site) const {
    const std::size_t start = links_->rowStart[site];
    const std::size_t count = links_->rowStart[site + 1] - start;
    return {{links_->partners.get() + start, count}, {links_->benefits.get() + start, count}};
}

Amount Problem::linkBenefit(int first, int second) const {
    if (formula_) return formula_->link(first, second);
    const Partners row = partners(first);
    const auto found = std::ranges::lower_bound(row.sites, second);
    return found != row.sites.end() && *found == second ? row.benefits[found - row.sites.begin()] : 0;
}

std::size_t Problem::linkCount() const {
    return lacksLinks_ ? formula_->pairCount() : links_->rowStart.back() / 2;
}

bool Problem::hasNegativeLinks() const {
    return lacksLinks_ ? formula_->hasLosses() : links_->anyNegative;
}

bool Problem::hasCosts() const {
    return hasCosts_;
}

std::vector<int> Problem::sitesWith(Status status) const {
    std::vector<int> found;
    if (status == Status::Required && requiredCount_ == 0) return found;
    for (int index = 0; index < siteCount(); ++index) {
        if (sites_[index].status == status) found.push_back(index);
    }
    return found;
}

int Problem::smallestSize() const {
    return requiredCount_;
}

int Problem::largestSize() const {
    return siteCount() - excludedCount_;
}

Amount Problem::totalBenefit() const {
    return ownBenefits_ + (formula_ ? formula_->total() : links_->total);
}

Network Problem::evaluate(std::vector<int> sites) const {
    sortSites(sites);
    Network network{std::move(sites)};
    const std::vector<int> towns = reached(network.sites);
    for (const int index : network.sites) {
        network.benefit += sites_[index].benefit;
        network.cost += sites_[index].cost.value_or(0);
    }
    const auto isHeld = [this](int town) { return links_->held[town] != 0; };
    if (lacksLinks_ || (formula_ && !std::ranges::all_of(towns, isHeld))) {
        FormulaTally tally(*formula_);
        for (const int town : towns) tally.add(town);
        network.benefit += tally.total();
        return network;
    }
    std::vector<char> served(sites_.size());
    for (const int town : towns) {
        network.benefit += sites_[town].benefitWhenReached;
        const Partners row = partners(town);
        for (int at = 0; at < row.size() && row.sites[at] < town; ++at) {
            network.benefit += served[row.sites[at]] * row.benefits[at];
        }
        served[town] = 1;
    }
    return network;
}

bool Problem::allows(std::span<const int> sites) const {
    const std::vector<char> equipped = marksOf(sites, siteCount());
    for (int index = 0; index < siteCount(); ++index) {
        if (sites_[index].status == (equipped[index] ? Status::Excluded : Status::Required)) return false;
    }
    return brokenRules(sites).empty();
}

std::vector<int> Problem::brokenRules(std::span<const int> sites) const {
    const std::vector<char> equipped = marksOf(sites, siteCount());
    std::vector<int> broken;
    for (const auto& rule : rules_) {
        if (!rule->isMetBy(equipped, *this)) broken.push_back(rule->number);
    }
    return broken;
}

std::vector<int> Problem::reached(std::span<const int> sites) const {
    std::vector<char> served = marksOf(sites, siteCount());
    if (catchments_) {
        for (const int site : sites) {
            for (const int town : catchments_->townsOf[site]) served[town] = 1;
        }
    }
    std::vector<int> towns;
    for (int town = 0; town < siteCount(); ++town) {
        if (served[town]) towns.push_back(town);
    }
    return towns;
}

Problem Problem::withStatus(int site, Status status) const {
    return withStatus({&site, 1}, status);
}

Problem Problem::withStatus(std::span<const int> sites, Status status) const {
    Problem changed = *this;
    std::vector<SiteTerms> terms(sites_.begin(), sites_.end());
    for (const int site : sites) terms.at(site).status = status;
    changed.setSites(std::move(terms));
    return changed;
}

Problem Problem::withoutRule(int rule) const {
    Problem changed = *this;
    std::erase_if(changed.rules_, [rule](const auto& kept) { return kept->number == rule; });
    return changed;
}

Problem Problem::withoutRules() const {
    Problem changed = *this;
    changed.rules_.clear();
    return changed;
}

Problem Problem::withNumbers(std::vector<SiteTerms> sites, std::span<const Link> links, Scale scale) const {
    if (sites.size() != sites_.size())
        throw InputError(Message::tr("Other numbers must be for the same sites."));
    Problem changed(std::move(sites), links, scale);
    changed.rules_ = rules_;
    changed.catchments_ = catchments_;
    return changed;
}

Problem Problem::withLinks(std::vector<SiteTerms> sites, LinkRows links) const {
    Problem changed = *this;
    changed.links_ = std::make_shared<LinkRows>(std::move(links));
    changed.formula_ = nullptr;
    changed.lacksLinks_ = false;
    changed.setSites(std::move(sites));
    return changed;
}

Problem Problem::limitedTo(std::span<const int> plan) const {
    const std::vector<char> planned = marksOf(plan, siteCount());
    std::vector<int> others;
    for (int index = 0; index < siteCount(); ++index) {
        if (!planned[index]) others.push_back(index);
    }
    return withoutRules().withStatus(others, Status::Excluded);
}

double Problem::benefitValue(Amount benefit) const {
    return rounding_ ? trueValue(benefit, rounding_->benefits) : unscaled(benefit, scale_.benefitDecimals);
}

double Problem::costValue(Amount cost) const {
    return rounding_ ? trueValue(cost, rounding_->costs) : unscaled(cost, scale_.costDecimals);
}

}  // namespace waypost
