#include "solve/regimes/peeling.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace waypost {
namespace {

constexpr double gone = std::numeric_limits<double>::infinity();

/// What each candidate earns among all the sites that are not excluded; `gone` for the other sites.
std::vector<double> fullGains(const Problem& problem) {
    std::vector<double> gains(problem.siteCount(), gone);
    for (const int site : problem.sitesWith(Status::Candidate)) {
        Amount gain = problem.site(site).benefit;
        for (const Amount benefit : problem.partners(site).benefits) gain += std::max<Amount>(benefit, 0);
        gains[site] = static_cast<double>(gain);
    }
    for (const int site : problem.sitesWith(Status::Excluded)) {
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            gains[partners.sites[at]] -= static_cast<double>(std::max<Amount>(partners.benefits[at], 0));
        }
    }
    return gains;
}

/// Gives the first places to the sites that are not gone, which is quicker than peeling them.
void finishInAnyOrder(const Problem& problem, std::span<const Amount> weights,
                      const std::vector<double>& gains, Blocks& peeled) {
    std::size_t left = 0;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (gains[site] != gone) peeled.order[left++] = site;
    }
    const std::vector<int> places = placesOf(problem, peeled.order);
    for (std::size_t place = 0; place < left; ++place) {
        const int site = peeled.order[place];
        peeled.list[place] = {1, {loadAt(problem, places, site), weights[site]}};
    }
}

}  // namespace

Blocks peel(const Problem& problem, std::span<const Amount> weights, const std::stop_token& stop) {
    const int siteCount = problem.siteCount();
    std::vector<double> gains = fullGains(problem);
    std::vector<double> perWeight(siteCount);
    for (int site = 0; site < siteCount; ++site) {
        perWeight[site] = 1 / static_cast<double>(std::max<Amount>(weights[site], 1));
    }

    // Keys fall far more often than one is taken, so √n buckets that know their least key beat a heap.
    const int shift = static_cast<int>(std::bit_width(static_cast<unsigned>(siteCount))) / 2;
    std::vector<double> leastInBucket((siteCount >> shift) + 1, gone);
    const auto key = [&](int site) { return gains[site] * perWeight[site]; };
    const auto note = [&](int site) {
        leastInBucket[site >> shift] = std::min(leastInBucket[site >> shift], key(site));
    };
    for (int site = 0; site < siteCount; ++site) note(site);

    const int candidates = problem.largestSize() - problem.smallestSize();
    Blocks peeled{std::vector<int>(candidates), std::vector<Block>(candidates), false};
    for (int place = candidates - 1; place >= 0; --place) {
        if (stop.stop_requested()) {
            finishInAnyOrder(problem, weights, gains, peeled);
            break;
        }
        const auto least = std::ranges::min_element(leastInBucket.rbegin(), leastInBucket.rend());
        const int begin = static_cast<int>(leastInBucket.rend() - least - 1) << shift;
        const int end = std::min(siteCount, begin + (1 << shift));
        int site = end - 1;
        while (key(site) > *least && site > begin) --site;

        peeled.order[place] = site;
        peeled.list[place] = {1, {static_cast<Amount>(gains[site]), weights[site]}};
        gains[site] = *least = gone;
        for (int other = begin; other < end; ++other) note(other);

        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            gains[partners.sites[at]] -= static_cast<double>(std::max<Amount>(partners.benefits[at], 0));
            note(partners.sites[at]);
        }
    }
    peeled.complete = candidates == 0;
    return peeled;
}

}  // namespace waypost
