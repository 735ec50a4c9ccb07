#include "io/exports/study_tables.h"

#include "io/exports/csv.h"
#include "io/exports/exports.h"
#include "io/exports/keys.h"

#include <set>
#include <utility>

namespace waypost::io {
namespace {

/// The study's columns, and then any that only its sites know of.
std::vector<std::string> attributeHeadings(const Study& study) {
    std::vector<std::string> headings;
    std::set<std::string_view> seen;
    const auto note = [&](const std::string& heading) {
        if (seen.insert(heading).second) headings.push_back(heading);
    };
    for (const std::string& heading : study.attributeColumns) note(heading);
    for (const Site& site : study.sites) {
        for (const auto& cell : site.attributes) note(cell.first);
    }
    return headings;
}

}  // namespace

Table siteTable(const Study& study, std::string_view attributeKeyPrefix) {
    const bool geographic = study.coordinates == Coordinates::Geographic;
    const bool placed =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });

    Table table{.columns = {{"id"}, {"name"}, {"cost"}, {"site_benefit"}, {"volume"}, {"status"}}};
    if (placed) {
        table.columns.insert(table.columns.begin() + 2,
                             {{geographic ? "lat" : "x"}, {geographic ? "lon" : "y"}});
    }
    const std::vector<std::string> headings = attributeHeadings(study);
    for (const std::string& heading : headings)
        table.columns.push_back({std::string(attributeKeyPrefix) + heading});
    for (const Site& site : study.sites) {
        std::vector<Datum>& row = table.rows.emplace_back(std::vector<Datum>{site.id, site.name});
        if (const auto at = site.position) {
            row.insert(row.end(), {geographic ? at->y : at->x, geographic ? at->x : at->y});
        } else if (placed) {
            row.resize(row.size() + 2);
        }
        row.insert(row.end(),
                   {numberCell(site.cost), site.benefit, numberCell(site.volume), keyOf(site.status)});
        for (const std::string& heading : headings) {
            const auto cell = site.attributes.find(heading);
            row.push_back(cell == site.attributes.end() ? Datum() : textCell(cell->second));
        }
    }
    return table;
}

PairTableCsv::PairTableCsv(const Study& study, Values values) : study_(study), values_(values) {
    fields_.reserve(study.sites.size());
    for (const Site& site : study.sites) fields_.push_back(csvField(site.id) + ',');
}

std::string_view PairTableCsv::nextPiece() {
    constexpr std::size_t pieceBytes = 1 << 18;
    piece_.clear();
    if (!std::exchange(started_, true)) {
        piece_ = values_ == Values::Volumes ? "origin,destination,volume\n" : "origin,destination,distance\n";
    }
    for (; origin_ < study_.flows.siteCount() && piece_.size() < pieceBytes; ++origin_) {
        if (values_ == Values::Volumes) {
            for (const Flow& flow : study_.flows.from(origin_)) appendLine(flow.destination, flow.volume);
        } else if (study_.distances) {
            for (const Leg& leg : study_.distances->from(origin_)) appendLine(leg.destination, leg.length);
        }
    }
    return piece_;
}

void PairTableCsv::appendLine(int destination, double value) {
    piece_.append(fields_[origin_]).append(fields_[destination]);
    appendNumber(piece_, value);
    piece_ += '\n';
}

double PairTableCsv::shareDone() const {
    return origin_ / std::max(1.0, static_cast<double>(study_.flows.siteCount()));
}

void exportSiteTable(const QString& path, const Study& study) {
    writeAtomically(path, std::string(byteOrderMark) + toCsv(siteTable(study)));
}

void exportFlowTable(const QString& path, const Study& study, std::stop_token stop) {
    writeAtomically(path, [&](QIODevice& file) {
        PairTableCsv csv(study, PairTableCsv::Values::Volumes);
        for (std::string_view piece = byteOrderMark; !piece.empty(); piece = csv.nextPiece()) {
            if (stop.stop_requested()) throw Stopped();
            if (file.write(piece.data(), std::ssize(piece)) < 0) return;
        }
    });
}

}  // namespace waypost::io
