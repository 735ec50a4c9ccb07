#include "io/exports/csv.h"
#include "io/exports/exports.h"
#include "io/exports/json.h"
#include "io/exports/keys.h"

namespace waypost::io {
namespace {

void appendPoint(std::string& json, Position at) {
    json += '[';
    appendNumber(json, at.x);
    json += ", ";
    appendNumber(json, at.y);
    json += ']';
}

std::string lineCoordinates(Position from, Position to) {
    std::string json = "[";
    appendPoint(json, from);
    json += ", ";
    appendPoint(json, to);
    return json + ']';
}

std::string geometryOf(std::string_view type, const std::string& coordinates) {
    return R"({"type": ")" + std::string(type) + R"(", "coordinates": )" + coordinates + '}';
}

std::string siteGeometry(const Site& site) {
    if (!site.position) return "null";
    std::string point;
    appendPoint(point, *site.position);
    return geometryOf("Point", point);
}

/// A link goes the short way round the globe, so one that crosses 180° is cut there, as RFC 7946 asks.
std::string linkGeometry(const Site& first, const Site& second, Coordinates coordinates) {
    if (!first.position || !second.position) return "null";
    const Position from = *first.position;
    const Position to = *second.position;
    if (coordinates != Coordinates::Geographic || std::abs(to.x - from.x) <= 180) {
        return geometryOf("LineString", lineCoordinates(from, to));
    }
    const double edge = std::copysign(180.0, from.x - to.x);
    const double width = to.x + 2 * edge - from.x;
    const double latitude = from.y + (to.y - from.y) * (width == 0 ? 0 : (edge - from.x) / width);
    return geometryOf("MultiLineString", '[' + lineCoordinates(from, {edge, latitude}) + ", " +
                                             lineCoordinates({-edge, latitude}, to) + ']');
}

class FeatureWriter {
public:
    FeatureWriter(QIODevice& file, std::stop_token stop) : file_(file), stop_(std::move(stop)) {}

    void write(const std::string& geometry, const Table& layout, const std::vector<Datum>& properties) {
        if (stop_.stop_requested()) throw Stopped();
        std::string json =
            separator_ + R"({"type": "Feature", "geometry": )" + geometry + R"(, "properties": )";
        appendJsonRow(json, layout, properties);
        json += '}';
        file_.write(json.data(), std::ssize(json));
        separator_ = ",\n";
    }

private:
    QIODevice& file_;
    std::stop_token stop_;
    std::string separator_ = "\n";
};

void writeLinkFeatures(FeatureWriter& features, const Study& study, const Problem& problem,
                       std::span<const int> served) {
    const Table layout{.columns = {{"kind"}, {"first"}, {"second"}, {"benefit"}}};
    const std::vector<Site>& sites = study.sites;
    for (const int site : served) {
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const int partner = partners.sites[at];
            if (partner < site || !std::ranges::binary_search(served, partner)) continue;
            features.write(
                linkGeometry(sites[site], sites[partner], study.coordinates), layout,
                {"link", sites[site].id, sites[partner].id, problem.benefitValue(partners.benefits[at])});
        }
    }
}

}  // namespace

void exportGeoJson(const QString& path, const Study& study, const Table& properties, const Problem& problem,
                   std::span<const int> served, std::stop_token stop) {
    if (std::ranges::none_of(study.sites, [](const Site& site) { return site.position.has_value(); })) {
        throw InputError(
            "GeoJSON needs positions, and no site has one. Add latitude and longitude to the site table.");
    }
    writeAtomically(path, [&](QIODevice& file) {
        file.write(R"({"type": "FeatureCollection", )");
        if (const Estimate estimate = study.scenario().assumptions.estimate; estimate != Estimate::None) {
            file.write((R"("description": "Flows: )" + titleOf(estimate) + R"(", )").c_str());
        }
        file.write(R"("features": [)");
        FeatureWriter features(file, stop);
        for (std::size_t site = 0; site < study.sites.size(); ++site) {
            features.write(siteGeometry(study.sites[site]), properties, properties.rows[site]);
        }
        writeLinkFeatures(features, study, problem, served);
        file.write("\n]}\n");
    });
}

}  // namespace waypost::io
