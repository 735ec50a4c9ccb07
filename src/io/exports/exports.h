#pragma once

#include "io/exports/atomic_write.h"
#include "io/exports/table.h"

#include <QString>

#include <waypost/problem.h>

#include <span>
#include <stop_token>

// Files for other tools. Each export may run on any thread, throws WriteError when the file cannot be written
// and Stopped when it is stopped, and then leaves an earlier file whole.
namespace waypost::io {

/// An .xlsx workbook with a sheet for each table.
void exportWorkbook(const QString& path, std::span<const Table> sheets, std::stop_token stop = {});

/// UTF-8, with commas and decimal points. Text that a spreadsheet would take for a formula gets a leading
/// apostrophe.
void exportCsv(const QString& path, const Table& table);

/// Every site as a point with its row of `properties`, and every link between two of the `served` sites,
/// which are in rising order, as a line. Throws InputError when no site has a position.
void exportGeoJson(const QString& path, const Study& study, const Table& properties, const Problem& problem,
                   std::span<const int> served, std::stop_token stop = {},
                   const std::string& benefitUnit = {});

/// The same as two layers, "sites" and "links".
void exportGeoPackage(const QString& path, const Study& study, const Table& properties,
                      const Problem& problem, std::span<const int> served, std::stop_token stop = {},
                      const std::string& benefitUnit = {});

/// The study's two tables as CSV, which import back unchanged.
void exportSiteTable(const QString& path, const Study& study);
void exportFlowTable(const QString& path, const Study& study, std::stop_token stop = {});

}  // namespace waypost::io
