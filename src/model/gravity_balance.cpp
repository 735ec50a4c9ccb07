#include "model/gravity_balance.h"

#include <waypost/error.h>

#include <cmath>
#include <numeric>

namespace waypost {
namespace {

struct Box {
    Spot low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Spot high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

    void include(const Spot& spot) {
        for (std::size_t axis = 0; axis < spot.size(); ++axis) {
            low[axis] = std::min(low[axis], spot[axis]);
            high[axis] = std::max(high[axis], spot[axis]);
        }
    }

    [[nodiscard]] Spot nearestTo(Spot spot) const {
        for (std::size_t axis = 0; axis < spot.size(); ++axis) {
            spot[axis] = std::clamp(spot[axis], low[axis], high[axis]);
        }
        return spot;
    }
};

/// A k-d tree, laid out so that a cluster is followed by its two halves. A leaf is the sites of one place.
class ClusterTree {
public:
    ClusterTree(std::span<const Spot> spots, double samePlace)
        : spots_(spots), samePlace_(samePlace), sites_(spots.size()) {
        std::iota(sites_.begin(), sites_.end(), 0);
        split(sites_);
    }

    /// Neighbours follow each other.
    [[nodiscard]] const std::vector<int>& sites() const { return sites_; }

    /// The squared chord to the nearest other place; infinity if there is none.
    [[nodiscard]] double nearestTo(const Spot& spot) const {
        double nearest = HUGE_VAL;
        searchNearest(0, spot, nearest);
        return nearest;
    }

    void weigh(std::span<const double> masses) {
        for (std::size_t index = clusters_.size(); index-- > 0;) {
            Cluster& cluster = clusters_[index];
            if (isLeaf(index)) {
                cluster.mass = 0;
                for (const int site : cluster.sites) cluster.mass += masses[site];
                continue;
            }
            const Cluster& first = clusters_[index + 1];
            const Cluster& second = clusters_[first.next];
            cluster.mass = first.mass + second.mass;
            for (std::size_t axis = 0; axis < cluster.centre.size(); ++axis) {
                cluster.centre[axis] =
                    std::lerp(first.centre[axis], second.centre[axis], second.mass / cluster.mass);
            }
            cluster.variance = std::lerp(first.variance + squaredChord(first.centre, cluster.centre),
                                         second.variance + squaredChord(second.centre, cluster.centre),
                                         second.mass / cluster.mass);
        }
    }

    /// The sum of mass × attraction, with each cluster that looks narrow taken as one site. Sites that are
    /// spread out pull as if they were a little nearer than their centre.
    [[nodiscard]] double pullOn(const Spot& spot, const DistanceCurve& attraction, double localAttraction,
                                double decay) const {
        const double angle = std::clamp(0.7 / std::max(decay, 1.0), 0.35, 0.6);
        double pull = 0;
        for (std::size_t index = 0; index < clusters_.size();) {
            const Cluster& cluster = clusters_[index];
            if (cluster.squaredWidth > angle * angle * squaredChord(spot, cluster.middle)) {
                ++index;
                continue;
            }
            const double apart = squaredChord(spot, cluster.centre) - decay / 2 * cluster.variance;
            pull += cluster.mass * (apart < samePlace_ ? localAttraction : attraction.at(apart));
            index = cluster.next;
        }
        return pull;
    }

private:
    struct Cluster {
        Spot middle{};
        double squaredWidth = 0;
        std::size_t next = 0;  ///< The first cluster that is no part of this one.
        Spot centre{};         ///< Of mass.
        double mass = 0;
        double variance = 0;
        Box box;
        std::span<const int> sites;
    };

    [[nodiscard]] bool isLeaf(std::size_t index) const { return clusters_[index].next == index + 1; }

    void split(std::span<int> sites) {
        Cluster cluster{.sites = sites};
        for (const int site : sites) cluster.box.include(spots_[site]);
        const Box& box = cluster.box;
        std::size_t longest = 0;
        for (std::size_t axis = 0; axis < cluster.middle.size(); ++axis) {
            cluster.middle[axis] = cluster.centre[axis] = std::midpoint(box.low[axis], box.high[axis]);
            if (box.high[axis] - box.low[axis] > box.high[longest] - box.low[longest]) longest = axis;
        }
        const double squaredWidth = squaredChord(box.low, box.high);
        cluster.squaredWidth = squaredWidth < samePlace_ ? 0 : squaredWidth;

        const std::size_t index = clusters_.size();
        clusters_.push_back(cluster);
        if (cluster.squaredWidth > 0) {
            const std::size_t half = sites.size() / 2;
            std::ranges::nth_element(sites, sites.begin() + static_cast<std::ptrdiff_t>(half), {},
                                     [&](int site) { return std::pair(spots_[site][longest], site); });
            split(sites.first(half));
            split(sites.subspan(half));
        }
        clusters_[index].next = clusters_.size();
    }

    void searchNearest(std::size_t index, const Spot& spot, double& nearest) const {
        const auto gapTo = [&](std::size_t at) {
            return squaredChord(spot, clusters_[at].box.nearestTo(spot));
        };
        const double gap = gapTo(index);
        if (gap >= nearest) return;
        if (isLeaf(index)) {
            if (gap >= samePlace_) nearest = gap;
            return;
        }
        std::size_t first = index + 1;
        std::size_t second = clusters_[first].next;
        if (gapTo(second) < gapTo(first)) std::swap(first, second);
        searchNearest(first, spot, nearest);
        searchNearest(second, spot, nearest);
    }

    std::span<const Spot> spots_;
    double samePlace_;
    std::vector<int> sites_;
    std::vector<Cluster> clusters_;
};

}  // namespace

double widestSquaredChord(std::span<const Spot> spots) {
    Box box;
    for (const Spot& spot : spots) box.include(spot);
    return squaredChord(box.low, box.high);
}

GravityBalance balanceGravity(std::span<const Spot> spots, std::span<const double> volumes, double decay,
                              Coordinates coordinates, const std::stop_token& stop) {
    const DistanceCurve attraction([decay](double distance) { return std::pow(distance, -decay); },
                                   widestSquaredChord(spots), coordinates);
    ClusterTree tree(spots, attraction.start());
    GravityBalance balance{{volumes.begin(), volumes.end()}, {}};
    for (const Spot& spot : spots) {
        const double nearest = tree.nearestTo(spot);
        balance.localDistances.push_back(std::isinf(nearest) ? 1 : distanceOfChord(nearest, coordinates) / 2);
    }

    constexpr int mostRounds = 100;
    constexpr double tolerance = 1e-3;
    double worst = 1;
    for (int round = 0; round < mostRounds && worst > tolerance; ++round) {
        tree.weigh(balance.factors);
        worst = 0;
        for (const int site : tree.sites()) {
            if (stop.stop_requested()) throw Stopped();
            const double local = std::pow(balance.localDistances[site], -decay);
            double& factor = balance.factors[site];
            const double shortfall =
                volumes[site] / (factor * tree.pullOn(spots[site], attraction, local, decay));
            factor *= std::sqrt(shortfall);
            worst = std::max(worst, std::abs(shortfall - 1));
        }
    }
    return balance;
}

}  // namespace waypost
