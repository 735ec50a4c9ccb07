#include "model/site_lists.h"

#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <array>
#include <bit>
#include <numeric>

namespace waypost {
namespace {

/// A stable radix sort by keys from 0 to `highest`, from their last digit to their first.
template <class Item, class Key>
void radixSort(std::vector<Item>& items, std::uint64_t highest, Key keyOf) {
    constexpr std::size_t fewestWorthIt = 256;
    if (items.size() < fewestWorthIt) return (void)std::ranges::stable_sort(items, {}, keyOf);

    constexpr unsigned digitBits = 10;
    constexpr std::uint64_t lastDigit = (1U << digitBits) - 1;
    std::vector<Item> sorted(items.size());
    for (unsigned shift = 0; shift < std::bit_width(highest); shift += digitBits) {
        std::array<unsigned, lastDigit + 1> next{};
        for (const Item& item : items) ++next[keyOf(item) >> shift & lastDigit];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for (const Item& item : items) sorted[next[keyOf(item) >> shift & lastDigit]++] = item;
        items.swap(sorted);
    }
}

}  // namespace

std::vector<char> marksOf(std::span<const int> sites, int siteCount) {
    std::vector<char> marked(siteCount);
    for (const int site : sites) {
        if (site < 0 || site >= siteCount || marked[site]) {
            throw InputError(
                Message::tr("A network names a site twice, or one that the study does not have."));
        }
        marked[site] = 1;
    }
    return marked;
}

void sortSites(std::vector<int>& sites) {
    if (std::ranges::is_sorted(sites)) return;
    const auto [lowest, highest] = std::ranges::minmax(sites);
    const auto keyOf = [first = std::int64_t{lowest}](int site) {
        return static_cast<std::uint64_t>(site - first);
    };
    radixSort(sites, keyOf(highest), keyOf);
}

std::vector<int> byFallingAmount(std::span<const int> sites, std::span<const Amount> amounts) {
    if (sites.empty()) return {};
    struct Ranked {
        std::uint64_t shortfall;
        int site;
    };
    const auto [lowest, highest] = std::ranges::minmax(amounts);
    std::vector<Ranked> ranked(sites.size());
    for (std::size_t place = 0; place < sites.size(); ++place)
        ranked[place] = {static_cast<std::uint64_t>(highest - amounts[place]), sites[place]};
    radixSort(ranked, highest - lowest, [](const Ranked& each) { return each.shortfall; });
    std::vector<int> sorted(sites.size());
    std::ranges::transform(ranked, sorted.begin(), &Ranked::site);
    return sorted;
}

}  // namespace waypost
