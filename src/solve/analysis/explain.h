#pragma once

#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <optional>
#include <vector>

// Why a site is in a network, or out of it.
namespace waypost {

struct Partner {
    int site = 0;
    Amount benefit = 0;     ///< Of the link, both directions together.
    bool equipped = false;  ///< Or, under reach, reached.
};

struct SiteExplanation {
    bool equipped = false;

    /// What is lost if it leaves, or gained if it joins.
    Amount adds = 0;

    /// The greatest penalty (or the least margin) at which a regime has it. Infinity for a required site
    /// under penalties; empty when no regime has it.
    std::optional<double> staysTo;

    std::vector<Partner> partners;  ///< Its strongest links, gains or losses, the strongest first.
};

/// Solves nothing, so it suits the interface thread.
[[nodiscard]] SiteExplanation explainSite(const Problem& problem, const Regimes& regimes,
                                          const Network& network, int site, int mostPartners = 5);

/// SiteExplanation::adds for each of the network's sites, in their order.
[[nodiscard]] std::vector<Amount> contributions(const Problem& problem, const Network& network);

/// SiteExplanation::staysTo for every site.
[[nodiscard]] std::vector<std::optional<double>> stayingLimits(const Regimes& regimes, int siteCount);

/// The answer to the same question with one site forced out, if the plan has it, or forced in.
struct Forcing {
    Answer answer;

    /// The objective given up, in the planner's units. Negative when the site's status holds the plan back.
    double cost = 0;

    std::vector<int> entering;
    std::vector<int> leaving;
};

/// Takes one solve, whatever the site's status. Empty when no such network exists, as when forcing a site out
/// of the network of all sites. Throws Stopped when time runs out before any allowed network is found.
[[nodiscard]] std::optional<Forcing> forceSite(const Problem& problem, const Question& question,
                                               const Network& plan, int site, const Control& control = {});

}  // namespace waypost
