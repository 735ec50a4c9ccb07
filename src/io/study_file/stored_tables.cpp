#include "io/study_file/stored_tables.h"

#include "io/exports/keys.h"

#include <waypost/error.h>

#include <unordered_map>
#include <unordered_set>

namespace waypost::io {
namespace {

/// Moves to the next record, holding the table to the number of rows that was promised.
bool nextPromised(RecordReader& records, std::size_t done, std::size_t count) {
    const bool more = records.next();
    if (more != (done < count)) {
        records.refuse("the table should have " + std::to_string(count) + " rows of data");
    }
    return more;
}

class StoredIds {
public:
    explicit StoredIds(const std::vector<Site>& sites) : sites_(sites) {
        for (int site = 0; site < std::ssize(sites); ++site) indices_.emplace(sites[site].id, site);
    }

    /// Rows are sorted, so in a dense table the `likely` site spares nearly every look-up.
    [[nodiscard]] int find(const RecordReader& records, int column, int likely) const {
        const std::string_view id = records.text(column);
        if (likely < std::ssize(sites_) && sites_[likely].id == id) return likely;
        const auto found = indices_.find(id);
        if (found == indices_.end()) records.refuse("it names a site that sites.csv does not have");
        return found->second;
    }

private:
    const std::vector<Site>& sites_;
    std::unordered_map<std::string_view, int> indices_;
};

}  // namespace

std::vector<Site> readStoredSites(RecordReader records, std::size_t count, Coordinates coordinates,
                                  const std::stop_token& stop) {
    const bool geographic = coordinates == Coordinates::Geographic;
    const bool placed = records.findColumn("lat") || records.findColumn("lon") || records.findColumn("x") ||
                        records.findColumn("y");
    const int xColumn = placed ? records.column(geographic ? "lon" : "x") : 0;
    const int yColumn = placed ? records.column(geographic ? "lat" : "y") : 0;
    const int id = records.column("id");
    const int name = records.column("name");
    const int cost = records.column("cost");
    const int benefit = records.column("site_benefit");
    const int volume = records.column("volume");
    const int statusColumn = records.column("status");

    std::vector<Site> sites;
    std::unordered_set<std::string> ids;
    while (nextPromised(records, sites.size(), count)) {
        if (stop.stop_requested()) throw Stopped();
        Site& site = sites.emplace_back();
        site.id = records.text(id);
        if (site.id.empty() || !ids.insert(site.id).second) records.refuse("its id is empty or repeated");
        site.name = records.text(name);
        if (placed && (records.numberOrEmpty(xColumn) || records.numberOrEmpty(yColumn))) {
            site.position = Position{records.number(xColumn), records.number(yColumn)};
        }
        site.cost = records.numberOrEmpty(cost);
        site.benefit = records.number(benefit);
        site.volume = records.numberOrEmpty(volume);
        const std::optional<Status> status = fromKey<Status>(records.text(statusColumn));
        if (!status) records.refuse("its status is unknown");
        site.status = *status;
    }
    return sites;
}

Flows readStoredFlows(RecordReader records, std::size_t count, const std::vector<Site>& sites,
                      const std::stop_token& stop, const FileProgress& progress) {
    const int originColumn = records.column("origin");
    const int destinationColumn = records.column("destination");
    const int volumeColumn = records.column("volume");
    const StoredIds ids(sites);

    std::vector<Flows::Row> rows(sites.size());
    Flows::Row row;  // Copied when whole, so that no row keeps spare room.
    std::pair previous{0, -1};
    for (std::size_t done = 0; nextPromised(records, done, count); ++done) {
        if (done % (1 << 16) == 0) {
            if (stop.stop_requested()) throw Stopped();
            if (progress) progress(records.shareDone());
        }
        const std::pair ends{ids.find(records, originColumn, previous.first),
                             ids.find(records, destinationColumn, previous.second + 1)};

        // A strict order also keeps a tiny archive of one repeated row from filling the memory.
        if (ends <= previous) records.refuse("it is repeated or out of order");
        if (ends.first != previous.first) {
            rows[previous.first] = row;
            row.clear();
        }
        row.push_back({ends.first, ends.second, records.number(volumeColumn)});
        previous = ends;
    }
    if (!row.empty()) rows[previous.first] = row;
    return Flows(std::move(rows));
}

}  // namespace waypost::io
