#include "ui/map/stress_layout.h"

#include <queue>

#include <Eigen/Eigenvalues>
#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

namespace waypost::ui {
namespace {

constexpr float unreached = std::numeric_limits<float>::infinity();

struct Pivot {
    int node = 0;
    std::vector<float> distances;
};

std::vector<float> distancesFrom(const LayoutGraph& graph, int source) {
    using Visit = std::pair<float, int>;
    std::vector<float> distances(graph.size(), unreached);
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
    queue.emplace(distances[source] = 0, source);
    while (!queue.empty()) {
        const auto [distance, node] = queue.top();
        queue.pop();
        if (distance > distances[node]) continue;
        for (const LayoutEdge& edge : graph[node]) {
            if (distance + edge.length < distances[edge.to]) {
                queue.emplace(distances[edge.to] = distance + edge.length, edge.to);
            }
        }
    }
    return distances;
}

/// Each pivot is the node farthest from those before it.
std::vector<Pivot> choosePivots(const LayoutGraph& graph, const std::stop_token& stop) {
    const auto nodeCount = static_cast<int>(graph.size());
    const int count = std::min(nodeCount, std::clamp(400'000 / nodeCount, 24, 100));
    std::vector<Pivot> pivots;
    std::vector<float> nearest(nodeCount, unreached);
    while (std::ssize(pivots) < count) {
        if (stop.stop_requested()) throw Stopped();
        const auto node = static_cast<int>(std::ranges::max_element(nearest) - nearest.begin());
        pivots.push_back({node, distancesFrom(graph, node)});
        std::ranges::transform(nearest, pivots.back().distances, nearest.begin(),
                               [](float a, float b) { return std::min(a, b); });
    }
    return pivots;
}

std::vector<QPointF> roughShape(const std::vector<Pivot>& pivots) {
    const Eigen::Index nodeCount = std::ssize(pivots.front().distances);
    const Eigen::Index pivotCount = std::ssize(pivots);
    Eigen::MatrixXd squares(nodeCount, pivotCount);
    for (Eigen::Index column = 0; column < pivotCount; ++column) {
        squares.col(column) =
            Eigen::VectorXf::Map(pivots[column].distances.data(), nodeCount).cast<double>().cwiseAbs2();
    }
    squares.rowwise() -= squares.colwise().mean().eval();
    squares.colwise() -= squares.rowwise().mean().eval();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes(squares.transpose() * squares);

    const auto coordinate = [&](Eigen::Index axis) -> Eigen::VectorXd {
        // The projection grows with the square of the extent along an axis, so take the root of that out.
        const double variance = std::max(axes.eigenvalues()[axis], 1e-12);
        return squares * axes.eigenvectors().col(axis) / std::pow(variance, 0.25);
    };
    const Eigen::VectorXd x = coordinate(pivotCount - 1);
    const Eigen::VectorXd y = coordinate(pivotCount - 2);

    std::vector<QPointF> points(nodeCount);
    double drawn = 0;
    double wanted = 0;
    for (Eigen::Index node = 0; node < nodeCount; ++node) {
        points[node] = {x[node], y[node]};
        drawn += std::hypot(x[node] - x[pivots.front().node], y[node] - y[pivots.front().node]);
        wanted += pivots.front().distances[node];
    }
    for (QPointF& point : points) point *= drawn > 0 ? wanted / drawn : 1;
    return points;
}

/// Moves `point` towards the spot at `length` from `anchor`; short lengths count for more.
void relax(QPointF& point, QPointF anchor, double length, double step) {
    const QPointF away = point - anchor;
    const double distance = std::sqrt(QPointF::dotProduct(away, away));
    if (distance > 0) point += away * (std::min(0.5, step / (length * length)) * (length / distance - 1));
}

}  // namespace

std::vector<QPointF> layOutByStress(const LayoutGraph& graph, const std::stop_token& stop) {
    if (graph.size() < 2) return std::vector<QPointF>(graph.size());
    const std::vector<Pivot> pivots = choosePivots(graph, stop);
    std::vector<QPointF> points = roughShape(pivots);

    // Nodes that are alike to every pivot start at one spot, and need a direction in which to part.
    std::minstd_rand random(1);
    const auto jitter = [&] { return static_cast<double>(random() % 1000) * 1e-5; };
    for (QPointF& point : points) point += QPointF(jitter(), jitter());

    constexpr int rounds = 30;
    const double extent = *std::ranges::max_element(pivots.front().distances);
    const double firstStep = std::max(1.0, extent * extent / 100);
    constexpr double lastStep = 0.02;
    for (int round = 0; round < rounds; ++round) {
        if (stop.stop_requested()) throw Stopped();
        const double step = firstStep * std::pow(lastStep / firstStep, round / (rounds - 1.0));
        for (int node = 0; node < std::ssize(graph); ++node) {
            const std::size_t offset = random();
            for (std::size_t turn = 0; turn < pivots.size(); ++turn) {
                const Pivot& pivot = pivots[(turn + offset) % pivots.size()];
                if (pivot.node != node) relax(points[node], points[pivot.node], pivot.distances[node], step);
            }
            for (const LayoutEdge& edge : graph[node]) {
                relax(points[node], points[edge.to], edge.length, step);
            }
        }
    }
    return points;
}

}  // namespace waypost::ui
