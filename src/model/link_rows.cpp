#include "model/link_rows.h"

#include "model/link_formula.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {
namespace {

/// Where each row's room begins. The room is exact for full and for triangular tables.
std::vector<std::size_t> roomForRows(const Flows& benefits) {
    const int siteCount = benefits.siteCount();
    std::vector<std::size_t> start(siteCount + 1);
    for (int origin = 0; origin < siteCount; ++origin) {
        for (const Flow& flow : benefits.from(origin)) ++start[flow.destination + 1];
    }
    for (int site = 0; site < siteCount; ++site) {
        start[site + 1] =
            start[site] + std::min<std::size_t>(start[site + 1] + benefits.from(site).size(), siteCount);
    }
    return start;
}

}  // namespace

// Fresh memory costs more than the arithmetic here, so the incoming flows are put straight into the rows'
// room, and each row is then merged with its outgoing ones and moved up against the row before.
LinkRows combineDirections(const Flows& benefits, const Scaling& scaling, bool keepLosses,
                           const std::stop_token& stop) {
    const int siteCount = benefits.siteCount();
    const std::vector<std::size_t> room = roomForRows(benefits);
    LinkRows rows{.partners = std::make_unique_for_overwrite<int[]>(room.back()),
                  .benefits = std::make_unique_for_overwrite<Amount[]>(room.back())};
    int* const partners = rows.partners.get();
    Amount* const amounts = rows.benefits.get();

    // Local mail is no link, and the scaling may not have allowed for it.
    const auto amountOf = [&](const Flow& flow) {
        return flow.origin == flow.destination ? 0 : scaling.amountOf(flow.volume);
    };

    std::vector<std::size_t> end = room;
    for (int origin = 0; origin < siteCount; ++origin) {
        if (stop.stop_requested()) throw Stopped();
        for (const Flow& flow : benefits.from(origin)) {
            const std::size_t at = end[flow.destination]++;
            partners[at] = origin;
            amounts[at] = amountOf(flow);
        }
    }

    std::vector<int> senders;
    std::vector<Amount> received;
    std::size_t count = 0;
    Amount bothWays = 0;
    Amount lowest = 0;
    for (int site = 0; site < siteCount; ++site) {
        if (stop.stop_requested()) throw Stopped();
        senders.assign(partners + room[site], partners + end[site]);
        senders.push_back(siteCount);
        received.assign(amounts + room[site], amounts + end[site]);
        const auto keep = [&](int partner, Amount benefit) {
            if (partner == site || benefit == 0 || (benefit < 0 && !keepLosses)) return;
            partners[count] = partner;
            amounts[count++] = benefit;
            bothWays += benefit;
            lowest = std::min(lowest, benefit);
        };
        std::size_t next = 0;
        for (const Flow& flow : benefits.from(site)) {
            for (; senders[next] < flow.destination; ++next) keep(senders[next], received[next]);
            const Amount returning = senders[next] == flow.destination ? received[next++] : 0;
            keep(flow.destination, amountOf(flow) + returning);
        }
        for (; next < received.size(); ++next) keep(senders[next], received[next]);
        rows.rowStart.push_back(count);
    }
    rows.total = bothWays / 2;
    rows.anyNegative = lowest < 0;
    return rows;
}

LinkRows linksAmong(const LinkFormula& formula, std::vector<int> sites, const std::stop_token& stop) {
    std::ranges::sort(sites);
    const FormulaGroup group(formula, sites);
    LinkRows rows{.partners = std::make_unique_for_overwrite<int[]>(sites.size() * sites.size()),
                  .benefits = std::make_unique_for_overwrite<Amount[]>(sites.size() * sites.size()),
                  .held = std::vector<char>(formula.siteCount())};
    std::vector<Amount> links;
    std::size_t count = 0;
    for (int site = 0; site < formula.siteCount(); ++site) {
        if (stop.stop_requested()) throw Stopped();
        links.clear();
        if (group.placeOf(site) >= 0) {
            rows.held[site] = 1;
            group.findLinks(site, links);
        }
        for (std::size_t place = 0; place < links.size(); ++place) {
            if (links[place] == 0) continue;
            rows.partners[count] = sites[place];
            rows.benefits[count++] = links[place];
            rows.total += sites[place] < site ? links[place] : 0;
            rows.anyNegative |= links[place] < 0;
        }
        rows.rowStart.push_back(count);
    }
    return rows;
}

}  // namespace waypost
