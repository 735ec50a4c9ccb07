#pragma once

#include <QPointF>

#include <waypost/problem.h>

#include <stop_token>
#include <vector>

namespace waypost::ui {

/// Places for sites without positions: those that exchange much, for their size, come close together.
///
/// Each site keeps its few closest partners, which gives a sparse graph to lay out by stress. Crowded sites
/// are then pushed apart, to about one unit, and unconnected groups are set side by side. Throws Stopped.
[[nodiscard]] std::vector<QPointF> layOutByFlows(const Problem& problem, const std::stop_token& stop);

}  // namespace waypost::ui
