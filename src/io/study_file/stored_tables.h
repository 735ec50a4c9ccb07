#pragma once

#include "io/study_file/record_reader.h"
#include "io/study_file/study_file.h"

// Reads back what siteTableCsv and FlowTableCsv wrote. `count` is the number of rows that the manifest
// promises. Both throw FormatFault and Stopped.
namespace waypost::io {

[[nodiscard]] std::vector<Site> readStoredSites(RecordReader records, std::size_t count,
                                                Coordinates coordinates, const std::stop_token& stop);

[[nodiscard]] Flows readStoredFlows(RecordReader records, std::size_t count, const std::vector<Site>& sites,
                                    const std::stop_token& stop, const FileProgress& progress);

}  // namespace waypost::io
