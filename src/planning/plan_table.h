#pragma once

#include "io/exports/table.h"
#include "planning/results.h"
#include "planning/unit_names.h"

#include <functional>

namespace waypost {

/// Keys cannot carry units, so a table for programs gains a column such as "cost_unit" for each that is
/// stated.
using UnitColumns = std::vector<std::pair<std::string, std::string>>;

/// Appends those that it lacks.
[[nodiscard]] io::Table withUnitColumns(io::Table table, const UnitColumns& units);

/// A table of results, as the command line, the workbook, the report and the window all show it. Its cells
/// are worked out as they are asked for, from values that it shares, so it may outlive its results.
struct PlanTable {
    /// What a column holds, and so its unit and how people see it. Files keep every digit.
    enum class Kind {
        Text,
        Count,
        Benefit,
        OwnBenefit,
        Total,  ///< Benefits summed over the periods of a roll-out.
        Cost,
        Volume,
        Penalty,
        Margin,
        Share,
        Number,
        Attribute,
    };

    struct Column {
        std::string key;  ///< For programs, so it can never change. New columns go after the released ones.
        QString title;
        Kind kind = Kind::Text;
        std::function<io::Datum(int row)> cell;
        QString description{};

        /// What people see in place of the cell, such as "Required", where it is not empty. Optional.
        std::function<QString(int row)> words{};

        [[nodiscard]] bool isNumber() const { return kind != Kind::Text && kind != Kind::Attribute; }
    };

    QString title;
    Shared<Study> study;
    int rowCount = 0;
    std::vector<Column> columns{};
    std::vector<int> sites{};  ///< Of each row, in a table of sites.
    int markedRow = -1;        ///< The one that is the plan.

    /// Null when the table has no such column, as when it does not apply or has not been solved.
    [[nodiscard]] const Column* column(std::string_view key) const;

    /// Appends the attributes of its sites, so call it last.
    void addAttributes();

    /// Empty where the study states none.
    [[nodiscard]] QString unitOf(const Column& column) const;

    /// Its titles carry their units.
    [[nodiscard]] io::Table filled() const;

    [[nodiscard]] UnitColumns unitColumns() const;

    /// With its unit columns.
    [[nodiscard]] io::Table filledForPrograms() const;
};

/// The kind of a question's objective, and of what is gained or lost in it.
[[nodiscard]] constexpr PlanTable::Kind objectiveKind(const Question& question) {
    return question.kind == Question::Kind::Margin ? PlanTable::Kind::Cost : PlanTable::Kind::Benefit;
}

/// The kind of the values on an axis of regimes.
[[nodiscard]] constexpr PlanTable::Kind kindOf(RegimeAxis axis) {
    return axis == RegimeAxis::Margin ? PlanTable::Kind::Margin : PlanTable::Kind::Penalty;
}

/// A row for each of these sites, with the columns "id" and "name".
[[nodiscard]] PlanTable siteRows(const QString& title, const Results& results, std::vector<int> sites);

}  // namespace waypost
