#include "solve/regimes/peeling.h"

#include "model/for_each_processor.h"
#include "model/link_rows.h"
#include "solve/core/ranked_key.h"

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
        gains[site] = static_cast<double>(problem.site(site).benefit + problem.linkRows().gains[site]);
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

/// Of equal sites the last has the least key.
[[gnu::always_inline]] inline RankedKey keyOf(const double* gains, const double* perWeight, int site) {
    return rankedKey(gains[site] * perWeight[site], indexBitsOfKey - site);
}

WAYPOST_FOR_EACH_PROCESSOR
RankedKey leastKeyBetween(const double* gains, const double* perWeight, int begin, int end) {
    RankedKey least = highestKey;
    for (int site = begin; site < end; ++site) least = std::min(least, keyOf(gains, perWeight, site));
    return least;
}

WAYPOST_FOR_EACH_PROCESSOR
RankedKey leastOf(std::span<const RankedKey> keys) {
    RankedKey least = highestKey;
    for (const RankedKey key : keys) least = std::min(least, key);
    return least;
}

}  // namespace

Blocks peel(const Problem& problem, std::span<const Amount> weights, const std::stop_token& stop) {
    const int siteCount = problem.siteCount();
    std::vector<double> gains = fullGains(problem);
    std::vector<double> perWeight(siteCount);
    for (int site = 0; site < siteCount; ++site) {
        perWeight[site] = 1 / static_cast<double>(std::max<Amount>(weights[site], 1));
    }

    // Keys fall far more often than one is taken, so buckets that know their least key beat a heap. Where a
    // step changes a good part of the keys, one bucket does.
    const bool isDense = 16 * problem.linkCount() > static_cast<std::size_t>(siteCount) * siteCount;
    const int shift = static_cast<int>(std::bit_width(static_cast<unsigned>(siteCount))) / (isDense ? 1 : 2);
    std::vector<RankedKey> leastInBucket((siteCount >> shift) + 1);
    const auto survey = [&](int bucket) {
        leastInBucket[bucket] = leastKeyBetween(gains.data(), perWeight.data(), bucket << shift,
                                                std::min(siteCount, (bucket + 1) << shift));
    };
    for (int bucket = 0; bucket < std::ssize(leastInBucket); ++bucket) survey(bucket);

    const int candidates = problem.largestSize() - problem.smallestSize();
    Blocks peeled{std::vector<int>(candidates), std::vector<Block>(candidates), false};
    for (int place = candidates - 1; place >= 0; --place) {
        if (stop.stop_requested()) {
            finishInAnyOrder(problem, weights, gains, peeled);
            break;
        }
        const int site = indexIn(~leastOf(leastInBucket));
        peeled.order[place] = site;
        peeled.list[place] = {1, {static_cast<Amount>(gains[site]), weights[site]}};
        gains[site] = gone;

        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const int partner = partners.sites[at];
            gains[partner] -= static_cast<double>(std::max<Amount>(partners.benefits[at], 0));
            if (isDense) continue;
            leastInBucket[partner >> shift] =
                std::min(leastInBucket[partner >> shift], keyOf(gains.data(), perWeight.data(), partner));
        }
        survey(site >> shift);
    }
    peeled.complete = candidates == 0;
    return peeled;
}

}  // namespace waypost
