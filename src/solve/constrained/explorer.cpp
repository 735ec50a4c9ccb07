#include "solve/constrained/explorer.h"

#include "solve/constrained/cuts.h"
#include "solve/constrained/relaxation.h"

#include <algorithm>
#include <cmath>

namespace waypost::constrained {
namespace {

/// When to stop tightening a node. All that the root gains, its whole tree gains.
struct Patience {
    int window;             ///< So many tightenings must together close
    double usefulProgress;  ///< this share of the gap.
    int betweenCuts;
};

constexpr Patience rootPatience{4, 0.02, 2};
constexpr Patience nodePatience{2, 0.15, 4};

/// Among sites of much the same cost, a budget's bound is mostly a fraction of one more site, which no
/// branching on single sites takes away. Returns the limit of the branch with fewer.
std::optional<Node::CountLimit> countToBranchOn(const Node& node, const Program& program) {
    constexpr int mostLimitsPerStage = 2;
    constexpr double alikeShare = 0.3;
    for (int stage = 0; stage < program.stageCount(); ++stage) {
        if (program.stages[stage].limit != Stage::Limit::Budget) continue;
        if (std::ranges::count(node.countLimits, stage, &Node::CountLimit::stage) >= mostLimitsPerStage)
            continue;
        const auto counts = [&](Variable variable) {
            return variable.stage == stage && variable.item < program.siteCount();
        };
        double count = 0;
        double cost = 0;
        double cheapest = HUGE_VAL;
        for (const Node::Column& column : node.columns) {
            if (!counts(column.variable)) continue;
            const auto own = static_cast<double>(program.costOf(column.variable.item));
            count += column.value;
            cost += column.value * own;
            cheapest = std::min(cheapest, own);
        }
        if (std::abs(count - std::floor(count) - 0.5) < 0.3 && cheapest * count >= alikeShare * cost) {
            return Node::CountLimit{
                stage, 1, static_cast<int>(count) + static_cast<int>(std::ranges::count_if(node.in, counts))};
        }
    }
    return std::nullopt;
}

/// The work on one node.
class Visit {
public:
    Visit(Node node, const Branch& branch, Incumbent& incumbent, Effort& effort)
        : program_(incumbent.program()),
          incumbent_(incumbent),
          effort_(effort),
          node_(std::move(node)),
          bound_(branch.bound),
          depth_(branch.depth),
          patience_(depth_ == 0 ? rootPatience : nodePatience) {}

    /// Adds what is left of the node to the branches.
    void run(Branches& branches) {
        while (!node_.columns.empty()) {
            if (!isCold()) {
                addCliques(node_, program_);
                renewProducts(node_, program_);
            }
            if (!tighten()) return;
            const int column = pivot_ ? node_.columnOf(*pivot_) : -1;
            if (column >= 0) return split(column, branches);

            // The root takes long, so it gives way now and then, for a better solution to fix more.
            const bool givesWay =
                depth_ == 0 && effort_.exhausted() && std::ssize(bounds_) > 2 * patience_.window;
            if (!node_.columns.empty() && (givesWay || effort_.stopped())) {
                return branches.push({bound_, std::make_shared<const Node>(std::move(node_)), depth_});
            }
        }
        incumbent_.offer(node_.rounded(program_));
    }

private:
    [[nodiscard]] bool isCold() const { return std::isinf(bound_); }

    [[nodiscard]] bool hasStalled() const {
        return std::ssize(bounds_) > patience_.window &&
               bounds_.rbegin()[patience_.window] - bounds_.back() <=
                   patience_.usefulProgress * (bounds_.back() - incumbent_.toReach());
    }

    void offerIfNearlyWhole() {
        const auto isNearlyWhole = [](const Node::Column& column) {
            return std::abs(column.value - 0.5F) > 0.3F;
        };
        if (!std::ranges::all_of(node_.columns, isNearlyWhole)) return;
        effort_.spend(20 * program_.siteCount() * program_.stageCount());
        incumbent_.offer(node_.rounded(program_));
    }

    /// Lowers the bound until fixing, new cuts or a split would pay better. Returns whether the node is
    /// alive.
    bool tighten() {
        Relaxation relaxation(node_, program_);
        effort_.spend(relaxation.cost() / 2);
        if (isCold()) relaxation.startCold();
        std::vector<Fixing> fixings;
        for (int round = 1; true; ++round) {
            const double latest = relaxation.tighten(effort_.control());
            effort_.spend(relaxation.cost());
            bounds_.push_back(std::min(latest, bounds_.empty() ? latest : bounds_.back()));
            bound_ = std::min(bound_, latest);
            if (round == 1 || depth_ == 0) offerIfNearlyWhole();
            if (bound_ < incumbent_.toReach()) return false;
            const int fixed = relaxation.fix(latest - incumbent_.toReach(), fixings);
            if (fixed < 0) return false;

            pivot_.reset();
            if (hasStalled()) pivot_ = node_.columns[relaxation.mostDoubtfulColumn()].variable;
            if (pivot_ || round >= patience_.betweenCuts || fixed > node_.columnCount() / 8 ||
                effort_.stopped()) {
                if (fixed == 0) return true;
                break;
            }
        }
        std::optional<Node> rest = restrict(node_, std::move(fixings), program_);
        if (rest) node_ = std::move(*rest);
        return rest.has_value();
    }

    void split(int column, Branches& branches) {
        const auto parent = std::make_shared<const Node>(std::move(node_));
        if (const auto fewer = countToBranchOn(*parent, program_)) {
            for (const Node::CountLimit limit : {*fewer, {fewer->stage, -1, -fewer->most - 1}}) {
                branches.push({.bound = bound_, .from = parent, .depth = depth_ + 1, .countLimit = limit});
            }
            return;
        }
        for (const Fixing fixing : {Fixing::In, Fixing::Out})
            branches.push({bound_, parent, depth_ + 1, column, fixing});
    }

    const Program& program_;
    Incumbent& incumbent_;
    Effort& effort_;
    Node node_;
    double bound_;
    int depth_;
    Patience patience_;
    std::vector<double> bounds_;  ///< The node's own lowest, after each tightening.
    std::optional<Variable> pivot_;
};

}  // namespace

bool Incumbent::offer(const Openings& openings) {
    return program_->allows(openings) && offer(program_->evaluate(openings));
}

bool Incumbent::offer(const Solution& allowed) {
    if (solution_ && !program_->beats(allowed, *solution_)) return false;
    solution_ = allowed;
    toReach_ = program_->valueToBeat(allowed.value);
    return true;
}

void explore(Branches& branches, const Node& root, Incumbent& incumbent, Effort& effort) {
    while (!branches.empty() && !effort.exhausted()) {
        const Branch branch = branches.pop();
        if (branch.bound < incumbent.toReach()) continue;
        effort.spend(static_cast<std::int64_t>((branch.isOutline ? root : *branch.from).bytes() / 4));
        if (std::optional<Node> node = branch.enter(root, incumbent.program())) {
            Visit(std::move(*node), branch, incumbent, effort).run(branches);
        }
        // The tightened root must be handed back before its children are, since outlines are remade from it.
        if (branch.depth == 0) return;
    }
}

}  // namespace waypost::constrained
