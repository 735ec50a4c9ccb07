#include "io/tables/reading/distances.h"

#include "io/tables/cells/lengths.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/bytes.h"
#include "io/tables/reading/site_index.h"
#include "model/message.h"

#include <algorithm>
#include <numeric>

namespace waypost::io {
namespace {

/// From the column's header, or else from the captions above the figures, or else from the sheet's name.
std::string unitOfLengths(const TablePreview& preview) {
    const Layout& layout = preview.layout;
    const Grid& rows = *preview.rows;
    const bool isList = layout.shape == Shape::List;
    std::vector<std::string_view> captions;
    if (isList) captions.emplace_back(layout.headers.at(layout.column(Role::Value)));
    for (int row = rows.rowFrom(layout.firstLine) - 1; row >= 0; --row) {
        const bool isTitle = rows[row].filledCount() <= 2 && rows[row].line != layout.labelLine;
        if (isList && !isTitle) {
            captions.push_back(rows[row].text(layout.column(Role::Value)));
            continue;
        }
        // A site may be called Miles.
        const int end = isTitle ? rows[row].width() : layout.matrixColumns.front();
        for (int column = 0; column < end; ++column) captions.push_back(rows[row].text(column));
    }
    captions.emplace_back(preview.place.sheet);
    for (const std::string_view caption : captions) {
        if (std::string unit = lengthUnitIn(caption); !unit.empty()) return unit;
    }
    return {};
}

std::vector<int> sitesOfEnds(const FlowTable& table, const Layout& layout, const std::vector<Site>& sites,
                             Remarks& remarks) {
    std::vector<int> best;
    const auto matches = [](const std::vector<int>& siteOf) {
        return std::ranges::count_if(siteOf, [](int site) { return site >= 0; });
    };
    for (const auto key : {&Site::id, &Site::name}) {
        const SiteIndex index(sites, key);
        for (const auto text : {&Label::id, &Label::name}) {
            std::vector<int> siteOf;
            for (const Label& label : table.labels) {
                siteOf.push_back(label.isDropped || label.isUnlabelled ? -1 : index.find(label.*text));
            }
            if (best.empty() || matches(siteOf) > matches(best)) best = std::move(siteOf);
        }
    }
    const bool isBare = layout.shape == Shape::Matrix && layout.labelLine == 0 && !layout.has(Role::Origin);
    if (isBare && table.size() == std::ssize(sites) && matches(best) < table.size()) {
        std::iota(best.begin(), best.end(), 0);
        remarks.push_back(
            {{}, Message::tr("Its rows and columns were taken in the order of the study's sites.")});
    }
    return best;
}

class LegCollector {
public:
    LegCollector(const std::vector<Site>& sites, bool transposed)
        : sites_(sites), transposed_(transposed), lastLeg_(sites.size(), {-1, {}}), isJoined_(sites.size()) {}

    /// One row's entries come together.
    void add(int row, int column, const FlowTable::Entry& entry) {
        const Leg leg = transposed_ ? Leg{column, row, entry.volume} : Leg{row, column, entry.volume};
        if (leg.length < 0) {
            throw TableError(Message::tr("The distance from %1 to %2 is %3, but none can be negative. "
                                         "Correct it, or leave it empty if it is unknown.")
                                 .arg(quotedId(leg.origin), quotedId(leg.destination), exactText(leg.length)),
                             {entry.line});
        }
        if (row == column) return;
        auto& [lastRow, last] = lastLeg_[column];
        if (lastRow == row && last.volume != entry.volume) {
            if (repeats_.empty()) repeated_ = leg;
            repeats_.add(last.line);
            repeats_.add(entry.line);
        }
        lastLeg_[column] = {row, entry};
        zeros_ += leg.length == 0 ? 1 : 0;
        isJoined_[row] = isJoined_[column] = true;
        legs_.push_back(leg);
    }

    [[nodiscard]] const std::vector<Leg>& legs() const { return legs_; }

    void report(Remarks& remarks) const {
        if (!repeats_.empty()) {
            remarks.push_back(
                {repeats_, Message::tr("The distance from %1 to %2 is given more than once. Of each repeated "
                                       "pair the shortest was kept.")
                               .arg(quotedId(repeated_.origin), quotedId(repeated_.destination))});
        }
        if (10 * zeros_ > legs_.size()) {
            remarks.push_back({{},
                               Message::tr("The distance is zero for %Ln pair(s) of different sites. If zero "
                                           "stands for unknown, leave those cells empty.",
                                           nullptr, zeros_)});
        }
        std::vector<std::string> apart;
        for (std::size_t site = 0; site < sites_.size(); ++site) {
            if (!isJoined_[site]) apart.push_back(sites_[site].id);
        }
        if (!apart.empty()) {
            remarks.push_back(
                {{}, Message::tr("There is no distance to or from %1.").arg(listedInQuotes(apart))});
        }
    }

private:
    [[nodiscard]] std::string quotedId(int site) const { return inQuotes(sites_[site].id); }

    const std::vector<Site>& sites_;
    bool transposed_;
    std::vector<std::pair<int, FlowTable::Entry>> lastLeg_;  // By column, with its row.
    std::vector<bool> isJoined_;
    std::vector<Leg> legs_;
    std::size_t zeros_ = 0;
    Lines repeats_;
    Leg repeated_;
};

}  // namespace

Distances takeDistances(FlowTable& table, const TablePreview& preview, const std::vector<Site>& sites,
                        const std::stop_token& stop, Remarks& remarks) {
    const std::vector<int> siteOf = sitesOfEnds(table, preview.layout, sites, remarks);
    LegCollector collector(sites, preview.layout.rowsAreDestinations);
    std::vector<std::string> unknown;
    for (int label = 0; label < table.size(); ++label) {
        throwIfStopped(stop);
        const Label& text = table.labels[label];
        const std::vector<FlowTable::Entry> entries = std::move(table.rows[label]);
        if (siteOf[label] < 0) {
            if (!text.isDropped && !text.isUnlabelled) unknown.push_back(text.id);
            continue;
        }
        for (const FlowTable::Entry& entry : entries) {
            if (siteOf[entry.destination] >= 0)
                collector.add(siteOf[label], siteOf[entry.destination], entry);
        }
    }
    if (collector.legs().empty()) {
        std::vector<std::string> ids;
        ids.reserve(sites.size());
        for (const Site& site : sites) ids.push_back(site.id);
        throw TableError(paragraph(
            {Message::tr("No distance joins two of the study's sites."),
             unknown.empty() ? std::string()
                             : Message::tr("The table has %1; the study has %2. Use the same ids in both.")
                                   .arg(listedInQuotes(unknown, 5), listedInQuotes(ids, 5))}));
    }
    if (!unknown.empty()) {
        remarks.push_back({{},
                           Message::tr("The study has no site %1. Their distances were left out.")
                               .arg(listedInQuotes(unknown))});
    }
    collector.report(remarks);
    return {static_cast<int>(sites.size()), collector.legs(), unitOfLengths(preview)};
}

}  // namespace waypost::io
