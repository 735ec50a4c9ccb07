#include "model/measures.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace waypost {
namespace {

std::vector<Flows::Row> productRows(const Study& study, const std::vector<int>& senders, bool local) {
    double total = 0;
    for (const int site : senders) total += *study.sites[site].volume;

    std::vector<Flows::Row> rows(study.sites.size());
    for (const int origin : senders) {
        const double sent = *study.sites[origin].volume;
        rows[origin].reserve(senders.size());
        for (const int destination : senders) {
            if (!local && destination == origin) continue;
            const double volume = sent * *study.sites[destination].volume / (local ? total : total - sent);
            rows[origin].push_back({origin, destination, volume});
        }
    }
    return rows;
}

/// Distance to the power of −decay. Local mail, and mail to a site in the same place, goes half-way to the
/// nearest neighbour; with local mail there is always a balanced table, however large one site is.
std::vector<Flows::Row> attractionRows(const Study& study, const std::vector<int>& senders, double decay,
                                       const std::stop_token& stop) {
    for (const int site : senders) {
        if (!study.sites[site].position) {
            throw InputError(Message::tr("The gravity estimate needs a position for site %1. Add it, or "
                                         "choose the proportional estimate.")
                                 .arg(study.sites[site].id));
        }
    }
    std::vector<Flows::Row> rows(study.sites.size());
    std::vector<double> reach(study.sites.size());
    for (const int origin : senders) {
        if (stop.stop_requested()) throw Stopped();
        double nearest = std::numeric_limits<double>::infinity();
        rows[origin].reserve(senders.size());
        for (const int destination : senders) {
            const double distance = distanceBetween(*study.sites[origin].position,
                                                    *study.sites[destination].position, study.coordinates);
            if (distance > 0) nearest = std::min(nearest, distance);
            rows[origin].push_back({origin, destination, distance});
        }
        reach[origin] = std::isinf(nearest) ? 1 : nearest / 2;
    }
    for (const int origin : senders) {
        if (stop.stop_requested()) throw Stopped();
        for (Flow& flow : rows[origin]) flow.volume = std::pow(std::max(flow.volume, reach[origin]), -decay);
    }
    return rows;
}

/// The attraction is symmetric, so one factor a site balances what it sends and what it receives.
void balanceToTotals(const Study& study, const std::vector<int>& senders, std::vector<Flows::Row>& rows,
                     const std::stop_token& stop) {
    constexpr int mostRounds = 1000;
    constexpr double tolerance = 1e-11;
    std::vector<double> factor(study.sites.size(), 1.0);
    double worst = 1;
    for (int round = 0; round < mostRounds && worst > tolerance; ++round) {
        if (stop.stop_requested()) throw Stopped();
        worst = 0;
        for (const int site : senders) {
            double sent = 0;
            for (const Flow& flow : rows[site]) sent += factor[site] * flow.volume * factor[flow.destination];
            const double shortfall = *study.sites[site].volume / sent;
            factor[site] *= std::sqrt(shortfall);
            worst = std::max(worst, std::abs(shortfall - 1));
        }
    }
    for (const int site : senders) {
        for (Flow& flow : rows[site]) flow.volume *= factor[site] * factor[flow.destination];
    }
}

}  // namespace

std::vector<int> sendersForEstimate(const Study& study, const Assumptions& assumptions) {
    std::vector<int> senders;
    for (int index = 0; index < std::ssize(study.sites); ++index) {
        const Site& site = study.sites[index];
        if (site.volume.value_or(0) < 0) {
            throw InputError(
                Message::tr("Site %1 has a negative volume, so flows cannot be estimated from it.")
                    .arg(site.id));
        }
        if (site.volume.value_or(0) > 0) senders.push_back(index);
    }
    if (senders.empty()) {
        throw InputError(
            Message::tr("Flows are estimated from each site's total volume, and no site has one. Add a "
                        "volume column to the site table, or use a table of flows."));
    }
    if (assumptions.estimate == Estimate::Gravity &&
        !(assumptions.distanceDecay >= 0 && assumptions.distanceDecay <= 10)) {
        throw InputError(Message::tr("The distance decay must be between 0 and 10."));
    }
    return senders;
}

std::string tooManyForMatrix(int siteCount) {
    return Message::tr(
               "This needs the estimated flows between all of %Ln site(s), and they can be held for up to "
               "%1. Exclude or merge the small sites.",
               nullptr, siteCount)
        .arg(groupedNumber(mostSitesForEstimate));
}

Flows assumedFlows(const Study& study, const Assumptions& assumptions, std::stop_token stop) {
    if (assumptions.estimate == Estimate::None) return study.flows;

    const std::vector<int> senders = sendersForEstimate(study, assumptions);
    if (std::ssize(senders) > mostSitesForEstimate) {
        throw InputError(Message::tr("Estimated flows can be listed for up to %1 sites, and %Ln (has|have) a "
                                     "volume. Networks are still found, from the estimate's formula.",
                                     nullptr, senders.size())
                             .arg(groupedNumber(mostSitesForEstimate)));
    }
    if (assumptions.estimate != Estimate::Gravity) {
        return Flows(productRows(study, senders, assumptions.estimate == Estimate::Proportional));
    }
    std::vector<Flows::Row> rows = attractionRows(study, senders, assumptions.distanceDecay, stop);
    balanceToTotals(study, senders, rows, stop);
    return Flows(std::move(rows));
}

}  // namespace waypost
