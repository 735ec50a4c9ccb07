#include "solve/regimes/blocks.h"

#include "solve/core/parallel.h"
#include "solve/regimes/levelling.h"
#include "solve/regimes/mending.h"
#include "solve/regimes/peeling.h"
#include "solve/regimes/piece.h"

#include <algorithm>
#include <atomic>
#include <climits>

namespace waypost {
namespace {

/// Consecutive places in the order, and the blocks that they hold.
struct Stretch {
    int begin = 0;
    int end = 0;
    std::vector<Block> blocks;
};

/// Each site on its own, with its links to those before it.
Blocks unlevelled(const Problem& problem, std::span<const Amount> weights, std::span<const int> sites,
                  const std::vector<int>& places) {
    Blocks blocks{{sites.begin(), sites.end()}, {}, sites.empty()};
    for (const int site : sites) blocks.list.push_back({1, {loadAt(problem, places, site), weights[site]}});
    return blocks;
}

/// Replaces the blocks of every stretch that has none yet by its exact decomposition.
void levelStretches(const Problem& problem, std::span<const Amount> weights, std::vector<Stretch> stretches,
                    Blocks& blocks, const Control& control) {
    std::vector<Stretch*> open;
    std::size_t links = 0;
    for (Stretch& stretch : stretches) {
        if (!stretch.blocks.empty()) continue;
        open.push_back(&stretch);
        links +=
            linksToScan(problem, std::span(blocks.order).subspan(stretch.begin, stretch.end - stretch.begin));
    }
    std::ranges::stable_sort(open, {}, [](const Stretch* stretch) { return stretch->begin - stretch->end; });

    const std::vector<int> places = placesOf(problem, blocks.order);
    std::atomic<bool> complete = true;
    forEachInParallel(static_cast<int>(open.size()), threadsForLinks(links, control), [&](int index) {
        Stretch& stretch = *open[index];
        const std::span<int> sites =
            std::span(blocks.order).subspan(stretch.begin, stretch.end - stretch.begin);
        Blocks levelled = control.shouldStop()
                              ? unlevelled(problem, weights, sites, places)
                              : levelPiece(pieceOf(problem, weights, sites, stretch.begin, places), control);
        std::ranges::copy(levelled.order, sites.begin());
        stretch.blocks = std::move(levelled.list);
        if (!levelled.complete) complete = false;
    });

    blocks.complete = complete;
    blocks.list.clear();
    for (const Stretch& stretch : stretches) {
        blocks.list.insert(blocks.list.end(), stretch.blocks.begin(), stretch.blocks.end());
    }
}

std::vector<Stretch> guessedStretches(const std::vector<Block>& singleSites) {
    std::vector<Stretch> stretches;
    int place = 0;
    for (const Block& guess : pooled(singleSites)) {
        stretches.push_back({place, place + guess.size});
        if (guess.size == 1) stretches.back().blocks = {guess};
        place += guess.size;
    }
    return stretches;
}

Blocks guessBlocks(const Problem& problem, std::span<const Amount> weights, const Control& control) {
    const Blocks peeled = peel(problem, weights, control.stop);
    return control.shouldStop() ? peeled : levelRoughly(problem, weights, peeled, control);
}

/// So that the order does not depend on the way by which the blocks were found.
void arrangeEachBlock(const Problem& problem, const std::vector<int>& guessedOrder, Blocks& blocks) {
    if (!blocks.complete) return;
    const std::vector<int> places = placesOf(problem, guessedOrder);
    auto begin = blocks.order.begin();
    for (const Block& block : blocks.list) {
        std::sort(begin, begin + block.size, [&](int a, int b) { return places[a] < places[b]; });
        begin += block.size;
    }
}

bool anyIsWeightless(const Problem& problem, std::span<const Amount> weights) {
    return std::ranges::any_of(problem.sitesWith(Status::Candidate),
                               [&](int site) { return weights[site] == 0; });
}

}  // namespace

std::vector<Amount> unitWeights(const Problem& problem) {
    std::vector<Amount> weights(problem.siteCount(), 1);
    return weights;
}

std::vector<Amount> costWeights(const Problem& problem, Amount least) {
    std::vector<Amount> weights(problem.siteCount());
    for (int site = 0; site < problem.siteCount(); ++site) {
        weights[site] = std::max(least, problem.site(site).cost.value_or(0));
    }
    return weights;
}

Blocks findBlocks(const Problem& problem, std::span<const Amount> weights, const Control& control) {
    if (anyIsWeightless(problem, weights)) {
        // A site without weight has no rate of its own to guess from.
        const std::vector<int> candidates = problem.sitesWith(Status::Candidate);
        return levelPiece(pieceOf(problem, weights, candidates, 0, placesOf(problem, candidates)), control);
    }

    Blocks blocks = guessBlocks(problem, weights, control);
    if (control.shouldStop()) return blocks;
    const std::vector<int> guessedOrder = blocks.order;
    levelStretches(problem, weights, guessedStretches(blocks.list), blocks, control);
    if (blocks.complete) blocks = mendBlocks(problem, weights, std::move(blocks), control);
    arrangeEachBlock(problem, guessedOrder, blocks);
    return blocks;
}

Blocks findBlocksAgain(const Problem& problem, std::span<const Amount> weights, const Regimes& earlier,
                       std::span<const int> changed, const Control& control) {
    if (anyIsWeightless(problem, weights)) return findBlocks(problem, weights, control);
    const std::vector<int> regimeOf = earlier.firstRegimeOfSites(problem.siteCount());
    Blocks blocks;
    std::vector<Stretch> stretches;
    const auto place = [&] { return static_cast<int>(blocks.order.size()); };
    for (std::size_t index = 1; index < earlier.list.size(); ++index) {
        const Regime& regime = earlier.list[index];
        Block block{0, {regime.benefit - earlier.list[index - 1].benefit, 0}};
        for (const int site : regime.added) {
            if (problem.site(site).status != Status::Candidate) continue;
            ++block.size;
            block.rate.weight += weights[site];
            blocks.order.push_back(site);
        }
        stretches.push_back({place() - block.size, place(), {block}});
    }
    for (const int site : changed) {
        if (regimeOf[site] > 0) stretches[regimeOf[site] - 1].blocks.clear();
    }
    const int paying = place();
    for (const int site : problem.sitesWith(Status::Candidate)) {
        if (regimeOf[site] <= 0) blocks.order.push_back(site);
    }
    stretches.push_back({paying, place()});
    levelStretches(problem, weights, std::move(stretches), blocks, control);

    // On a dense table a site that overtakes many others has links to them all, and a fresh guess is quicker.
    const std::size_t mostLinks = std::max<std::size_t>(problem.linkCount() / 4, 10'000);
    if (blocks.complete) blocks = mendBlocks(problem, weights, std::move(blocks), control, mostLinks);
    return blocks.complete || control.shouldStop() ? blocks : findBlocks(problem, weights, control);
}

Blocks blocksOfRegimes(const Problem& problem, const Regimes& regimes, const Control& control) {
    const std::vector<Amount> weights = unitWeights(problem);
    Blocks blocks = findBlocksAgain(problem, weights, regimes, {}, control);
    if (!control.shouldStop())
        arrangeEachBlock(problem, guessBlocks(problem, weights, control).order, blocks);
    return blocks;
}

std::vector<int> placesOf(const Problem& problem, const std::vector<int>& order) {
    std::vector<int> places(problem.siteCount(), INT_MAX);
    for (const int site : problem.sitesWith(Status::Required)) places[site] = -1;
    for (int place = 0; place < std::ssize(order); ++place) places[order[place]] = place;
    return places;
}

Amount loadAt(const Problem& problem, const std::vector<int>& places, int site) {
    Amount load = problem.site(site).benefit;
    const Problem::Partners partners = problem.partners(site);
    for (int at = 0; at < partners.size(); ++at) {
        load += (places[partners.sites[at]] < places[site]) * std::max<Amount>(partners.benefits[at], 0);
    }
    return load;
}

std::size_t linksToScan(const Problem& problem, std::span<const int> sites) {
    std::size_t links = 0;
    for (const int site : sites) links += problem.partners(site).sites.size();
    return links;
}

int threadsForLinks(std::size_t links, const Control& control) {
    constexpr std::size_t linksWorthAThread = 20'000;
    return std::min(threadCount(control), 1 + static_cast<int>(links / linksWorthAThread));
}

std::vector<Block> pooled(const std::vector<Block>& blocks) {
    std::vector<Block> pools;
    for (Block block : blocks) {
        while (!pools.empty() && !(block.rate < pools.back().rate)) {
            block.size += pools.back().size;
            block.rate.benefit += pools.back().rate.benefit;
            block.rate.weight += pools.back().rate.weight;
            pools.pop_back();
        }
        pools.push_back(block);
    }
    return pools;
}

}  // namespace waypost
