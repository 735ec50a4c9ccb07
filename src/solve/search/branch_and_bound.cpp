#include "solve/search/branch_and_bound.h"

#include "solve/search/interchange.h"
#include "solve/search/node_bound.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <deque>
#include <limits>
#include <numeric>
#include <utility>

namespace waypost {
namespace {

constexpr int leastTightenings = 2;
constexpr int leastColdTightenings = 12;
constexpr int mostTightenings = 60;
constexpr double usefulProgress = 0.05;
constexpr double usefulCountFall = 0.05;
constexpr int shrinkDivisor = 8;

class Dive {
public:
    Dive(const Subproblem& subproblem, const SiteOrder& order, Incumbent& incumbent, Effort& effort)
        : subproblem_(subproblem),
          order_(order),
          goal_(incumbent.goal()),
          incumbent_(incumbent),
          effort_(effort),
          linear_(goal_) {}

    std::vector<Branch> run(Prospect prospect) {
        cold_ = prospect.warm.relaxation.empty();
        path_.emplace_back(subproblem_, prospect.counts, std::move(prospect.warm));
        visit(0, prospect.bound);
        return std::move(remaining_);
    }

private:
    [[nodiscard]] double toReach(const Node& node) const {
        return incumbent_.objectiveToReach(static_cast<int>(subproblem_.fixed.sites.size() + node.in.size()));
    }

    [[nodiscard]] std::vector<int> sitesIn(const Node& node) const {
        std::vector<int> sites = subproblem_.fixed.sites;
        for (const int site : node.in) sites.push_back(subproblem_.sites[site]);
        return sites;
    }

    void visit(std::size_t depth, double bound) {
        Node& node = path_[depth];
        if (bound < toReach(node)) return;
        if (depth > 0 && effort_.exhausted()) return postpone(node, bound);
        if (!narrow(node, bound, depth == 0 ? leastColdTightenings : leastTightenings)) return;
        if (effort_.stopped()) return postpone(node, bound);
        offerRounded(node);

        if (path_.size() == depth + 1) path_.emplace_back();
        Node& child = path_[depth + 1];
        const std::optional<int> count =
            linear_.countWorthBranchingOn(usefulCountFall * (bound - toReach(node)));
        const int pivot = count ? 0 : linear_.mostDoubtfulSite();
        const bool moreFirst = !count && node.warm.relaxation[pivot] >= 0.5F;
        const Sides sides = count ? Sides{} : interchange_.sidesOf(node, subproblem_, pivot, effort_);
        for (const bool more : {moreFirst, !moreFirst}) {
            decisions_.assign(node.size(), Decision::Open);
            for (const int site : more ? sides.in : sides.out) {
                decisions_[site] = more ? Decision::In : Decision::Out;
            }
            child.descendFrom(node, subproblem_, decisions_);
            if (count) {
                child.counts =
                    more ? CountRange{*count + 1, node.counts.most} : CountRange{node.counts.least, *count};
            }
            visit(depth + 1, bound);
        }
    }

    /// Lowers the bound and decides sites for as long as that pays. Returns whether the node is still alive.
    bool narrow(Node& node, double& bound, int leastRounds) {
        if (!settleByCapacity(node)) return false;
        attach(node);
        double earlier = std::numeric_limits<double>::infinity();
        double own = earlier;
        for (int round = 1; !effort_.stopped(); ++round) {
            const double latest = linear_.tighten();
            effort_.spend(linear_.cost());
            assert(!std::isnan(latest));
            bound = std::min(bound, latest);
            const double before = own;
            own = std::min(own, latest);
            if (bound < toReach(node)) return false;

            const bool stalled =
                round >= mostTightenings ||
                (round >= leastRounds && earlier - own < usefulProgress * (own - toReach(node)));
            earlier = before;
            if (!stalled && round % 2 == 0) continue;
            const double lastBit = std::abs(latest) * std::numeric_limits<double>::epsilon();
            const int decided = linear_.decide(latest - toReach(node) + lastBit, decisions_);
            if (decided < 0) return false;
            if (decided > (stalled ? 0 : node.size() / shrinkDivisor)) {
                const int size = node.size();
                node.descendFrom(node, subproblem_, decisions_);
                if (!settleByCapacity(node)) return false;
                attach(node);
                if (decided > size / shrinkDivisor) continue;
            }
            if (stalled) break;
        }
        return true;
    }

    void attach(Node& node) {
        effort_.spend(node.size() * node.size() / 2 + 200);
        linear_.attach(node, subproblem_);
        if (std::exchange(cold_, false)) linear_.startCold();
    }

    /// Decides what the capacity and the counts alone decide. Returns whether any choice remains.
    bool settleByCapacity(Node& node) {
        while (node.size() > 0 && goal_.kind != Goal::Kind::Priced) {
            const Amount room = goal_.capacity - node.weight;
            const bool exactly = goal_.kind == Goal::Kind::Exactly;
            const Amount least = exactly ? room : node.counts.least;
            if (room < 0 || least > node.size() || node.counts.most < 0) return false;
            if (!exactly && lightestWeight(node, node.counts.least) > room) return false;

            decisions_.assign(node.size(), least == node.size() ? Decision::In : Decision::Open);
            for (int index = 0; index < node.size(); ++index) {
                const bool fits = node.counts.most > 0 && subproblem_.weight[node.sites[index]] <= room;
                if (!fits) decisions_[index] = Decision::Out;
            }
            if (exactly && room == 1) {
                std::ranges::fill(decisions_, Decision::Out);
                decisions_[std::ranges::max_element(node.bonus) - node.bonus.begin()] = Decision::In;
            }
            if (std::ranges::count(decisions_, Decision::Open) == node.size()) break;
            node.descendFrom(node, subproblem_, decisions_);
        }
        if (node.size() == 0) offerRounded(node);
        return node.size() > 0;
    }

    [[nodiscard]] Amount lightestWeight(const Node& node, int count) const {
        if (count == 0) return 0;
        std::vector<Amount> weights;
        weights.reserve(node.size());
        for (const int site : node.sites) weights.push_back(subproblem_.weight[site]);
        std::ranges::nth_element(weights, weights.begin() + count - 1);
        return std::accumulate(weights.begin(), weights.begin() + count, Amount{0});
    }

    /// Offers the sites that the relaxation has most of.
    void offerRounded(const Node& node) {
        std::vector<int> ranked(node.size());
        std::iota(ranked.begin(), ranked.end(), 0);
        std::erase_if(ranked, [&](int index) { return node.warm.relaxation[index] < 0.5F; });
        if (goal_.kind == Goal::Kind::Exactly && node.weight + std::ssize(ranked) != goal_.capacity) return;

        Amount benefit = node.benefit;
        Amount weight = node.weight;
        for (const int index : ranked) weight += subproblem_.weight[node.sites[index]];
        if (!goal_.allows(weight)) return;
        std::vector<Amount> extra(subproblem_.size());
        for (const int index : ranked) {
            const int site = node.sites[index];
            benefit += node.bonus[index] + extra[site];
            for (const Subproblem::Partner& partner : subproblem_.partners(site)) {
                extra[partner.site] += partner.benefit;
            }
        }
        const auto size = static_cast<int>(subproblem_.fixed.sites.size() + node.in.size() + ranked.size());
        if (!incumbent_.isBeatenBy(benefit, weight, size)) return;
        Choice choice{sitesIn(node), benefit, weight};
        for (const int index : ranked) choice.sites.push_back(subproblem_.sites[node.sites[index]]);
        incumbent_.offer(std::move(choice));
    }

    void postpone(const Node& node, double bound) {
        Branch branch{order_.pack(sitesIn(node)), {}, {bound, node.counts, node.warm}};
        for (const int site : node.sites) branch.open.push_back(subproblem_.sites[site]);
        remaining_.push_back(std::move(branch));
    }

    const Subproblem& subproblem_;
    const SiteOrder& order_;
    const Goal& goal_;
    Incumbent& incumbent_;
    Effort& effort_;
    NodeBound linear_;
    Interchange interchange_;
    bool cold_ = true;
    std::deque<Node> path_;
    std::vector<Decision> decisions_;
    std::vector<Branch> remaining_;
};

}  // namespace

std::vector<Branch> branchAndBound(const Subproblem& subproblem, Prospect prospect, const SiteOrder& order,
                                   Incumbent& incumbent, Effort& effort) {
    return Dive(subproblem, order, incumbent, effort).run(std::move(prospect));
}

}  // namespace waypost
