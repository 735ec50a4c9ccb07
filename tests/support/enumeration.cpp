#include "tests/support/enumeration.h"

#include <algorithm>
#include <limits>

namespace waypost::test {

// The network at index m has the candidates whose bits are set in m.
std::vector<Network> allNetworks(const Problem& problem) {
    const std::vector<int> candidates = problem.sitesWith(Status::Candidate);
    std::vector<Network> networks(std::size_t{1} << candidates.size());
    for (std::size_t mask = 0; mask < networks.size(); ++mask) {
        Network& network = networks[mask];
        network.sites = problem.sitesWith(Status::Required);
        for (std::size_t bit = 0; bit < candidates.size(); ++bit) {
            if (mask >> bit & 1U) network.sites.push_back(candidates[bit]);
        }
        std::ranges::sort(network.sites);
        for (const int site : network.sites) {
            network.benefit += problem.site(site).benefit;
            network.cost += problem.site(site).cost.value_or(0);
            for (const int other : network.sites) {
                if (other < site) network.benefit += problem.linkBenefit(site, other);
            }
        }
    }
    return networks;
}

Amount bestBenefitOfSize(const std::vector<Network>& networks, int k) {
    Amount best = std::numeric_limits<Amount>::min();
    for (const Network& network : networks) {
        if (network.size() == k) best = std::max(best, network.benefit);
    }
    return best;
}

Amount bestArea(const Problem& problem) {
    const std::vector<Network> networks = allNetworks(problem);
    std::vector<Amount> area(networks.size());
    for (std::size_t mask = 0; mask < networks.size(); ++mask) {
        Amount before = mask == 0 ? 0 : std::numeric_limits<Amount>::min();
        for (std::size_t bit = 1; bit <= mask; bit <<= 1U) {
            if (mask & bit) before = std::max(before, area[mask ^ bit]);
        }
        area[mask] = before + networks[mask].benefit;
    }
    return area.back();
}

}  // namespace waypost::test
