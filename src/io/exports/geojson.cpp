#include "io/exports/csv.h"
#include "io/exports/exports.h"
#include "io/exports/json.h"
#include "io/exports/keys.h"
#include "io/exports/served_links.h"

namespace waypost::io {
namespace {

void appendPoint(std::string& json, Position at) {
    json += '[';
    appendNumber(json, at.x);
    json += ", ";
    appendNumber(json, at.y);
    json += ']';
}

std::string lineCoordinates(const geo::Outline& line) {
    std::string json = "[";
    appendPoint(json, line.front());
    json += ", ";
    appendPoint(json, line.back());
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

std::string linkGeometry(const std::vector<geo::Outline>& course) {
    if (course.empty()) return "null";
    if (course.size() == 1) return geometryOf("LineString", lineCoordinates(course.front()));
    return geometryOf("MultiLineString",
                      '[' + lineCoordinates(course.front()) + ", " + lineCoordinates(course.back()) + ']');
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

}  // namespace

void exportGeoJson(const QString& path, const Study& study, const Table& properties, const Problem& problem,
                   std::span<const int> served, std::stop_token stop, const std::string& benefitUnit) {
    requirePositions(study, "GeoJSON");
    writeAtomically(path, [&](QIODevice& file) {
        file.write(R"({"type": "FeatureCollection", )");
        if (const Estimate estimate = study.scenario().assumptions.estimate; estimate != Estimate::None) {
            std::string member = R"("description": )";
            appendJsonText(member, "Flows: " + titleOf(estimate));
            file.write((member + ", ").c_str());
        }
        file.write(R"("features": [)");
        FeatureWriter features(file, stop);
        for (std::size_t site = 0; site < study.sites.size(); ++site) {
            features.write(siteGeometry(study.sites[site]), properties, properties.rows[site]);
        }
        Table layout{.columns = {{"kind"}, {"first"}, {"second"}, {"benefit"}}};
        if (!benefitUnit.empty()) layout.columns.push_back({"benefit_unit"});
        forEachServedLink(study, problem, served, [&](const ServedLink& link) {
            std::vector<Datum> cells{"link", link.first.id, link.second.id, link.benefit};
            if (!benefitUnit.empty()) cells.emplace_back(benefitUnit);
            features.write(linkGeometry(link.course), layout, cells);
        });
        file.write("\n]}\n");
    });
}

}  // namespace waypost::io
