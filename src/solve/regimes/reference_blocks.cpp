#include "solve/regimes/reference_blocks.h"

// LEMON's graphs copy nodes and arcs before they fill them in.
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>

namespace waypost {
namespace {

class ReferenceDecomposition {
public:
    ReferenceDecomposition(const Problem& problem, std::span<const Amount> weights)
        : problem_(problem), weights_(weights), bonus_(problem.siteCount()), node_(problem.siteCount(), -1) {
        for (int site = 0; site < problem.siteCount(); ++site) bonus_[site] = problem.site(site).benefit;
        equip(problem.sitesWith(Status::Required));
    }

    Blocks run() {
        Blocks blocks;
        std::vector<std::vector<int>> waiting{problem_.sitesWith(Status::Candidate)};
        while (!waiting.empty() && !waiting.back().empty()) {
            const std::vector<int> sites = std::move(waiting.back());
            waiting.pop_back();
            const Rate mean = rateOf(sites);
            auto [better, rest] = cut(sites, mean);

            // On a tie the cut may be any best subset, so it counts only if it really is better.
            if (!better.empty() && mean < rateOf(better)) {
                waiting.push_back(std::move(rest));
                waiting.push_back(std::move(better));
                continue;
            }
            equip(sites);
            blocks.order.insert(blocks.order.end(), sites.begin(), sites.end());
            blocks.list.push_back({static_cast<int>(sites.size()), mean});
        }
        blocks.list = pooled(blocks.list);
        return blocks;
    }

private:
    using Graph = lemon::SmartDigraph;

    void equip(const std::vector<int>& sites) {
        for (const int site : sites) {
            const Problem::Partners partners = problem_.partners(site);
            for (int at = 0; at < partners.size(); ++at) bonus_[partners.sites[at]] += partners.benefits[at];
        }
    }

    /// Calls `visit` with the places in `sites` of both ends of each link among them, and its benefit.
    template <typename Visit>
    void forEachLink(const std::vector<int>& sites, Visit visit) {
        for (int place = 0; place < std::ssize(sites); ++place) {
            const Problem::Partners partners = problem_.partners(sites[place]);
            for (int at = 0; at < partners.size(); ++at) {
                const int other = node_[partners.sites[at]];
                if (other >= 0) visit(place, other, partners.benefits[at]);
            }
            node_[sites[place]] = place;
        }
        for (const int site : sites) node_[site] = -1;
    }

    Rate rateOf(const std::vector<int>& sites) {
        Rate rate{0, 0};
        for (const int site : sites) {
            rate.benefit += bonus_[site];
            rate.weight += weights_[site];
        }
        forEachLink(sites, [&](int, int, Amount benefit) { rate.benefit += benefit; });
        return rate;
    }

    /// One end is credited with each link, and pays it back through an arc if the other end is left out.
    std::pair<std::vector<int>, std::vector<int>> cut(const std::vector<int>& sites, Rate price) {
        Graph graph;
        Graph::ArcMap<Amount> capacity(graph);
        std::vector<Amount> surplus;
        for (const int site : sites) {
            graph.addNode();
            surplus.push_back(static_cast<Amount>(price.surplus(bonus_[site], weights_[site])));
        }
        forEachLink(sites, [&](int credited, int other, Amount benefit) {
            surplus[credited] += benefit * price.weight;
            capacity[graph.addArc(Graph::nodeFromId(credited), Graph::nodeFromId(other))] =
                benefit * price.weight;
        });
        const Graph::Node source = graph.addNode();
        const Graph::Node sink = graph.addNode();
        for (int place = 0; place < std::ssize(sites); ++place) {
            const Graph::Node node = Graph::nodeFromId(place);
            const Graph::Arc arc = surplus[place] > 0 ? graph.addArc(source, node) : graph.addArc(node, sink);
            capacity[arc] = std::abs(surplus[place]);
        }

        lemon::Preflow<Graph, Graph::ArcMap<Amount>> flow(graph, capacity, source, sink);
        flow.runMinCut();
        std::pair<std::vector<int>, std::vector<int>> sides;
        for (int place = 0; place < std::ssize(sites); ++place) {
            (flow.minCut(Graph::nodeFromId(place)) ? sides.first : sides.second).push_back(sites[place]);
        }
        return sides;
    }

    const Problem& problem_;
    std::span<const Amount> weights_;
    std::vector<Amount> bonus_;
    std::vector<int> node_;
};

}  // namespace

Blocks findReferenceBlocks(const Problem& problem, std::span<const Amount> weights) {
    return ReferenceDecomposition(problem, weights).run();
}

}  // namespace waypost
