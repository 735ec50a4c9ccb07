#include "model/link_rows.h"

#include "model/link_formula.h"

#include <waypost/error.h>

#include <algorithm>
#include <limits>

namespace waypost {
namespace {

/// Writes a problem's rows one after another. What it is given may lie further on in the same arrays.
class RowWriter {
public:
    RowWriter(std::size_t room, bool keepLosses)
        : rows_{.partners = makeLargeArray<int>(room), .benefits = makeLargeArray<Amount>(room)},
          keepLosses_(keepLosses) {}

    [[nodiscard]] int* partners() const { return rows_.partners.get(); }
    [[nodiscard]] Amount* benefits() const { return rows_.benefits.get(); }

    /// `forEachLink` gets a function, to call with each partner and benefit, by rising partner. Zeros are
    /// left out.
    template <class Links>
    void writeRow(Links forEachLink) {
        int* const sites = partners();
        Amount* const amounts = benefits();
        const Amount floor = keepLosses_ ? std::numeric_limits<Amount>::min() : 0;
        std::size_t count = rows_.rowStart.back();
        Amount sum = 0;
        Amount gains = 0;
        forEachLink([&](int partner, Amount benefit) {
            const Amount kept = std::max(benefit, floor);
            sites[count] = partner;
            amounts[count] = kept;
            count += kept != 0;
            sum += kept;
            gains += std::max<Amount>(kept, 0);
        });
        rows_.rowStart.push_back(count);
        rows_.gains.push_back(gains);
        rows_.total += sum;
        rows_.anyNegative |= sum < gains;
    }

    [[nodiscard]] LinkRows finish() && {
        rows_.total /= 2;
        return std::move(rows_);
    }

private:
    LinkRows rows_;
    bool keepLosses_;
};

/// Local mail is no link, and the scaling may not have allowed for it.
Amount linkAmountOf(const Flow& flow, const Scaling& scaling) {
    return flow.origin == flow.destination ? 0 : scaling.amountOf(flow.volume);
}

/// Adds a square matrix's transpose to it, a tile at a time so that the columns stay in the cache.
void addTranspose(Amount* matrix, std::size_t size) {
    constexpr std::size_t tile = 16;
    for (std::size_t top = 0; top < size; top += tile) {
        for (std::size_t left = 0; left <= top; left += tile) {
            for (std::size_t row = top; row < std::min(top + tile, size); ++row) {
                for (std::size_t column = left; column < std::min(left + tile, row); ++column) {
                    matrix[column * size + row] = matrix[row * size + column] += matrix[column * size + row];
                }
            }
        }
    }
}

/// The rows' room first holds the whole matrix.
LinkRows combineInMatrix(const Flows& benefits, const Scaling scaling, bool keepLosses,
                         const std::stop_token& stop) {
    const int siteCount = benefits.siteCount();
    const auto size = static_cast<std::size_t>(siteCount);
    RowWriter writer(size * size, keepLosses);
    for (int origin = 0; origin < siteCount; ++origin) {
        if (stop.stop_requested()) throw Stopped();
        Amount* const row = writer.benefits() + origin * size;
        std::fill_n(row, size, 0);
        for (const Flow& flow : benefits.from(origin)) row[flow.destination] = linkAmountOf(flow, scaling);
    }
    addTranspose(writer.benefits(), size);
    for (int site = 0; site < siteCount; ++site) {
        if (stop.stop_requested()) throw Stopped();
        const Amount* const row = writer.benefits() + site * size;
        writer.writeRow([&](auto take) {
            for (int partner = 0; partner < siteCount; ++partner) take(partner, row[partner]);
        });
    }
    return std::move(writer).finish();
}

/// Where each row's room begins.
std::vector<std::size_t> roomForRows(const Flows& benefits) {
    const int siteCount = benefits.siteCount();
    std::vector<std::size_t> start(siteCount + 1);
    for (int origin = 0; origin < siteCount; ++origin) {
        for (const Flow& flow : benefits.from(origin)) ++start[flow.destination + 1];
    }
    for (int site = 0; site < siteCount; ++site) start[site + 1] += start[site] + benefits.from(site).size();
    return start;
}

/// The incoming flows are put straight into the rows' room, and each row is then merged with its outgoing
/// ones and moved up against the row before.
LinkRows combineInLists(const Flows& benefits, const Scaling scaling, bool keepLosses,
                        const std::stop_token& stop) {
    const int siteCount = benefits.siteCount();
    const std::vector<std::size_t> room = roomForRows(benefits);
    RowWriter writer(room.back(), keepLosses);
    int* const partners = writer.partners();
    Amount* const amounts = writer.benefits();

    std::vector<std::size_t> end = room;
    for (int origin = 0; origin < siteCount; ++origin) {
        if (stop.stop_requested()) throw Stopped();
        for (const Flow& flow : benefits.from(origin)) {
            const std::size_t at = end[flow.destination]++;
            partners[at] = origin;
            amounts[at] = linkAmountOf(flow, scaling);
        }
    }

    std::vector<int> senders;
    std::vector<Amount> received;
    for (int site = 0; site < siteCount; ++site) {
        if (stop.stop_requested()) throw Stopped();
        senders.assign(partners + room[site], partners + end[site]);
        senders.push_back(siteCount);
        received.assign(amounts + room[site], amounts + end[site]);
        writer.writeRow([&](auto take) {
            std::size_t next = 0;
            for (const Flow& flow : benefits.from(site)) {
                for (; senders[next] < flow.destination; ++next) take(senders[next], received[next]);
                const Amount returning = senders[next] == flow.destination ? received[next++] : 0;
                take(flow.destination, linkAmountOf(flow, scaling) + returning);
            }
            for (; next < received.size(); ++next) take(senders[next], received[next]);
        });
    }
    return std::move(writer).finish();
}

}  // namespace

LinkRows combineDirections(const Flows& benefits, const Scaling& scaling, bool keepLosses,
                           const std::stop_token& stop) {
    const auto size = static_cast<std::size_t>(benefits.siteCount());
    const bool isDense = 5 * benefits.count() >= 2 * size * size;  // A full triangle is.
    return (isDense ? combineInMatrix : combineInLists)(benefits, scaling, keepLosses, stop);
}

LinkRows linksAmong(const LinkFormula& formula, std::vector<int> sites, const std::stop_token& stop) {
    std::ranges::sort(sites);
    const FormulaGroup group(formula, sites);
    RowWriter writer(sites.size() * sites.size(), true);
    std::vector<Amount> links;
    for (int site = 0; site < formula.siteCount(); ++site) {
        if (stop.stop_requested()) throw Stopped();
        links.clear();
        if (group.placeOf(site) >= 0) group.findLinks(site, links);
        writer.writeRow([&](auto take) {
            for (std::size_t place = 0; place < links.size(); ++place) take(sites[place], links[place]);
        });
    }
    LinkRows rows = std::move(writer).finish();
    rows.held.resize(formula.siteCount());
    for (const int site : sites) rows.held[site] = 1;
    return rows;
}

}  // namespace waypost
