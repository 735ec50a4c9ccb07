#include "ui/map/flow_layout.h"

#include "ui/map/framing.h"
#include "ui/map/stress_layout.h"

#include <QLineF>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace waypost::ui {
namespace {

constexpr int partnersKept = 8;

/// Edges from each site to the partners that are closest, in the sense of a link's share of both ends'
/// totals.
LayoutGraph closestPartners(const Problem& problem) {
    std::vector<double> totals(problem.siteCount());
    for (int site = 0; site < problem.siteCount(); ++site) {
        for (const Amount benefit : problem.partners(site).benefits) {
            totals[site] += std::abs(static_cast<double>(benefit));
        }
    }
    LayoutGraph graph(problem.siteCount());
    std::vector<std::pair<double, int>> affinities;
    for (int site = 0; site < problem.siteCount(); ++site) {
        const Problem::Partners partners = problem.partners(site);
        affinities.clear();
        for (int index = 0; index < partners.size(); ++index) {
            const int partner = partners.sites[index];
            const double benefit = std::abs(static_cast<double>(partners.benefits[index]));
            affinities.emplace_back(benefit / std::sqrt(totals[site] * totals[partner]), partner);
        }
        const int kept = std::min(partnersKept, partners.size());
        std::ranges::partial_sort(affinities, affinities.begin() + kept, std::greater{});
        for (const auto& [affinity, partner] : std::span(affinities).first(kept)) {
            // A low power, so that a remote site does not squeeze all the others into a corner.
            const auto length = static_cast<float>(std::pow(std::max(affinity, 1e-4), -0.3));
            graph[site].push_back({partner, length});
            graph[partner].push_back({site, length});
        }
    }
    return graph;
}

std::vector<std::vector<int>> connectedGroups(const LayoutGraph& graph) {
    std::vector<std::vector<int>> groups;
    std::vector<bool> seen(graph.size());
    for (int first = 0; first < std::ssize(graph); ++first) {
        if (seen[first]) continue;
        seen[first] = true;
        std::vector<int>& group = groups.emplace_back(1, first);
        for (std::size_t next = 0; next < group.size(); ++next) {
            for (const LayoutEdge& edge : graph[group[next]]) {
                if (!seen[edge.to]) group.push_back(edge.to);
                seen[edge.to] = true;
            }
        }
    }
    std::ranges::stable_sort(groups, std::greater{}, [](const auto& group) { return group.size(); });
    return groups;
}

/// Pushes apart the points that are less than one unit from each other.
void spreadOut(std::vector<QPointF>& points, const std::stop_token& stop) {
    const auto cellOf = [](QPointF point, int across, int down) {
        return (std::llround(point.x()) + across) * (1LL << 32) + std::llround(point.y()) + down;
    };
    const int rounds = std::clamp(200'000 / static_cast<int>(points.size()), 6, 80);
    constexpr std::size_t mostPerCell = 12;
    for (int round = 0; round < rounds; ++round) {
        if (stop.stop_requested()) throw Stopped();
        std::unordered_map<long long, std::vector<QPointF*>> cells;
        for (QPointF& point : points) {
            for (int neighbour = 0; neighbour < 9; ++neighbour) {
                const auto cell = cells.find(cellOf(point, neighbour % 3 - 1, neighbour / 3 - 1));
                if (cell == cells.end()) continue;
                for (QPointF* other :
                     std::span(cell->second).last(std::min(mostPerCell, cell->second.size()))) {
                    const QPointF away = point - *other;
                    const double distance = std::sqrt(QPointF::dotProduct(away, away));
                    if (distance >= 1 || distance == 0) continue;
                    point += away * (0.4 * (1 / distance - 1));
                    *other -= away * (0.4 * (1 / distance - 1));
                }
            }
            cells[cellOf(point, 0, 0)].push_back(&point);
        }
    }
}

std::vector<QPointF> layOutGroup(const LayoutGraph& graph, const std::vector<int>& group,
                                 const std::vector<int>& indexInGroup, const std::stop_token& stop) {
    if (group.size() == 1) return {QPointF()};
    LayoutGraph part;
    for (const int site : group) {
        for (LayoutEdge& edge : part.emplace_back(graph[site])) edge.to = indexInGroup[edge.to];
    }
    std::vector<QPointF> points = layOutByStress(part, stop);

    // A layout is no map, so it may be stretched to the shape of a screen.
    constexpr double areaPerSite = 2.2;
    constexpr double aspect = 1.9;
    const QRectF box = boxAround(points);
    const double height = std::sqrt(areaPerSite * static_cast<double>(group.size()) / aspect);
    const double longer = std::max(box.width(), box.height());
    for (QPointF& point : points) {
        point = {point.x() * aspect * height / longer,
                 point.y() * height / std::max(box.height(), longer / 3)};
    }
    spreadOut(points, stop);
    return points;
}

}  // namespace

std::vector<QPointF> layOutByFlows(const Problem& problem, const std::stop_token& stop) {
    const LayoutGraph graph = closestPartners(problem);
    const std::vector<std::vector<int>> groups = connectedGroups(graph);
    std::vector<int> indexInGroup(graph.size());
    for (const std::vector<int>& group : groups) {
        for (int index = 0; index < std::ssize(group); ++index) indexInGroup[group[index]] = index;
    }

    // The groups fill rows, the largest first.
    constexpr double gap = 2;
    const double rowWidth = 3 * std::sqrt(static_cast<double>(graph.size()));
    std::vector<QPointF> places(graph.size());
    QPointF corner;
    double rowHeight = 0;
    for (const std::vector<int>& group : groups) {
        const std::vector<QPointF> points = layOutGroup(graph, group, indexInGroup, stop);
        const QRectF box = boxAround(points);
        if (corner.x() > 0 && corner.x() + box.width() > rowWidth) {
            corner = {0, corner.y() + std::exchange(rowHeight, 0) + gap};
        }
        for (const int site : group) places[site] = points[indexInGroup[site]] - box.topLeft() + corner;
        corner.rx() += box.width() + gap;
        rowHeight = std::max(rowHeight, box.height());
    }
    return places;
}

}  // namespace waypost::ui
