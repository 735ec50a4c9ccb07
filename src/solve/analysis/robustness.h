#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <optional>
#include <vector>

// How far a plan depends on the estimates behind it.
namespace waypost {

enum class Standing {
    Core,  ///< Chosen in at least Robustness::coreShare of the draws.
    Marginal,
    Never,
    Untested,  ///< No draw was finished.
};

struct Robustness {
    static constexpr double coreShare = 0.95;

    RobustnessSettings settings;
    int draws = 0;            ///< Those finished: fewer than asked for after a stop.
    int unprovenDraws = 0;    ///< Ran out of time, so the plan may lose more in them.
    int drawsPlanIsBest = 0;  ///< No better network was found.
    int drawsOverBudget = 0;  ///< The plan's drawn costs break the budget.

    /// Not among `draws`: no network that meets the rules and the drawn costs exists, or was found in time.
    int drawsWithoutNetwork = 0;

    std::vector<int> timesChosen;  ///< For each site.
    int smallestSize = 0;          ///< Of the draws' best networks.
    int largestSize = 0;

    /// What the plan gives up against each draw's best, in the question's objective, and as a share of the
    /// greater of their benefits before any penalty or cost.
    double meanLoss = 0;
    double worstLoss = 0;
    double meanLossShare = 0;
    double worstLossShare = 0;

    [[nodiscard]] double shareChosen(int site) const;
    [[nodiscard]] Standing standing(int site) const;

    bool operator==(const Robustness&) const = default;
};

/// Asks `question` again in every draw. Progress counts draws. When every draw is proven, the result is the
/// same for any number of threads. Throws InputError for bad settings or an impossible question.
[[nodiscard]] Robustness assessRobustness(const Problem& problem, const Question& question,
                                          const Network& plan, const RobustnessSettings& settings = {},
                                          const Control& control = {});

/// What the plan's sites cost in each of the draws that assessRobustness makes, which takes no solving.
/// Throws Stopped.
[[nodiscard]] std::vector<double> drawnCosts(const Problem& problem, const Network& plan,
                                             const RobustnessSettings& settings, const Control& control = {});

// The rest is for the profit measure. A network's fixed costs are the penalty per site when that is the
// question, and otherwise its sites' own costs.

/// Whether the measure is profit and fixed costs are known, as the two functions below need.
[[nodiscard]] bool canBreakEven(const Problem& problem, const Assumptions& assumptions,
                                const Question& question);

/// The least demand at which the plan covers its fixed costs; empty when none does. Throws InputError,
/// Stopped. An Alarm gives the token for a deadline.
[[nodiscard]] std::optional<double> breakEvenDemand(const Study& study, const Assumptions& assumptions,
                                                    const Question& question, const Network& plan,
                                                    std::stop_token stop = {});

/// The size of the most profitable network, over a grid around the assumed demand and margin; or above them,
/// where no site pays near them.
struct DemandGrid {
    std::vector<double> demands;  ///< Evenly spaced and rising.
    std::vector<double> margins;  ///< Rate less unit cost, per unit of volume; evenly spaced and rising.
    std::vector<std::vector<int>> sizes;  ///< sizes[margin][demand]
    bool proven = true;
};

/// At the deadline the grid has only the margins that were finished, which may be none, and is not proven.
/// Throws InputError and Stopped.
[[nodiscard]] DemandGrid sizeByDemandAndMargin(const Study& study, const Assumptions& assumptions,
                                               const Question& question, const Control& control = {});

}  // namespace waypost
