#pragma once

#include "io/exports/atomic_write.h"
#include "io/exports/results.h"
#include "io/exports/table.h"

#include <QString>

#include <stop_token>

// Files for other tools. Each export may run on any thread, throws WriteError when the file cannot be written
// and Stopped when it is stopped, and then leaves an earlier file whole.
namespace waypost::io {

/// An .xlsx workbook with a sheet for each table that the results have.
void exportWorkbook(const QString& path, const Results& results, std::stop_token stop = {});

/// UTF-8, with commas and decimal points. Text that a spreadsheet would take for a formula gets a leading
/// apostrophe.
void exportCsv(const QString& path, const Table& table);

/// Every site as a point, and every link that the answer serves as a line. Throws InputError when no site has
/// a position.
void exportGeoJson(const QString& path, const Results& results, std::stop_token stop = {});

/// The study's two tables as CSV, which import back unchanged.
void exportSiteTable(const QString& path, const Study& study);
void exportFlowTable(const QString& path, const Study& study, std::stop_token stop = {});

}  // namespace waypost::io
