#pragma once

#include "io/study_file/manifest.h"
#include "io/study_file/record_reader.h"
#include "io/study_file/study_file.h"

// The tables inside a study file. Each reader fills its part of the manifest's study, sites first, and holds
// the table to the number of rows that the manifest promises. They throw FormatFault and Stopped.
namespace waypost::io {

/// Throws FormatFault for a table that could not be read back.
[[nodiscard]] std::string storedSitesCsv(const Study& study);

void readStoredSites(RecordReader records, Manifest& manifest, const std::stop_token& stop);

/// These two read what PairTableCsv wrote.
void readStoredFlows(RecordReader records, Manifest& manifest, const std::stop_token& stop,
                     const FileProgress& progress);
void readStoredDistances(RecordReader records, Manifest& manifest, const std::stop_token& stop,
                         const FileProgress& progress);

}  // namespace waypost::io
