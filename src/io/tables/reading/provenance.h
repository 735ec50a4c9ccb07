#pragma once

#include "io/tables/attempt.h"

// What a study remembers of the tables that it came from.
namespace waypost::io {

/// The file's name, and the sheet and columns that were read. The note is read back, so it is never
/// translated.
[[nodiscard]] Source sourceOf(TableKind kind, const TableRequest& request, const TablePreview& preview);

/// Such a note in the planner's language, and any other as it is.
[[nodiscard]] std::string wordedNote(const Source& source);

[[nodiscard]] bool hasSiteTable(const Study& study);

/// The header of the column that the study's tables had in this role; empty if it is not known.
[[nodiscard]] std::string headingOf(const Study& study, Role role);

/// Removes the source of this kind of table, and its warnings.
void forgetSource(Study& study, TableKind kind);

/// From the file's name, or from its folder's if the file is merely called "flows".
[[nodiscard]] std::string titleOf(const ImportRequest& request);

/// What a new study's scenario is called.
[[nodiscard]] std::string firstScenarioName();

[[nodiscard]] std::string displayNameOf(const TableRequest& request, TableKind kind);

}  // namespace waypost::io
