#pragma once

#include "planning/tables/tables.h"

// Results as files for other tools: what each needs solved, and the writing. They throw as io/exports does.
namespace waypost {

/// How long an export solves what it lacks, unless it is told otherwise.
inline constexpr double secondsForExport = 30;

[[nodiscard]] Parts workbookParts(const Results& results);

/// A sheet for each table that the results have.
void exportWorkbook(const QString& path, const Results& results, const std::stop_token& stop = {});

/// Throws InputError, saying why, when the results do not have the table.
void exportTable(const QString& path, const Results& results, const TableDefinition& definition);

[[nodiscard]] Parts geoJsonParts(const Results& results);

/// Every site as a point, and every link that the plan serves as a line.
void exportGeoJson(const QString& path, const Results& results, const std::stop_token& stop = {});
void exportGeoPackage(const QString& path, const Results& results, const std::stop_token& stop = {});

}  // namespace waypost
