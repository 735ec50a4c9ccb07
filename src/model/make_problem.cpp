#include "model/catchments.h"
#include "model/formula_problem.h"
#include "model/link_rows.h"
#include "model/measures.h"
#include "model/message.h"
#include "model/rounding.h"
#include "model/site_rules.h"
#include "model/time_basis.h"

#include <waypost/error.h>
#include <waypost/problem.h>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

std::string missingDistance(const Study& study, const Assumptions& assumptions, const Site& sender,
                            const Site& receiver) {
    const std::string purpose = !needsDistances(assumptions)
                                    ? Message::tr("A least distance", "what needs distances")
                                : assumptions.measure == Measure::Service
                                    ? Message::tr("The service measure", "what needs distances")
                                    : Message::tr("A per-km rate or cost", "what needs distances");
    if (study.distances) {
        return Message::tr(
                   "%1 needs the distance from %2 to %3, and the table of distances lacks that pair. Add it, "
                   "or use the volume measure.")
            .arg(purpose, sender.id, receiver.id);
    }
    const std::string wayOut =
        !needsDistances(assumptions)
            ? Message::tr("Add positions to the site table, or a table of distances.")
        : assumptions.reach
            ? Message::tr("Add positions to the site table, or use the volume measure.")
            : Message::tr("Add positions to the site table, exclude the site, or use the volume measure.");
    return paragraph({Message::tr("%1 needs distances, and site %2 has no position.")
                          .arg(purpose, (sender.position ? receiver : sender).id),
                      wayOut});
}

/// The flows as benefits: the same table when the measure is volume.
Flows measuredFlows(const Study& study, const Assumptions& assumptions, const Flows& flows,
                    const std::stop_token& stop) {
    if (assumptions.measure == Measure::Volume && assumptions.minDistance == 0 &&
        periodsInBenefit(study.units, assumptions.measure) == 1) {
        return flows;
    }

    std::vector<Flows::Row> rows(flows.siteCount());
    for (int origin = 0; origin < flows.siteCount(); ++origin) {
        if (stop.stop_requested()) throw Stopped();
        rows[origin].reserve(flows.from(origin).size());
        for (const Flow& flow : flows.from(origin)) {
            if (const auto factor = benefitPerVolume(study, assumptions, origin, flow.destination)) {
                rows[origin].push_back({origin, flow.destination, *factor * flow.volume});
                continue;
            }
            const Site& sender = study.sites[origin];
            const Site& receiver = study.sites[flow.destination];
            const bool neverServed =
                !assumptions.reach && (assumptions.statusOf(sender) == Status::Excluded ||
                                       assumptions.statusOf(receiver) == Status::Excluded);
            if (!neverServed) throw InputError(missingDistance(study, assumptions, sender, receiver));
        }
    }
    return Flows(std::move(rows));
}

Rounding chooseRounding(const Study& study, const Assumptions& assumptions, const Flows& benefits,
                        const std::stop_token& stop) {
    std::vector<double> ownBenefits;
    ownBenefits.reserve(study.sites.size());
    for (const Site& site : study.sites) {
        ownBenefits.push_back(site.benefit * periodsInBenefit(study.units, assumptions.measure));
    }
    const Scaling costs = scaleCosts(study.sites);
    return {scaleBenefits(ownBenefits, benefits, assumptions.countLocalVolume, stop), costs};
}

/// The problem before rules and reach.
Problem matrixProblem(const Study& study, const Assumptions& assumptions, const std::stop_token& stop) {
    const Flows flows = assumedFlows(study, assumptions, stop);
    const Flows benefits = measuredFlows(study, assumptions, flows, stop);
    const Rounding rounding = chooseRounding(study, assumptions, benefits, stop);

    std::vector<Problem::SiteTerms> terms(study.sites.size());
    for (int index = 0; index < flows.siteCount(); ++index) {
        const Site& site = study.sites[index];
        double local = assumptions.countLocalVolume ? benefits.volume(index, index) : 0;
        if (!assumptions.serveLossMakingLinks) local = std::max(local, 0.0);
        terms[index].benefit =
            rounding.benefits.amountOf(site.benefit * periodsInBenefit(study.units, assumptions.measure));
        (assumptions.reach ? terms[index].benefitWhenReached : terms[index].benefit) +=
            rounding.benefits.amountOf(local);
        if (site.cost) terms[index].cost = rounding.costs.amountOf(*site.cost);
        terms[index].status = assumptions.statusOf(site);
        double sent = 0;
        for (const Flow& flow : flows.from(index)) {
            sent += flow.volume;
            terms[flow.destination].received += flow.volume;
        }
        terms[index].sent = sent;
    }
    return {std::move(terms),
            combineDirections(benefits, rounding.benefits, assumptions.serveLossMakingLinks, stop), rounding,
            nullptr};
}

bool needsFormula(const Study& study, const Assumptions& assumptions) {
    if (assumptions.estimate == Estimate::None) return false;
    const auto senders = std::ssize(sendersForEstimate(study, assumptions));
    if (senders > mostSitesForEstimate && assumptions.reach) {
        throw InputError(
            Message::tr("Reach needs the estimated flows between all of %Ln town(s), and they can be held "
                        "for up to %1. Merge the towns into districts, or use a table of flows.",
                        nullptr, senders)
                .arg(groupedNumber(mostSitesForEstimate)));
    }
    return senders > mostSitesForEstimate;
}

}  // namespace

Problem makeProblem(const Study& study, const Assumptions& assumptions, std::stop_token stop) {
    checkUnits(study.units);
    if (assumptions.estimate == Estimate::None && study.flows.siteCount() != std::ssize(study.sites)) {
        throw InputError(Message::tr("The flows and the site table have different numbers of sites."));
    }
    if (study.distances && study.distances->siteCount() != std::ssize(study.sites)) {
        throw InputError(Message::tr("The distances and the site table have different numbers of sites."));
    }
    if (!std::isfinite(assumptions.minDistance) || assumptions.minDistance < 0) {
        throw InputError(Message::tr("The least distance must be a number from zero up."));
    }
    Problem problem = needsFormula(study, assumptions)
                          ? formulaProblem(study, assumptions, mostSitesForEstimate, stop)
                          : matrixProblem(study, assumptions, stop);
    for (int rule = 0; rule < std::ssize(assumptions.rules); ++rule) {
        if (!assumptions.rules[rule].enabled) continue;
        if (problem.lacksLinks()) {
            throw InputError(
                Message::tr("Rules need the estimated flows between all of %Ln site(s), and they can be held "
                            "for up to %1. Exclude or merge the small sites, or switch the rules off.",
                            nullptr, problem.largestSize())
                    .arg(groupedNumber(mostSitesForEstimate)));
        }
        problem.rules_.push_back(std::make_shared<SiteRule>(applyRule(study, assumptions, rule, stop)));
    }
    if (assumptions.reach) {
        problem.catchments_ = std::make_shared<Catchments>(findCatchments(study, *assumptions.reach, stop));
    }
    return problem;
}

}  // namespace waypost
