#include "cli/arguments/locate_arguments.h"

namespace waypost::cli {
namespace {

/// In the order of geo::SiteKind.
QStringList siteKindWords() {
    return {"towns",    "districts", "provinces",   "countries",
            "airports", "ports",     "us-counties", "us-zip-codes"};
}

}  // namespace

OptionGroup locateOptions() {
    return {"Locating sites offline (each of these implies --locate)",
            {{"locate", "Find the sites that have no position, by their names or codes."},
             {"locate-as", "What the sites are: " + listOfWords(siteKindWords()) + '.', "KIND"},
             {"locate-in", "The country in which all the sites lie.", "COUNTRY"},
             {"locate-from", "A table of codes with positions, such as a GeoNames postal file.", "FILE"}}};
}

std::optional<io::LocateRequest> readLocateOptions(const QCommandLineParser& parser) {
    io::LocateRequest request{.country = parser.value("locate-in").toStdString()};
    if (const std::optional<int> kind = wordOption(parser, "locate-as", siteKindWords())) {
        request.kind = static_cast<geo::SiteKind>(*kind);
    }
    if (parser.isSet("locate-from")) request.reference = io::TableRequest{parser.value("locate-from")};
    if (!parser.isSet("locate") && request == io::LocateRequest{}) return std::nullopt;
    return request;
}

}  // namespace waypost::cli
