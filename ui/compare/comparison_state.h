#pragma once

#include "ui/charts/nesting_chart.h"
#include "ui/compare/sentence.h"

#include <memory>
#include <vector>

namespace waypost::ui {

/// What the Compare view shows, as a value for the report. Sites are numbered as in the planner's results.
struct ComparisonState {
    ComparedSide left;
    ComparedSide right;
    QString sentence;

    /// The order in the build order table: the left side's, else the right side's, else the best. Null while
    /// it is being found.
    std::shared_ptr<const BuildOrder> order;
    SideChoice orderChoice;

    /// For NestingChart::setSeries.
    std::vector<NestingSeries> series;
    bool seriesProven = false;
};

}  // namespace waypost::ui
