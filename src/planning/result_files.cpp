#include "planning/result_files.h"

#include "io/exports/exports.h"
#include "planning/plan_parts.h"
#include "planning/rollout/rollout_parts.h"

#include <algorithm>

namespace waypost {

Parts workbookParts(const Results& results) {
    Parts parts;
    for (const TableDefinition& definition : resultTables()) {
        if (!definition.onRequest) std::ranges::move(definition.needs(results), std::back_inserter(parts));
    }
    return parts;
}

void exportWorkbook(const QString& path, const Results& results, const std::stop_token& stop) {
    std::vector<io::Table> sheets;
    for (const TableDefinition& definition : resultTables()) {
        if (const std::optional<PlanTable> table = definition.make(results))
            sheets.push_back(table->filled());
    }
    io::exportWorkbook(path, sheets, stop);
}

void exportTable(const QString& path, const Results& results, const TableDefinition& definition) {
    if (const std::optional<PlanTable> table = definition.make(results))
        return io::exportCsv(path, table->filledForPrograms());
    const Parts needs = definition.needs(results);
    throwFailure(results, needs);
    const bool applies =
        std::ranges::any_of(needs, [&](const Part& part) { return part.appliesTo(results); });
    const QString reason =
        applies ? Planning::tr("Nothing was found for the table “%1” in the time allowed.")
                : Planning::tr("The table “%1” does not apply to this study and its question.");
    throw InputError(reason.arg(definition.title).toStdString());
}

Parts geoJsonParts(const Results& results) {
    Parts parts = resultTable("order").needs(results);
    parts.push_back(savedRolloutParts(results).rollout);
    return parts;
}

void exportGeoJson(const QString& path, const Results& results, const std::stop_token& stop) {
    const std::vector<int> served = results.problem->reached(results.answer.value_or(Answer{}).network.sites);
    io::exportGeoJson(path, *results.study, siteFeatureTable(results).filledForPrograms(), *results.problem,
                      served, stop, UnitNames(*results.study).benefit.toStdString());
}

void exportGeoPackage(const QString& path, const Results& results, const std::stop_token& stop) {
    const std::vector<int> served = results.problem->reached(results.answer.value_or(Answer{}).network.sites);
    io::exportGeoPackage(path, *results.study, siteFeatureTable(results).filledForPrograms(),
                         *results.problem, served, stop, UnitNames(*results.study).benefit.toStdString());
}

}  // namespace waypost
