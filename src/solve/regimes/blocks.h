#pragma once

#include "solve/core/exact.h"

#include <waypost/control.h>
#include <waypost/problem.h>
#include <waypost/regimes.h>

#include <span>
#include <vector>

// The density decomposition: the candidates in blocks, such that the best network at any price is the blocks
// whose gain for each unit of weight is above that price.
//
// Think of each link's benefit as shared between its two ends. The blocks are the sharing that is as level as
// possible: a link between blocks goes to the later one, and inside a block all sites carry the same rate.
//
// Peeling and rough levelling guess the blocks, and minimum cuts level each guess on its own small graph.
// Mending then levels together those that the guess had in the wrong order.
//
// Negative links are left out, which makes the result a bound for such problems rather than their answer.
namespace waypost {

struct Block {
    int size = 0;
    Rate rate;  ///< What the block adds to those before it, and its weight.
};

struct Blocks {
    std::vector<int> order;   ///< The candidates, block after block.
    std::vector<Block> list;  ///< By strictly falling rate, if complete.

    /// False when stopped. The rates are then in no order, but still those of a sharing, so still bounds.
    bool complete = true;
};

/// A weight of one for every site.
[[nodiscard]] std::vector<Amount> unitWeights(const Problem& problem);

/// Each site's cost, or `least` if that is more.
[[nodiscard]] std::vector<Amount> costWeights(const Problem& problem, Amount least = 0);

/// With zero weights, the first block may have an infinite rate, and the sites that never pay form one block.
[[nodiscard]] Blocks findBlocks(const Problem& problem, std::span<const Amount> weights,
                                const Control& control);

/// The same, from the proven regimes of a problem that differed only in what the `changed` sites earn, weigh
/// or may be. Just their blocks are levelled again, and then mended. The sites within a block may come in
/// another order.
[[nodiscard]] Blocks findBlocksAgain(const Problem& problem, std::span<const Amount> weights,
                                     const Regimes& earlier, std::span<const int> changed,
                                     const Control& control);

/// Just what findBlocks gives for unit weights, but sooner, from the problem's proven regimes of the penalty.
[[nodiscard]] Blocks blocksOfRegimes(const Problem& problem, const Regimes& regimes, const Control& control);

/// Where each site stands: required ones before every place, excluded ones after.
[[nodiscard]] std::vector<int> placesOf(const Problem& problem, const std::vector<int>& order);

/// What a site gains with those in earlier places, losses aside.
[[nodiscard]] Amount loadAt(const Problem& problem, const std::vector<int>& places, int site);

[[nodiscard]] std::size_t linksToScan(const Problem& problem, std::span<const int> sites);

/// How many threads are worth starting to level sites that have so many links.
[[nodiscard]] int threadsForLinks(std::size_t links, const Control& control);

/// Merges neighbours until the rates fall strictly.
[[nodiscard]] std::vector<Block> pooled(const std::vector<Block>& blocks);

}  // namespace waypost
