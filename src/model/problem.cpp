#include <waypost/error.h>
#include <waypost/problem.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace waypost {

/// Each link stands in the rows of both its ends.
struct Problem::Links {
    std::vector<std::size_t> rowStart{0};
    std::vector<int> partners;
    std::vector<Amount> benefits;
    Amount total = 0;
    bool anyNegative = false;
};

namespace {

void addToTotal(Amount& total, Amount amount) {
    if (amount < -Problem::largestTotal || amount > Problem::largestTotal ||
        (total += std::abs(amount)) > Problem::largestTotal) {
        throw InputError("The benefits or the costs add up to more than 2^52. Use a larger unit.");
    }
}

void checkTerms(const std::vector<Problem::SiteTerms>& sites, std::span<const Problem::Link> links) {
    Amount benefits = 0;
    Amount costs = 0;
    for (const Problem::SiteTerms& site : sites) {
        if (site.cost.value_or(0) < 0) throw InputError("A site's cost cannot be negative.");
        addToTotal(benefits, site.benefit);
        addToTotal(costs, site.cost.value_or(0));
    }
    for (const Problem::Link& link : links) {
        if (link.first == link.second || std::min(link.first, link.second) < 0 ||
            std::max(link.first, link.second) >= std::ssize(sites)) {
            throw InputError("A link must join two different sites of the problem.");
        }
        addToTotal(benefits, link.benefit);
    }
}

/// Whether each link stands once, as (lower, higher), in rising order and not zero.
bool isTidy(std::span<const Problem::Link> links) {
    std::pair previous{-1, -1};
    for (const Problem::Link& link : links) {
        const std::pair ends{link.first, link.second};
        if (link.first > link.second || link.benefit == 0 || ends <= previous) return false;
        previous = ends;
    }
    return true;
}

std::vector<Problem::Link> tidied(std::span<const Problem::Link> links) {
    std::vector<Problem::Link> sorted(links.begin(), links.end());
    for (Problem::Link& link : sorted) {
        if (link.first > link.second) std::swap(link.first, link.second);
    }
    std::ranges::sort(sorted, {}, [](const Problem::Link& link) {
        return std::pair{link.first, link.second};
    });

    std::vector<Problem::Link> merged;
    for (const Problem::Link& link : sorted) {
        if (!merged.empty() && merged.back().first == link.first && merged.back().second == link.second) {
            merged.back().benefit += link.benefit;
        } else {
            merged.push_back(link);
        }
    }
    std::erase_if(merged, [](const Problem::Link& link) { return link.benefit == 0; });
    return merged;
}

double unscaled(Amount amount, int decimals) {
    const auto number = static_cast<double>(amount);
    return decimals >= 0 ? number / std::pow(10.0, decimals) : number * std::pow(10.0, -decimals);
}

}  // namespace

Problem::Problem() : links_(std::make_shared<Links>()) {}

Problem::Problem(std::vector<SiteTerms> sites, std::span<const Link> links, Scale scale)
    : sites_(std::move(sites)), scale_(scale) {
    checkTerms(sites_, links);
    std::vector<Link> copy;
    if (!isTidy(links)) links = copy = tidied(links);

    auto rows = std::make_shared<Links>();
    rows->rowStart.assign(sites_.size() + 1, 0);
    for (const Link& link : links) {
        ++rows->rowStart[link.first + 1];
        ++rows->rowStart[link.second + 1];
        rows->total += link.benefit;
        rows->anyNegative |= link.benefit < 0;
    }
    std::partial_sum(rows->rowStart.begin(), rows->rowStart.end(), rows->rowStart.begin());
    rows->partners.resize(2 * links.size());
    rows->benefits.resize(2 * links.size());

    std::vector<std::size_t> next = rows->rowStart;
    const auto append = [&](int site, int partner, Amount benefit) {
        rows->partners[next[site]] = partner;
        rows->benefits[next[site]++] = benefit;
    };
    for (const Link& link : links) {
        append(link.first, link.second, link.benefit);
        append(link.second, link.first, link.benefit);
    }
    links_ = std::move(rows);
}

Problem::Partners Problem::partners(int site) const {
    const std::size_t start = links_->rowStart[site];
    const std::size_t count = links_->rowStart[site + 1] - start;
    return {{links_->partners.data() + start, count}, {links_->benefits.data() + start, count}};
}

Amount Problem::linkBenefit(int first, int second) const {
    const Partners row = partners(first);
    const auto found = std::ranges::lower_bound(row.sites, second);
    return found != row.sites.end() && *found == second ? row.benefits[found - row.sites.begin()] : 0;
}

std::size_t Problem::linkCount() const {
    return links_->partners.size() / 2;
}

bool Problem::hasNegativeLinks() const {
    return links_->anyNegative;
}

bool Problem::hasCosts() const {
    return std::ranges::all_of(
        sites_, [](const SiteTerms& terms) { return terms.cost || terms.status == Status::Excluded; });
}

std::vector<int> Problem::sitesWith(Status status) const {
    std::vector<int> found;
    for (int index = 0; index < siteCount(); ++index) {
        if (sites_[index].status == status) found.push_back(index);
    }
    return found;
}

int Problem::smallestSize() const {
    return static_cast<int>(std::ranges::count(sites_, Status::Required, &SiteTerms::status));
}

int Problem::largestSize() const {
    return siteCount() - static_cast<int>(std::ranges::count(sites_, Status::Excluded, &SiteTerms::status));
}

Amount Problem::totalBenefit() const {
    Amount total = links_->total;
    for (const SiteTerms& terms : sites_) total += terms.benefit;
    return total;
}

Network Problem::evaluate(std::vector<int> sites) const {
    std::ranges::sort(sites);
    Network network{std::move(sites)};
    std::vector<char> equipped(sites_.size());
    for (const int index : network.sites) {
        if (index < 0 || index >= siteCount() || equipped[index]) {
            throw InputError("A network names a site twice, or one that the study does not have.");
        }
        network.benefit += sites_[index].benefit;
        network.cost += sites_[index].cost.value_or(0);
        const Partners row = partners(index);
        for (int at = 0; at < row.size() && row.sites[at] < index; ++at) {
            network.benefit += equipped[row.sites[at]] * row.benefits[at];
        }
        equipped[index] = 1;
    }
    return network;
}

Problem Problem::withStatus(int site, Status status) const {
    Problem changed = *this;
    changed.sites_.at(site).status = status;
    return changed;
}

double Problem::benefitValue(Amount benefit) const {
    return unscaled(benefit, scale_.benefitDecimals);
}

double Problem::costValue(Amount cost) const {
    return unscaled(cost, scale_.costDecimals);
}

}  // namespace waypost
