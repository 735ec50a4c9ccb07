#pragma once

#include "geo/coordinate_system.h"
#include "io/tables/cells/rows.h"

#include <span>

namespace waypost::io {

/// Turns one table's positions into latitude and longitude, by the coordinate system that the request gives
/// or else the file declares.
class Projection {
public:
    /// Throws TableError for one that is not known.
    Projection(const TableRequest& request, const Dialect& dialect);

    /// What positions of this kind will be.
    [[nodiscard]] Coordinates resultFor(Coordinates read) const;

    /// Converts these positions, or leaves them as they are without a system. Throws TableError if they
    /// cannot be in the system.
    Coordinates apply(Coordinates read, std::span<Site* const> sites, Remarks& remarks) const;
    Coordinates apply(Coordinates read, std::vector<Site>& sites, Remarks& remarks) const;

private:
    bool given_;
    std::optional<geo::CoordinateSystem> used_;
    std::optional<geo::CoordinateSystem> offered_;
};

}  // namespace waypost::io
