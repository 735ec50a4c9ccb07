#include "solve/search/sweeping.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace waypost {
namespace {

constexpr double lastShareOfHeat = 0.02;
constexpr double hopelessLoss = 12;  // In temperatures. Most sites are beyond it, and need no random number.

// The price answers an excess of weight at once, and from sweep to sweep.
constexpr double priceStiffness = 3;
constexpr double priceDrift = 1.5;
constexpr double mostExcessHeeded = 0.1;

}  // namespace

std::vector<int> annealBySweeps(const Subproblem& core, const Goal& goal, std::span<const int> start,
                                const Sweeping& sweeping, const Control& control) {
    std::vector<Amount> gains = core.bonus;
    std::vector<char> in(core.size());
    Amount benefit = 0;
    Amount weight = 0;
    const auto flip = [&](int site) {
        const Amount sign = (in[site] ^= 1) != 0 ? 1 : -1;
        benefit += sign * gains[site];
        weight += sign * core.weight[site];
        for (const Subproblem::Partner& partner : core.partners(site))
            gains[partner.site] += sign * partner.benefit;
    };
    std::ranges::for_each(core.openAmong(start), flip);
    if (benefit <= 0 || weight == 0 || goal.capacity <= core.fixed.weight)
        return {start.begin(), start.end()};

    const auto room = static_cast<double>(goal.capacity - core.fixed.weight);
    const auto excess = [&] { return static_cast<double>(weight) / room - 1; };
    const double rate = static_cast<double>(benefit) / static_cast<double>(weight);
    double price = rate;
    std::mt19937_64 random(sweeping.seed);
    for (int sweep = 0; sweep < sweeping.sweeps && !control.shouldStop(); ++sweep) {
        const double temperature =
            rate * sweeping.heat * std::pow(lastShareOfHeat, 1.0 * sweep / sweeping.sweeps);
        double asked = price * (1 + priceStiffness * excess());
        for (int site = 0; site < core.size(); ++site) {
            const auto own = static_cast<double>(core.weight[site]);
            const double loss = (asked * own - static_cast<double>(gains[site])) * (in[site] ? -1 : 1);
            if (loss >= hopelessLoss * temperature * own) continue;
            if (loss > 0 &&
                static_cast<double>(random() >> 11U) * 0x1p-53 >= std::exp(-loss / (temperature * own)))
                continue;
            flip(site);
            asked = price * (1 + priceStiffness * excess());
        }
        price *= 1 + priceDrift * std::clamp(excess(), -mostExcessHeeded, mostExcessHeeded);
    }

    std::vector<int> sites;
    for (int site = 0; site < core.size(); ++site) {
        if (in[site]) sites.push_back(core.sites[site]);
    }
    return sites;
}

}  // namespace waypost
