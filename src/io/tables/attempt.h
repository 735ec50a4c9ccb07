#pragma once

#include "io/tables/import.h"
#include "io/tables/layout/layout.h"

#include <memory>

// An import that shows its work, for a planner who may want to change what was guessed.
namespace waypost::io {

/// A table's first rows, and what was made of them. It is filled as far as reading got.
struct TablePreview {
    Place place;
    std::vector<std::string> sheets;
    Dialect dialect;
    char decimalMark = 0;  ///< 0 until the flows have been read.
    std::shared_ptr<const Grid> rows;
    Layout layout;
};

struct Finding {
    TableKind table = TableKind::Flows;
    std::vector<int> lines;  ///< The first few.
    std::string text;        ///< With its place.
};

struct ImportAttempt {
    std::optional<TablePreview> sites;
    std::optional<TablePreview> flows;
    std::optional<TablePreview> distances;
    std::vector<Finding> warnings;
    std::optional<Finding> error;
    std::optional<Choice> choice;  ///< What would settle the error.
    std::optional<Study> study;    ///< Unless there is an error.
};

struct AttemptControl {
    std::stop_token stop;
    ReadProgress progress;
    std::function<void(const ImportAttempt&)> onPreview;  ///< Called before the long part of reading.
};

/// Like importTables, or like updateStudy if `base` is not null, but throws only Stopped.
[[nodiscard]] ImportAttempt attemptImport(const ImportRequest& request, const Study* base,
                                          const AttemptControl& control);

/// Places each table, or the sheets of one workbook, in the request as its sites or its flows, by what they
/// hold. Throws Stopped.
[[nodiscard]] ImportRequest arrangeTables(ImportRequest request, const std::vector<TableRequest>& tables,
                                          const std::stop_token& stop);

}  // namespace waypost::io
