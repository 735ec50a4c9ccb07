#pragma once

#include <QPointF>

#include <stop_token>
#include <vector>

namespace waypost::ui {

struct LayoutEdge {
    int to = 0;
    float length = 0;
};

/// For each node, its edges. Each edge is listed at both of its ends.
using LayoutGraph = std::vector<std::vector<LayoutEdge>>;

/// Places the nodes of a connected graph so that their distances resemble the lengths of their shortest
/// paths.
///
/// Only the paths from some pivots are found, so time and memory grow in step with the graph. Their principal
/// components give the rough shape (Brandes and Pich's pivot scaling), and stochastic descent on the stress
/// of edges and pivots refines it. The result is wider than tall, and the same on every run. Throws Stopped.
[[nodiscard]] std::vector<QPointF> layOutByStress(const LayoutGraph& graph, const std::stop_token& stop);

}  // namespace waypost::ui
