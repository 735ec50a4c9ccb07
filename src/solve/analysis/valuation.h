#pragma once

#include "model/formula_tally.h"

#include <waypost/problem.h>

#include <cstdint>
#include <span>
#include <vector>

namespace waypost {

/// What each site adds to a network, with or without reach. The network may change, at the cost of only the
/// links of the towns that are gained or lost, which is what lets a view follow the slider on a large table.
class Valuation {
public:
    /// Starts from the latest one made for these links if that is nearer than no network.
    explicit Valuation(Problem problem = {}, std::span<const int> sites = {});

    void setNetwork(std::span<const int> sites);

    [[nodiscard]] bool isEquipped(int site) const { return equipped_[site] != 0; }

    /// Without reach, the same as being equipped.
    [[nodiscard]] bool isReached(int town) const { return servers_[town] > 0; }

    /// What the network would lose without the site, or gain with it.
    [[nodiscard]] Amount adds(int site) const;

    [[nodiscard]] Amount benefit() const { return benefit_; }

    /// The links that have both ends reached.
    [[nodiscard]] std::int64_t servedLinkCount() const { return servedLinkCount_; }

private:
    void setFormulaNetwork(const std::vector<char>& wanted);
    void toggle(int site);
    void changeServers(int town, int change);

    Problem problem_;
    std::vector<char> equipped_;
    std::vector<int> servers_;   ///< For each town, how many equipped sites reach it.
    std::vector<Amount> worth_;  ///< For each town, its local mail and its links to the towns reached.
    std::int64_t servedLinkCount_ = 0;
    Amount benefit_ = 0;

    std::optional<FormulaTally> tally_;  ///< In place of the worths, where the links are a formula.
};

}  // namespace waypost
