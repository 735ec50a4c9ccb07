#include "io/tables/reading/matching.h"

#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/bytes.h"
#include "io/tables/reading/respellings.h"
#include "io/tables/reading/site_index.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost::io {
namespace {

/// The id without its qualifier if it has one in it, and else with it.
std::string otherIdOf(const Label& label) {
    return label.isQualified ? label.id.substr(0, label.id.size() - label.qualifier.size() - 1)
                             : qualifiedId(label.id, label.qualifier);
}

/// For a town whose namesakes only one of the two tables has; -1 if the site table has it not.
int namesakeOf(const Label& label, const SiteIndex& index, const std::vector<Site>& sites) {
    const int site = index.find(otherIdOf(label));
    if (site < 0 || !label.isQualified) return site;
    const bool liesThere = std::ranges::any_of(sites[site].attributes, [&](const auto& attribute) {
        return looseKey(attribute.second) == looseKey(label.qualifier);
    });
    return liesThere ? site : -1;
}

void checkLostFlows(const FlowTable& table, const std::vector<int>& siteOf, const std::vector<Site>& sites,
                    Remarks& remarks) {
    std::vector<std::string> unknown;
    for (int label = 0; label < table.size(); ++label) {
        if (siteOf[label] < 0 && !table.labels[label].isDropped) unknown.push_back(table.labels[label].id);
    }
    if (unknown.empty()) return;
    double all = 0;
    double lost = 0;
    std::vector<int> lostLines;
    for (int origin = 0; origin < table.size(); ++origin) {
        for (const FlowTable::Entry& entry : table.rows[origin]) {
            all += std::abs(entry.volume);
            if (siteOf[origin] >= 0 && siteOf[entry.destination] >= 0) continue;
            lost += std::abs(entry.volume);
            if (lostLines.empty() || lostLines.back() != entry.line) lostLines.push_back(entry.line);
        }
    }
    std::ranges::sort(lostLines);
    lostLines.erase(std::unique(lostLines.begin(), lostLines.end()), lostLines.end());
    Lines lines;
    for (const int line : lostLines) lines.add(line);
    const std::string share = readable(all > 0 ? std::round(1000 * lost / all) / 10 : 0) + "%";
    if (2 * lost > all || std::ranges::all_of(siteOf, [](int site) { return site < 0; })) {
        std::vector<std::string> ids;
        ids.reserve(sites.size());
        for (const Site& site : sites) ids.push_back(site.id);
        throw TableError(
            Message::tr(
                "Most of the flows (%1 of the volume) name ids that the site table lacks. The flows have %2; "
                "the site table has %3. Use the same ids in both, or choose another id column.")
                .arg(share, listedInQuotes(unknown, 5), listedInQuotes(ids, 5)));
    }
    remarks.push_back(
        {lines, Message::tr("The site table lacks %1. Their flows were left out: a volume of %2 (%3).")
                    .arg(listedInQuotes(unknown, 12), readable(lost), share)});
}

/// Stable. Two counting passes beat comparisons several times over on all but short rows.
void sortByDestination(Flows::Row& row, Flows::Row& spare) {
    constexpr int bits = 9;
    constexpr int digitCount = 1 << bits;
    if (row.size() < 50 ||
        std::ranges::max(row, {}, &Flow::destination).destination >= digitCount * digitCount) {
        std::ranges::stable_sort(row, {}, &Flow::destination);
        return;
    }
    spare.resize(row.size());
    for (const int shift : {0, bits}) {
        std::array<std::uint32_t, digitCount> next{};
        for (const Flow& flow : row) ++next[(flow.destination >> shift) % digitCount];
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for (const Flow& flow : row) spare[next[(flow.destination >> shift) % digitCount]++] = flow;
        row.swap(spare);
    }
}

/// Finds the pairs that are given more than once.
class Repeats {
public:
    explicit Repeats(std::size_t siteCount) : lastRow_(siteCount, -1), firstLine_(siteCount) {}

    void see(int row, int column, int line) {
        if (lastRow_[column] != row) {
            lastRow_[column] = row;
            firstLine_[column] = line;
        } else if (count_++ == 0 || line < example_.line) {
            example_ = {row, column, firstLine_[column], line};
        }
    }

    void report(const std::vector<Site>& sites, bool transposed, const std::string& hint,
                Remarks& remarks) const {
        if (count_ == 0) return;
        const std::string& from = sites[transposed ? example_.column : example_.row].id;
        const std::string& to = sites[transposed ? example_.row : example_.column].id;
        remarks.push_back({{example_.firstLine, example_.line},
                           paragraph({Message::tr("The flow from %1 to %2 is given more than once. Repeated "
                                                  "pairs were added (%Ln repeat(s) in all).",
                                                  nullptr, count_)
                                          .arg(inQuotes(from), inQuotes(to)),
                                      hint})});
    }

private:
    struct Example {
        int row = 0;
        int column = 0;
        int firstLine = 0;
        int line = 0;
    };

    std::vector<int> lastRow_;
    std::vector<int> firstLine_;
    std::size_t count_ = 0;
    Example example_;
};

}  // namespace

KnownIds idsOf(const FlowTable& table) {
    KnownIds ids;
    for (const Label& label : table.labels) {
        if (label.isDropped) continue;
        ids.insert(looseKey(label.id));
        if (!label.name.empty()) ids.insert(looseKey(label.name));
        if (!label.qualifier.empty()) ids.insert(looseKey(otherIdOf(label)));
    }
    return ids;
}

std::vector<int> matchLabels(const FlowTable& table, const std::vector<Site>& sites, Remarks& remarks) {
    const SiteIndex index(sites);
    const auto matchesOf = [&](std::string Label::*text) {
        return std::ranges::count_if(table.labels,
                                     [&](const Label& label) { return index.find(label.*text) >= 0; });
    };
    const bool byName = matchesOf(&Label::name) > matchesOf(&Label::id);

    std::vector<int> siteOf;
    Respellings loose;
    for (const Label& label : table.labels) {
        const std::string& id = byName ? label.name : label.id;
        const int site = siteOf.emplace_back(label.isDropped ? -1 : index.find(id));
        if (site >= 0 && sites[site].id != id && visibleForm(sites[site].id) != visibleForm(id)) {
            loose.add(id, sites[site].id, label.line);
        }
        if (site < 0 && !label.isDropped && !label.qualifier.empty())
            siteOf.back() = namesakeOf(label, index, sites);
    }
    checkLostFlows(table, siteOf, sites, remarks);
    loose.report(
        Message::tr("Some ids match the site table only if case or leading zeros are ignored. Read %1."),
        remarks);
    return siteOf;
}

std::vector<int> sitesFromLabels(const FlowTable& table, std::vector<Site>& sites) {
    std::vector<int> siteOf;
    for (const Label& label : table.labels) {
        siteOf.push_back(label.isDropped ? -1 : static_cast<int>(sites.size()));
        if (!label.isDropped) {
            sites.push_back({.id = label.id, .name = label.name == label.id ? "" : label.name});
        }
    }
    return siteOf;
}

Flows takeFlows(FlowTable& table, const std::vector<int>& siteOf, const std::vector<Site>& sites,
                bool transposed, const std::stop_token& stop, Remarks& remarks) {
    constexpr double largestVolume = 1e100;  // Sums of such numbers stay finite.
    std::vector<int> order(table.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int label) { return siteOf[label]; });

    std::vector<Flows::Row> rows(sites.size());
    Repeats repeats(sites.size());
    for (const int label : order) {
        throwIfStopped(stop);
        const std::vector<FlowTable::Entry> entries = std::move(table.rows[label]);
        const int site = siteOf[label];
        if (site < 0) continue;
        if (!transposed) rows[site].reserve(rows[site].size() + entries.size());
        for (const FlowTable::Entry& entry : entries) {
            const int other = siteOf[entry.destination];
            if (other < 0) continue;
            if (std::abs(entry.volume) > largestVolume) {
                throw TableError(
                    Message::tr("The number %1 is too large for a volume.").arg(exactText(entry.volume)),
                    {entry.line});
            }
            repeats.see(site, other, entry.line);
            const Flow flow = transposed ? Flow{other, site, entry.volume} : Flow{site, other, entry.volume};
            rows[flow.origin].push_back(flow);
        }
    }
    if (!table.countsRows) repeats.report(sites, transposed, table.repeatsHint, remarks);
    // Sorting here, where it can be stopped, leaves Flows little to do.
    Flows::Row spare;
    for (Flows::Row& row : rows) {
        throwIfStopped(stop);
        if (!std::ranges::is_sorted(row, {}, &Flow::destination)) sortByDestination(row, spare);
    }
    return Flows(std::move(rows));
}

}  // namespace waypost::io
