#pragma once

#include "geo/vector_file.h"
#include "io/tables/cells/rows.h"

#include <stop_token>

namespace waypost::io {

/// GeoJSON is in degrees unless it says otherwise, and its projected positions are converted only on request.
enum class FeatureFormat { GeoJson, Gis };

/// Gives a row for each feature: its fields and its position, in the file's own coordinates. A polygon stands
/// at its centre of area, and a line gives the positions of both its ends.
[[nodiscard]] std::unique_ptr<RowReader> rowsOfFeatures(std::unique_ptr<geo::FeatureReader> features,
                                                        FeatureFormat format, Remarks remarks,
                                                        const std::stop_token& stop = {});

/// Runs a step of src/geo, whose errors do not name the table.
template <class Step>
auto asTableStep(const Step& step) {
    try {
        return step();
    } catch (const TableError&) {
        throw;
    } catch (const InputError& error) {
        throw TableError(error.what());
    }
}

}  // namespace waypost::io
