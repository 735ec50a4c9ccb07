#pragma once

#include "io/tables/cells/vocabulary.h"
#include "io/tables/layout/layout.h"

namespace waypost::io {

/// What every step of finding the columns' roles works with. Each step adds roles to the one layout.
class RoleGuesser {
public:
    RoleGuesser(const Grid& grid, const TableRequest& request, Layout& layout, Remarks& remarks);

protected:
    /// Columns past this many are given no role.
    static constexpr int mostColumns = 1000;

    [[nodiscard]] ColumnSurvey survey(int column) const { return surveyColumn(grid_, firstRow_, column); }

    /// Whether the role has neither been given nor found yet.
    [[nodiscard]] bool isOpen(Role role) const;

    /// Those that hold something and have no role yet.
    [[nodiscard]] std::vector<int> freeColumns() const;
    [[nodiscard]] std::vector<int> columnsThatFit(Role role, Fit fit) const;

    /// Gives an open role to the first candidate, with a warning if there are others.
    void take(Role role, std::vector<int> candidates);

    /// The share of a column's first cells that are angles, up to this size.
    [[nodiscard]] double shareOfAngles(int column, double largest, std::size_t fewestDecimals = 0) const;

    /// Two neighbours whose numbers could be degrees, in the order that puts more of them near a town.
    struct DegreeColumns {
        int latitude = 0;
        int longitude = 0;
        double settledShare = 0;
    };

    [[nodiscard]] std::optional<DegreeColumns> findDegreeColumns(const std::vector<int>& columns,
                                                                 std::size_t fewestDecimals) const;

    /// Whether rows that agree in one column always agree in the other.
    [[nodiscard]] bool determines(int column, int other) const;

    const Grid& grid_;
    const TableRequest& request_;
    Layout& layout_;
    Remarks& remarks_;
    int firstRow_;
};

/// A site table's latitude and longitude, or its x and y.
void choosePositionColumns(const RoleGuesser& guesser);

/// For want of those, columns under unknown headers that hold degrees. Takes them, or at least names them.
void findUnnamedPositions(const RoleGuesser& guesser);

/// A flow list's ends if its headers do not tell: the two columns that share most texts, or else the first
/// two.
void chooseEndsByContent(const RoleGuesser& guesser);

/// A flow list's value, once its ends are known. Throws TableError if it has to be asked for.
void chooseValueColumn(const RoleGuesser& guesser, const std::vector<int>& columnsAboutEnds);

/// The same for a list of distances or travel times.
void chooseLengthColumn(const RoleGuesser& guesser, const std::vector<int>& columnsAboutEnds);

}  // namespace waypost::io
