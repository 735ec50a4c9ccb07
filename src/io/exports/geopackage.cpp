#include "geo/geopackage_writer.h"
#include "io/exports/exports.h"
#include "io/exports/keys.h"
#include "io/exports/served_links.h"

namespace waypost::io {
namespace {

using GeoPackage = geo::GeoPackageWriter;

GeoPackage::Type fieldTypeOfColumn(const Table& table, std::size_t column) {
    for (const std::vector<Datum>& row : table.rows) {
        if (std::holds_alternative<std::string>(row[column])) return GeoPackage::Type::Text;
        if (std::holds_alternative<bool>(row[column])) return GeoPackage::Type::YesNo;
    }
    return GeoPackage::Type::Number;
}

geo::FieldValue fieldValueOfDatum(const Datum& datum) {
    if (const auto* const text = std::get_if<std::string>(&datum)) return *text;
    if (const auto* const number = std::get_if<double>(&datum)) return *number;
    if (const auto* const yes = std::get_if<bool>(&datum)) return *yes;
    return {};
}

}  // namespace

void exportGeoPackage(const QString& path, const Study& study, const Table& properties,
                      const Problem& problem, std::span<const int> served, std::stop_token stop,
                      const std::string& benefitUnit) {
    requirePositions(study, "A GeoPackage");
    const Estimate estimate = study.scenario().assumptions.estimate;
    const std::string description =
        estimate != Estimate::None ? "Flows: " + titleOf(estimate) : std::string();
    GeoPackage package(study.coordinates);

    std::vector<GeoPackage::Field> fields;
    for (const Column& column : properties.columns)
        fields.push_back({column.key, fieldTypeOfColumn(properties, fields.size())});
    package.startLayer("sites", GeoPackage::Shape::Point, fields, description);
    for (std::size_t site = 0; site < study.sites.size(); ++site) {
        if (stop.stop_requested()) throw Stopped();
        geo::Feature feature;
        std::ranges::transform(properties.rows[site], std::back_inserter(feature.values), fieldValueOfDatum);
        if (const std::optional<Position> position = study.sites[site].position)
            feature.geometry.points = {*position};
        package.add(feature);
    }

    fields = {{"first"}, {"second"}, {"benefit", GeoPackage::Type::Number}};
    if (!benefitUnit.empty()) fields.push_back({"benefit_unit"});
    package.startLayer("links", GeoPackage::Shape::Lines, fields, description);
    forEachServedLink(study, problem, served, [&](const ServedLink& link) {
        if (stop.stop_requested()) throw Stopped();
        geo::Feature feature{{link.first.id, link.second.id, link.benefit}, {.lines = link.course}};
        if (!benefitUnit.empty()) feature.values.emplace_back(benefitUnit);
        package.add(feature);
    });
    writeAtomically(path, package.finish());
}

}  // namespace waypost::io
