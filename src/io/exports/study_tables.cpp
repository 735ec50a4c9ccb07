#include "io/exports/study_tables.h"

#include "io/exports/csv.h"
#include "io/exports/exports.h"
#include "io/exports/keys.h"

#include <utility>

namespace waypost::io {

std::string siteTableCsv(const Study& study) {
    const bool geographic = study.coordinates == Coordinates::Geographic;
    const bool placed =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });

    Table table{.columns = {{"id"}, {"name"}, {"cost"}, {"site_benefit"}, {"volume"}, {"status"}}};
    if (placed) {
        table.columns.insert(table.columns.begin() + 2,
                             {{geographic ? "lat" : "x"}, {geographic ? "lon" : "y"}});
    }
    for (const Site& site : study.sites) {
        std::vector<Datum>& row = table.rows.emplace_back(std::vector<Datum>{site.id, site.name});
        if (const auto at = site.position) {
            row.insert(row.end(), {geographic ? at->y : at->x, geographic ? at->x : at->y});
        } else if (placed) {
            row.resize(row.size() + 2);
        }
        row.insert(row.end(),
                   {numberCell(site.cost), site.benefit, numberCell(site.volume), keyOf(site.status)});
    }
    return toCsv(table);
}

FlowTableCsv::FlowTableCsv(const Study& study) : flows_(study.flows) {
    fields_.reserve(study.sites.size());
    for (const Site& site : study.sites) fields_.push_back(csvField(site.id) + ',');
}

std::string_view FlowTableCsv::nextPiece() {
    constexpr std::size_t pieceBytes = 1 << 18;
    piece_ = std::exchange(started_, true) ? "" : "origin,destination,volume\n";
    for (; nextOrigin_ < flows_.siteCount() && piece_.size() < pieceBytes; ++nextOrigin_) {
        for (const Flow& flow : flows_.from(nextOrigin_)) {
            piece_.append(fields_[flow.origin]).append(fields_[flow.destination]);
            appendNumber(piece_, flow.volume);
            piece_ += '\n';
        }
    }
    return piece_;
}

double FlowTableCsv::shareDone() const {
    return nextOrigin_ / std::max(1.0, static_cast<double>(flows_.siteCount()));
}

void exportSiteTable(const QString& path, const Study& study) {
    writeAtomically(path, std::string(byteOrderMark) + siteTableCsv(study));
}

void exportFlowTable(const QString& path, const Study& study, std::stop_token stop) {
    writeAtomically(path, [&](QIODevice& file) {
        FlowTableCsv csv(study);
        for (std::string_view piece = byteOrderMark; !piece.empty(); piece = csv.nextPiece()) {
            if (stop.stop_requested()) throw Stopped();
            if (file.write(piece.data(), std::ssize(piece)) < 0) return;
        }
    });
}

}  // namespace waypost::io
