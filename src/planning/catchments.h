#pragma once

#include "planning/part.h"
#include "planning/plan_table.h"

// What a plan reaches, and how its benefit depends on the reach.
namespace waypost {

/// The towns of a network, each given to its nearest equipped site. A town's mail is all that it sends and
/// receives.
struct Catchment {
    Catchment(const Problem& problem, const Network& network);

    std::vector<int> serving;    ///< For each town, its site or −1.
    std::vector<int> townCount;  ///< For each site, itself included.
    std::vector<double> mail;    ///< For each site, of all its towns.

    std::vector<int> reached;  ///< In rising order.
    double shareOfTowns = 0;
    std::optional<double> shareOfMail;  ///< Empty when there is no mail.
};

/// A round distance within which a typical site has a good part of the others. A slider for the reach ends
/// there. Empty when the study has no distances.
[[nodiscard]] std::optional<double> longestUsualReach(const Study& study);

/// The answer to the plan's question at one reach.
struct ReachPoint {
    double reach = 0;
    int size = 0;
    double benefit = 0;
    bool proven = false;
};

/// By rising reach, the plan's own among them. Applies only under reach.
[[nodiscard]] const PartOf<std::vector<ReachPoint>>& reachCurvePart();

/// Every town with the site that serves it, those left out last. Empty without reach or without a plan.
[[nodiscard]] std::optional<PlanTable> catchmentTable(const Results& results);

[[nodiscard]] std::optional<PlanTable> reachCurveTable(const Results& results);

}  // namespace waypost
