#pragma once

#include "geo/places/locate.h"
#include "io/tables/attempt.h"
#include "ui/jobs/job.h"

// What the import dialog does on a worker thread.
namespace waypost::ui {

struct StudySummary {
    qint64 sites = 0;
    qint64 placedSites = 0;
    qint64 links = 0;
    double volume = 0;
    double localVolume = 0;
    bool estimated = false;  ///< There are no flows, and `volume` is that of the sites.
};

struct ImportOrder {
    io::ImportRequest request;
    std::vector<std::vector<io::TableRequest>>
        unplaced;  ///< Each drop's tables, not yet known as sites or flows.
    std::shared_ptr<const Study> base;
};

struct ImportResult {
    io::ImportRequest request;  ///< With the unplaced tables in their places.
    io::ImportAttempt attempt;  ///< Its study has been moved to `study`.
    std::shared_ptr<const Study> study;
    StudySummary summary;
    std::vector<geo::SiteLocation> locations{};  ///< Empty unless some sites could do with a position.
};

/// Publishes a result without a study as soon as a long table can be previewed.
[[nodiscard]] ImportResult runImport(const ImportOrder& order, const JobContext<ImportResult>& job);

}  // namespace waypost::ui
