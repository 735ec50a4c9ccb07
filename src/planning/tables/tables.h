#pragma once

#include "planning/part.h"
#include "planning/plan_table.h"
#include "planning/sequences.h"

#include <array>

// The one definition of each table of results.
namespace waypost {

/// A table that can be exported: a sheet of the workbook, a word for --table, and an item of the CSV menu.
struct TableDefinition {
    std::string key;
    QString title;

    /// What to solve for it, given the problem.
    std::function<Parts(const Results&)> needs;

    /// Empty when it does not apply, or what it needs is not there.
    std::function<std::optional<PlanTable>(const Results&)> make;

    /// Slow and seldom wanted, so the workbook has it only if it was solved already.
    bool onRequest = false;
};

/// In the order of the workbook's sheets.
[[nodiscard]] const std::vector<TableDefinition>& resultTables();

/// Throws std::out_of_range for an unknown key.
[[nodiscard]] const TableDefinition& resultTable(std::string_view key);

/// The plan's sites, those that add most first. It has the columns "stays_to" or "enters_at", and "step",
/// once the regimes are proven and the build order is there.
[[nodiscard]] std::optional<PlanTable> networkTable(const Results& results);

/// Every site of the study as the tables give it.
[[nodiscard]] PlanTable studySiteTable(const Results& results);

/// Every site of the study with its part in the plan, for maps.
[[nodiscard]] PlanTable siteFeatureTable(const Results& results);

/// The sites that only one of two networks has. `sides` are their names in the column "only_in".
[[nodiscard]] PlanTable differenceTable(const Results& results, const Comparison& comparison,
                                        const std::array<std::string, 2>& sides);

[[nodiscard]] std::optional<PlanTable> regimeTable(const Results& results, RegimeAxis axis);
[[nodiscard]] std::optional<PlanTable> frontierTable(const Results& results);
[[nodiscard]] std::optional<PlanTable> orderTable(const Results& results, const Method& method, Scope scope);

/// A row for each method. Given the `best` answer to `terms`, the column "loss_share" has what each gives up
/// on those terms.
[[nodiscard]] PlanTable methodTable(const Results& results,
                                    const Shared<std::vector<MethodSummary>>& summaries,
                                    const Question& terms = {}, const std::optional<Answer>& best = {});

[[nodiscard]] std::optional<PlanTable> scenarioTable(const Results& results);

/// Every site, the most often chosen first. Empty without a finished draw.
[[nodiscard]] std::optional<PlanTable> robustnessTable(const Results& results);

/// Items and their values: what the plan rests on.
[[nodiscard]] PlanTable assumptionTable(const Results& results);

/// The same, and then what has been found, the sources and the import's warnings.
[[nodiscard]] PlanTable recordTable(const Results& results);

}  // namespace waypost
