#include "io/places/locating.h"

#include "io/places/reference_file.h"
#include "io/tables/cells/text.h"
#include "io/tables/reading/provenance.h"
#include "model/message.h"

#include <algorithm>

namespace waypost::io {

std::vector<geo::SiteLocation> findSites(const Study& study, const LocateRequest& request,
                                         const std::stop_token& stop) {
    const bool ofSites = hasSiteTable(study);
    geo::LocateOptions options{request.kind, request.country,
                               headingOf(study, ofSites ? Role::Id : Role::Origin),
                               headingOf(study, ofSites ? Role::Name : Role::OriginName)};
    if (request.reference) {
        options.reference =
            std::make_shared<geo::ReferenceTable>(readReferenceTable(*request.reference, study, stop));
    }
    return geo::locateSites(study, options, stop);
}

void applyLocations(Study& study, const std::vector<geo::SiteLocation>& locations) {
    const std::string lead = std::string(Message::tr("Locating", "begins a warning")) + ": ";
    constexpr std::size_t mostShown = 5;
    geo::placeFoundSites(study, locations);
    std::vector<std::string> doubts;
    std::vector<std::string> missing;
    std::size_t found = 0;
    for (std::size_t site = 0; site < locations.size(); ++site) {
        const geo::SiteLocation& location = locations[site];
        if (location.verdict == geo::Verdict::Found) ++found;
        if (location.verdict == geo::Verdict::Missing) missing.push_back(study.sites[site].label());
        if (location.verdict == geo::Verdict::Doubtful) {
            doubts.push_back(Message::tr("%1 (perhaps %2)")
                                 .arg(inQuotes(study.sites[site].label()), location.matches.front().title()));
        }
    }
    std::erase_if(study.warnings, [&](const std::string& warning) { return warning.starts_with(lead); });
    const auto warn = [&](const std::string& text) { study.warnings.push_back(lead + text); };
    if (found > 0) {
        warn(Message::tr(
            "Found %Ln site(s) by name or code. Their positions are those of the places, not of buildings.",
            nullptr, found));
    }
    if (const std::size_t all = doubts.size(); all > 0) {
        doubts.resize(std::min(all, mostShown));
        warn(Message::tr("Left %Ln doubtful site(s) without a position: %1. A column with the state or the "
                         "country would help.",
                         nullptr, all)
                 .arg(listed(doubts, all)));
    }
    if (!missing.empty()) warn(Message::tr("No place is known for %1.").arg(listedInQuotes(missing)));
}

}  // namespace waypost::io
