#pragma once

#include "io/tables/cells/rows.h"
#include "io/tables/request.h"

#include <map>
#include <string>
#include <vector>

namespace waypost::io {

/// Where a table's parts are, as found in its first rows. Columns count from 0.
struct Layout {
    Shape shape = Shape::List;
    int headerLine = 0;  ///< The header's last line; 0 without a header.
    int firstLine = 1;   ///< Of the data.

    /// One for each column of the table. In a matrix these are the columns' ids.
    std::vector<std::string> headers;

    /// An id may be made of several columns. A matrix has its row labels as origin and origin name.
    std::map<Role, std::vector<int>> columns;

    /// The end that a list names only once, above a run of empty cells.
    std::optional<Role> endWrittenOnce;

    /// By end: a list's column, such as the state, that tells towns of one name apart.
    std::map<Role, int> qualifiers;

    bool rowsAreDestinations = false;
    std::vector<int> matrixColumns;
    std::vector<std::string> matrixNames;  ///< From a second header row, by column; may be empty.
    int labelLine = 0;                     ///< The line of the columns' ids; 0 if they are known by position.

    [[nodiscard]] int width() const { return static_cast<int>(headers.size()); }
    [[nodiscard]] bool has(Role role) const { return columns.contains(role); }

    /// -1 if the role is not used.
    [[nodiscard]] int column(Role role) const;
    [[nodiscard]] std::optional<Role> roleOf(int column) const;

    /// For messages: `column "volume"`, or `column 3`.
    [[nodiscard]] std::string describe(int column) const;
    [[nodiscard]] std::string describe(const std::vector<int>& several) const;

    /// The header in quotes, or else the number.
    [[nodiscard]] std::string shownName(int column) const;

    /// How a request names this column: by its header if that is unique, else by its number.
    [[nodiscard]] std::string nameOf(int column) const;

    /// The columns that a request names, several being joined by "+". Throws TableError if there are none.
    [[nodiscard]] std::vector<int> find(const std::string& name) const;

    /// Takes the roles that the request gives to the columns of this kind of table.
    void applyRoles(const TableRequest& request, TableKind kind);
};

/// The text of an id in these columns. `joined` is its storage if there are several.
[[nodiscard]] std::string_view idIn(const Row& row, const std::vector<int>& columns, std::string& joined);

/// A request's filters, applied to rows.
class RowSelection {
public:
    RowSelection(const std::vector<RowFilter>& filters, const Layout& layout);

    [[nodiscard]] bool keeps(const Row& row) const;

private:
    std::vector<std::pair<int, std::string>> wanted_;
};

/// What the rows from `firstRow` hold in one column.
struct ColumnSurvey {
    int filled = 0;
    int numbers = 0;
    int texts = 0;
    int distinct = 0;

    [[nodiscard]] bool isNumeric() const { return numbers > 0 && numbers >= texts; }
};

[[nodiscard]] ColumnSurvey surveyColumn(const Grid& grid, int firstRow, int column);
[[nodiscard]] int numberCount(const Row& row);

/// The number of filled cells in a typical row.
[[nodiscard]] int usualFilledCount(const Grid& grid);

}  // namespace waypost::io
