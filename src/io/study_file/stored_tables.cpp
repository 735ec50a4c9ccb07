#include "io/study_file/stored_tables.h"

#include "io/exports/csv.h"
#include "io/exports/keys.h"
#include "io/exports/study_tables.h"
#include "model/message.h"

#include <waypost/error.h>

#include <unordered_map>
#include <unordered_set>

namespace waypost::io {
namespace {

/// Moves to the next record, holding the table to the number of rows that was promised.
bool nextPromised(RecordReader& records, std::size_t done, std::size_t count) {
    const bool more = records.next();
    if (more != (done < count)) {
        records.refuse(Message::tr("the table should have %n row(s) of data", nullptr, count));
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
        if (found == indices_.end())
            records.refuse(Message::tr("it names a site that sites.csv does not have"));
        return found->second;
    }

private:
    const std::vector<Site>& sites_;
    std::unordered_map<std::string_view, int> indices_;
};

/// Gives each row of a table of pairs to `take`, with the number in the column `valueKey`.
template <class Take>
void readPairs(RecordReader& records, std::string_view valueKey, std::size_t count,
               const std::vector<Site>& sites, const std::stop_token& stop, const FileProgress& progress,
               Take take) {
    const int originColumn = records.column("origin");
    const int destinationColumn = records.column("destination");
    const int valueColumn = records.column(valueKey);
    const StoredIds ids(sites);

    std::pair previous{0, -1};
    for (std::size_t done = 0; nextPromised(records, done, count); ++done) {
        if (done % (1 << 16) == 0) {
            if (stop.stop_requested()) throw Stopped();
            if (progress) progress(records.shareDone());
        }
        const std::pair ends{ids.find(records, originColumn, previous.first),
                             ids.find(records, destinationColumn, previous.second + 1)};

        // A strict order also keeps a tiny archive of one repeated row from filling the memory.
        if (ends <= previous) records.refuse(Message::tr("it is repeated or out of order"));
        take(ends.first, ends.second, records.number(valueColumn));
        previous = ends;
    }
}

/// The columns that format 2 added to sites.csv.
class AddedSiteColumns {
public:
    explicit AddedSiteColumns(const RecordReader& records) : located_(records.column("located")) {
        std::unordered_set<std::string_view> seen;
        for (int column = 0; column < std::ssize(records.header()); ++column) {
            const std::string& key = records.header()[column];
            if (!key.starts_with(attributePrefix)) continue;
            if (!seen.insert(key).second) records.refuse(Message::tr("the column %1 is repeated").arg(key));
            columns_.push_back(column);
            headings_.push_back(key.substr(attributePrefix.size()));
        }
    }

    [[nodiscard]] const std::vector<std::string>& headings() const { return headings_; }

    void read(const RecordReader& records, Site& site) {
        site.located = records.flag(located_);
        for (std::size_t at = 0; at < columns_.size(); ++at) {
            const std::string_view text = records.text(columns_[at]);
            if (!text.empty()) site.attributes.emplace(headings_[at], text);
        }
        memory_ += attributeMemoryOf(site);
        if (memory_ > mostAttributeMemory)
            records.refuse(Message::tr("the attributes are larger than their limit of 4 GB"));
    }

private:
    int located_;
    std::vector<int> columns_;
    std::vector<std::string> headings_;
    std::uint64_t memory_ = 0;
};

/// The longest record of `csv` must fit the reader's buffer, with its line end.
void checkRecordLengths(std::string_view csv) {
    std::size_t row = 0;
    std::size_t length = 0;
    bool quoted = false;
    for (const char character : csv) {
        quoted ^= character == '"';
        if (++length > mostBytesInRecord) {
            throw FormatFault(
                row == 0 ? Message::tr("the site table's headings are too long")
                         : Message::tr("site number %1 has more than 1 MB of text").arg(std::to_string(row)));
        }
        if (character == '\n' && !quoted) {
            ++row;
            length = 0;
        }
    }
}

}  // namespace

std::string storedSitesCsv(const Study& study) {
    std::uint64_t memory = 0;
    for (const Site& site : study.sites) memory += attributeMemoryOf(site);
    if (memory > mostAttributeMemory)
        throw FormatFault(Message::tr("the attributes are larger than their limit of 4 GB"));

    Table table = siteTable(study, attributePrefix);
    if (formatVersionFor(study) >= 2) {
        table.columns.push_back({"located"});
        for (std::size_t site = 0; site < study.sites.size(); ++site) {
            table.rows[site].emplace_back(study.sites[site].located);
        }
    }
    std::string csv = toCsv(table);
    checkRecordLengths(csv);
    return csv;
}

void readStoredSites(RecordReader records, Manifest& manifest, const std::stop_token& stop) {
    records.requireUtf8();
    const bool geographic = manifest.study.coordinates == Coordinates::Geographic;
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
    std::optional<AddedSiteColumns> added;
    if (manifest.version >= 2) manifest.study.attributeColumns = added.emplace(records).headings();

    std::vector<Site>& sites = manifest.study.sites;
    std::unordered_set<std::string> ids;
    while (nextPromised(records, sites.size(), manifest.siteCount)) {
        if (stop.stop_requested()) throw Stopped();
        records.requireUtf8();
        Site& site = sites.emplace_back();
        site.id = records.text(id);
        if (site.id.empty() || !ids.insert(site.id).second)
            records.refuse(Message::tr("its id is empty or repeated"));
        site.name = records.text(name);
        if (placed && (records.numberOrEmpty(xColumn) || records.numberOrEmpty(yColumn))) {
            site.position = Position{records.number(xColumn), records.number(yColumn)};
        }
        site.cost = records.numberOrEmpty(cost);
        site.benefit = records.number(benefit);
        site.volume = records.numberOrEmpty(volume);
        const std::optional<Status> status = fromKey<Status>(records.text(statusColumn));
        if (!status) records.refuse(Message::tr("its status is unknown"));
        site.status = *status;
        if (added) added->read(records, site);
    }
}

void readStoredFlows(RecordReader records, Manifest& manifest, const std::stop_token& stop,
                     const FileProgress& progress) {
    std::vector<Flows::Row> rows(manifest.study.sites.size());
    Flows::Row row;  // Copied when whole, so that no row keeps spare room.
    const auto finishRow = [&] {
        if (!row.empty()) rows[row.front().origin] = row;
        row.clear();
    };
    readPairs(records, "volume", manifest.flowCount, manifest.study.sites, stop, progress,
              [&](int origin, int destination, double volume) {
                  if (!row.empty() && row.front().origin != origin) finishRow();
                  row.push_back({origin, destination, volume});
              });
    finishRow();
    manifest.study.flows = Flows(std::move(rows));
}

void readStoredDistances(RecordReader records, Manifest& manifest, const std::stop_token& stop,
                         const FileProgress& progress) {
    Study& study = manifest.study;
    std::vector<Leg> legs;
    readPairs(records, "distance", manifest.legCount, study.sites, stop, progress,
              [&](int origin, int destination, double length) {
                  if (length < 0) records.refuse(Message::tr("its distance is negative"));
                  legs.push_back({origin, destination, length});
              });
    study.distances =
        Distances(static_cast<int>(study.sites.size()), legs, study.distances.value_or(Distances()).unit());
}

}  // namespace waypost::io
