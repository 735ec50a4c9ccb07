#include "ui/import/import_work.h"

#include "io/places/locating.h"

namespace waypost::ui {
namespace {

StudySummary summaryOf(const Study& study, const std::stop_token& stop) {
    StudySummary summary;
    summary.sites = std::ssize(study.sites);
    summary.estimated = study.scenario().assumptions.estimate != Estimate::None;
    for (const Site& site : study.sites) {
        summary.placedSites += site.position ? 1 : 0;
        if (summary.estimated) summary.volume += site.volume.value_or(0);
    }
    // Origins are visited in rising order, so each row's return flows are met in order too.
    std::vector<std::size_t> nextReturn(study.sites.size());
    for (int origin = 0; origin < study.flows.siteCount() && !summary.estimated; ++origin) {
        if (stop.stop_requested()) throw Stopped();
        for (const Flow& flow : study.flows.from(origin)) {
            summary.volume += flow.volume;
            if (flow.destination == origin) {
                summary.localVolume += flow.volume;
                continue;
            }
            const std::span<const Flow> returns = study.flows.from(flow.destination);
            std::size_t& next = nextReturn[flow.destination];
            while (next < returns.size() && returns[next].destination < origin) ++next;
            const bool returned = next < returns.size() && returns[next].destination == origin;
            if (!returned || (origin < flow.destination && flow.volume + returns[next].volume != 0)) {
                ++summary.links;
            }
        }
    }
    return summary;
}

}  // namespace

ImportResult runImport(const ImportOrder& order, const JobContext<ImportResult>& job) {
    ImportResult result{.request = order.request};
    for (const auto& tables : order.unplaced) {
        result.request = io::arrangeTables(result.request, tables, job.stop());
    }
    const auto publish = [&](const io::ImportAttempt& soFar) {
        job.publish({.request = result.request, .attempt = soFar});
    };
    result.attempt =
        io::attemptImport(result.request, order.base.get(), {job.stop(), job.shareProgress(), publish});
    if (std::optional<Study> study = std::exchange(result.attempt.study, std::nullopt)) {
        result.summary = summaryOf(*study, job.stop());
        if (result.summary.placedSites < result.summary.sites && study->coordinates != Coordinates::Planar) {
            result.locations = io::findSites(*study, {}, job.stop());
        }
        result.study = std::make_shared<const Study>(std::move(*study));
    }
    return result;
}

}  // namespace waypost::ui
