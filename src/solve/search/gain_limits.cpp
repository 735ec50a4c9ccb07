#include "solve/search/gain_limits.h"

#include <algorithm>
#include <bit>
#include <limits>
#include <numeric>

namespace waypost {

GainLimits::GainLimits(const Problem& problem, const Control& control) {
    std::vector<Amount> links;
    for (int site = 0; site < problem.siteCount() && (site % 64 != 0 || !control.shouldStop()); ++site) {
        Amount alone = problem.site(site).benefit;
        links.clear();
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const Status status = problem.site(partners.sites[at]).status;
            if (status == Status::Required) alone += partners.benefits[at];
            if (status == Status::Candidate && partners.benefits[at] > 0) {
                links.push_back(partners.benefits[at]);
            }
        }

        std::vector<Amount>& gains = gains_.emplace_back();
        for (auto count = std::bit_ceil(links.size()); count > 0; count /= 2) {
            const auto kept = links.begin() + static_cast<std::ptrdiff_t>(std::min(count, links.size()));
            std::ranges::nth_element(links, kept, std::greater{});
            links.erase(kept, links.end());
            gains.push_back(std::accumulate(links.begin(), links.end(), alone));
        }
        gains.push_back(alone);
        std::ranges::reverse(gains);
    }
}

Amount GainLimits::mostGain(int site, int companions) const {
    if (site >= std::ssize(gains_)) return std::numeric_limits<Amount>::max();
    const std::vector<Amount>& gains = gains_[site];
    if (companions <= 0) return gains.front();
    const auto step = static_cast<int>(std::bit_width(static_cast<unsigned>(companions)));
    if (step + 1 >= std::ssize(gains)) return gains.back();

    // No further link is better than the mean of the last ones that were counted.
    const int counted = 1 << (step - 1);
    const Amount meanOfLast = (gains[step] - gains[step - 1]) / std::max(counted / 2, 1);
    return std::min(gains[step + 1], gains[step] + (companions - counted) * meanOfLast);
}

}  // namespace waypost
