#include "solve/semidefinite/vector_search.h"

#include "solve/search/branch_and_bound.h"
#include "solve/search/dominance.h"
#include "solve/search/interchange.h"
#include "solve/search/tabu.h"
#include "solve/semidefinite/vector_relaxation.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace waypost {
namespace {

constexpr int stepsPerRound = 16;
constexpr int polishSteps = 60;
constexpr int roundsToCompare = 3;
constexpr double roundsWorthWaiting = 15;
constexpr int mostRoundsOfNode = 100;
constexpr int mostPolishes = 12;
constexpr double resolution = 0.01;   ///< Of the bound, in the program's units.
constexpr float pivotLeaning = 0.3F;  ///< A site that is likely in makes the most even pair of children.
constexpr int mostSitesForLinearBound = 20;

/// One visit to a node.
class VectorNode {
public:
    VectorNode(VectorBranch branch, const Subproblem& subproblem, const Landscape& landscape,
               Incumbent& incumbent, Effort& effort)
        : branch_(std::move(branch)),
          subproblem_(subproblem),
          order_(landscape.order()),
          incumbent_(incumbent),
          effort_(effort),
          program_(subproblem, incumbent),
          relaxation_(program_, subproblem, branch_.start.get()) {}

    /// Adds what is left of the node to `branches`: nothing, itself, or its children.
    void visit(std::vector<VectorBranch>& branches) {
        do {
            relaxation_.advance(stepsPerRound, effort_);
            branch_.estimates.push_back(relaxation_.estimate());
            if (relaxation_.estimate() < target() && closes()) return;
        } while (!hasStalled() && !effort_.exhausted());

        if (!effort_.stopped()) {
            const DualBound dual = relaxation_.bound();
            effort_.spend(8 * dual.cost());
            branch_.bound = dual.least(branch_.bound);
        }
        branch_.start = std::make_shared<const VectorStart>(relaxation_.save());
        if (!hasStalled() || effort_.stopped()) return branches.push_back(childWith({}, Decision::Open));
        walkFromRounded();
        if (branch_.bound >= target()) split(branches);
    }

private:
    [[nodiscard]] double target() const {
        return incumbent_.objectiveToReach(static_cast<int>(subproblem_.fixed.sites.size()));
    }

    [[nodiscard]] bool closes() {
        const auto isShown = [&] {
            if (effort_.stopped()) return false;
            const DualBound dual = relaxation_.bound();
            effort_.spend(2 * dual.cost());
            return dual.isBelow(target());
        };
        if (isShown()) return true;
        relaxation_.descend(polishSteps, effort_);
        return isShown();
    }

    /// Whether two children would reach the target sooner, or the bound can never be told from it.
    [[nodiscard]] bool hasStalled() const {
        const std::vector<double>& estimates = branch_.estimates;
        const auto rounds = static_cast<int>(estimates.size());
        if (rounds <= roundsToCompare) return false;
        const double fall = (estimates[rounds - 1 - roundsToCompare] - estimates.back()) / roundsToCompare;
        const double left = estimates.back() - target();
        if (std::max(std::abs(left), std::abs(fall)) < resolution * program_.unit) return true;
        const auto isBelow = [&](double estimate) { return estimate < target(); };
        if (left < 0) return std::ranges::count_if(estimates, isBelow) > mostPolishes;
        return rounds >= mostRoundsOfNode || !(std::abs(fall) * roundsWorthWaiting > left);
    }

    void walkFromRounded() {
        std::vector<int> start;
        for (int site = 0; site < subproblem_.size(); ++site) {
            if (relaxation_.leaning(site) > 0) start.push_back(subproblem_.sites[site]);
        }
        const std::int64_t steps = std::int64_t{20} * subproblem_.size() * subproblem_.size();
        Effort walk(steps, effort_.control());
        walkFrom(subproblem_, start, branch_.estimates.size(), incumbent_, walk);
        effort_.spend(steps);
    }

    void split(std::vector<VectorBranch>& branches) {
        int pivot = 0;
        const auto doubt = [&](int site) { return std::abs(relaxation_.leaning(site) - pivotLeaning); };
        for (int site = 1; site < subproblem_.size(); ++site) {
            if (doubt(site) < doubt(pivot)) pivot = site;
        }
        Interchange interchange;
        const Sides sides = interchange.sidesOf(Node(subproblem_, {}, {}), subproblem_, pivot, effort_);
        branch_.estimates.clear();
        branches.push_back(childWith(sides.out, Decision::Out));
        branches.push_back(childWith(sides.in, Decision::In));
    }

    [[nodiscard]] VectorBranch childWith(const std::vector<int>& decided, Decision decision) const {
        std::vector<Decision> decisions(subproblem_.size());
        for (const int site : decided) decisions[site] = decision;
        std::vector<int> in = subproblem_.fixed.sites;
        std::vector<int> open;
        for (int site = 0; site < subproblem_.size(); ++site) {
            if (decisions[site] == Decision::Out) continue;
            (decisions[site] == Decision::In ? in : open).push_back(subproblem_.sites[site]);
        }
        return {order_.pack(in), std::move(open), branch_.bound, branch_.start, branch_.estimates};
    }

    VectorBranch branch_;
    const Subproblem& subproblem_;
    const SiteOrder& order_;
    Incumbent& incumbent_;
    Effort& effort_;
    SignProgram program_;
    VectorRelaxation relaxation_;
};

/// Returns whether it finished, which it does unless it is stopped.
bool finishByLinearBound(const Subproblem& subproblem, const SiteOrder& order, Incumbent& incumbent,
                         Effort& effort) {
    Effort ample(std::numeric_limits<std::int64_t>::max(), effort.control());
    const bool finished = branchAndBound(subproblem, {}, order, incumbent, ample).empty();
    effort.spend(ample.spent());
    return finished;
}

}  // namespace

void searchByVectors(std::vector<VectorBranch>& branches, const Landscape& landscape, Incumbent& incumbent,
                     Effort& effort) {
    while (!branches.empty() && !effort.exhausted()) {
        if (branches.back().bound < incumbent.objectiveToReach(branches.back().in.size)) {
            branches.pop_back();
            continue;
        }
        Subproblem part(landscape, landscape.order().unpack(branches.back().in), branches.back().open,
                        effort.control());
        effort.spend(4 * std::ssize(part.links) + std::int64_t{20} * part.size() * part.size() +
                     landscape.problem().siteCount());
        if (!applyDominance(part, incumbent, effort.control())) {
            branches.pop_back();
        } else if (part.size() <= mostSitesForLinearBound) {
            if (!finishByLinearBound(part, landscape.order(), incumbent, effort)) return;
            branches.pop_back();
        } else {
            VectorBranch branch = std::move(branches.back());
            branches.pop_back();
            VectorNode(std::move(branch), part, landscape, incumbent, effort).visit(branches);
        }
    }
}

}  // namespace waypost
