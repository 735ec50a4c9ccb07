#pragma once

#include "ui/charts/nesting_chart.h"
#include "ui/compare/sentence.h"

#include <memory>
#include <vector>

namespace waypost::ui {

/// What the Compare view shows, as a value. Sites are numbered as in the planner's results.
struct ComparisonState {
    ComparedSide left;
    ComparedSide right;
    QString sentence;

    /// The order of all sites that is in the table. Null while it is being found.
    Shared<BuildOrder> order;

    /// For NestingChart::setSeries.
    std::vector<NestingSeries> series;
};

}  // namespace waypost::ui
