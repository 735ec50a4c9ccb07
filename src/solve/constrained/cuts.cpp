#include "solve/constrained/cuts.h"

#include <algorithm>
#include <set>

namespace waypost::constrained {
namespace {

/// Smaller values and breaches are the first-order method's noise.
constexpr float negligible = 0.01F;

/// A product that would need more new pairs than this costs more than it gives.
constexpr int mostPairsForADemand = 48;
constexpr int newPairsPerLink = 4;
constexpr int mostPairsPerLink = 12;

std::vector<int> rivalColumns(const Node& node, const Program& program, int column) {
    const Variable variable = node.columns[column].variable;
    std::vector<int> rivals;
    for (const int rival : program.rivalsOf(variable.item)) {
        const int found = node.columnOf({rival, variable.stage});
        if (found >= 0) rivals.push_back(found);
    }
    return rivals;
}

/// Grows a maximal clique from two rivals, taking the columns that are most in first.
std::vector<Term> cliqueAround(const Node& node, const Program& program, int first, int second,
                               std::vector<int> candidates) {
    std::vector<Term> clique{{first, 1}};
    for (int next = second; true;) {
        clique.push_back({next, 1});
        const std::span<const int> rivals = program.rivalsOf(node.columns[next].variable.item);
        auto rival = rivals.begin();
        std::erase_if(candidates, [&](int candidate) {
            const int site = node.columns[candidate].variable.item;
            while (rival != rivals.end() && *rival < site) ++rival;
            return rival == rivals.end() || *rival != site;
        });
        if (candidates.empty()) break;
        next = *std::ranges::max_element(candidates, {}, [&](int column) {
            return std::pair(node.columns[column].value, node.columns[column].bonus);
        });
    }
    std::ranges::sort(clique, {}, &Term::index);
    return clique;
}

/// Looks at one anchor at a time: at what the values would be, were it wholly in.
class ProductSeparator {
public:
    ProductSeparator(Node& node, const Program& program)
        : node_(node),
          firstAnchor_(program.zones->areSites ? 0 : program.siteCount()),
          incidence_(node),
          pairTo_(node.columnCount(), -1),
          assumed_(node.columnCount()),
          activity_(node.constraints.size()),
          state_(node.constraints.size(), State::Unseen),
          needed_(node.pairs.size()) {
        for (int index = 0; index < std::ssize(node.constraints); ++index) {
            if (node.constraints[index].kind == Node::Constraint::Kind::Demand) demands_.push_back(index);
        }
    }

    void run() {
        // New pairs are rationed, so the anchors that earn most while only partly in go first.
        std::vector<std::pair<float, int>> anchors;
        for (int column = 0; column < node_.columnCount(); ++column) {
            float earned = 0;
            for (const Incidence::Partner& partner : incidence_.partnersOf(column)) {
                const Node::Pair& pair = node_.pairs[partner.pair];
                earned += static_cast<float>(pair.benefit) * pair.value;
            }
            anchors.emplace_back(-earned * (1 + negligible - valueOf(column)), column);
        }
        std::ranges::sort(anchors);
        const auto links = std::max<std::ptrdiff_t>(
            1000,
            std::ranges::count_if(node_.pairs, [](const Node::Pair& pair) { return pair.benefit != 0; }));
        allowance_ = std::min(newPairsPerLink * links, mostPairsPerLink * links - std::ssize(node_.pairs));
        for (const auto& ranked : anchors) {
            anchor_ = ranked.second;
            const auto begin = std::ranges::lower_bound(node_.products, anchor_, {}, &Node::Product::anchor);
            const auto end = std::ranges::upper_bound(node_.products, anchor_, {}, &Node::Product::anchor);
            if (begin != end || valueOf(anchor_) > negligible) visit({begin, end});
        }
        std::ranges::stable_sort(products_, {}, &Node::Product::anchor);
        node_.products = std::move(products_);
        renewPairs();
    }

private:
    enum class State : char { Unseen, Seen, Taken };

    [[nodiscard]] float valueOf(int column) const { return node_.columns[column].value; }
    [[nodiscard]] int stageOf(int column) const { return node_.columns[column].variable.stage; }
    [[nodiscard]] bool lacksPair(int column) const { return pairTo_[column] < 0 && column != anchor_; }

    void see(int constraint) {
        if (state_[constraint] != State::Unseen) return;
        state_[constraint] = State::Seen;
        seen_.push_back(constraint);
        activity_[constraint] = -static_cast<float>(node_.constraints[constraint].most) * valueOf(anchor_);
    }

    void count(int column, float value) {
        if (value <= 0) return;
        for (const Term& term : incidence_.constraintsOf(column)) {
            see(term.index);
            activity_[term.index] += static_cast<float>(term.coefficient) * value;
        }
    }

    /// Raises what a missing pair is taken to be. Only the packing constraints hear of it.
    void assume(int column, float value) {
        if (value <= assumed_[column]) return;
        if (assumed_[column] == 0) assumedColumns_.push_back(column);
        for (const Term& term : incidence_.constraintsOf(column)) {
            if (!node_.constraints[term.index].isPacking()) continue;
            see(term.index);
            activity_[term.index] += static_cast<float>(term.coefficient) * (value - assumed_[column]);
        }
        assumed_[column] = value;
    }

    void take(int constraint, float multiplier) {
        see(constraint);
        if (state_[constraint] == State::Taken) return;
        state_[constraint] = State::Taken;
        products_.push_back({anchor_, constraint, multiplier});
        if (node_.constraints[constraint].isPacking()) return;
        for (const Term& term : node_.termsOf(node_.constraints[constraint])) {
            if (term.coefficient > 0 || term.index == anchor_) continue;
            if (pairTo_[term.index] >= 0) {
                needed_[pairTo_[term.index]] = 1;
            } else {
                wanted_.emplace_back(std::max(anchor_, term.index), std::min(anchor_, term.index));
            }
        }
    }

    [[nodiscard]] float tolerance(int constraint) const {
        const Node::Constraint& row = node_.constraints[constraint];
        return negligible * (row.isCapacity() ? static_cast<float>(row.most) * valueOf(anchor_) : 1);
    }

    /// Lets missing pairs meet the unmet demands. Returns those demands; what even they cannot meet is taken.
    std::vector<int> supplyDemands() {
        std::vector<int> unmet;
        for (const int constraint : std::vector(seen_)) {
            const Node::Constraint& row = node_.constraints[constraint];
            if (row.isPacking() || state_[constraint] == State::Taken || activity_[constraint] <= negligible)
                continue;
            float supply = 0;
            int missing = 0;
            for (const Term& term : node_.termsOf(row)) {
                if (term.coefficient > 0 || !lacksPair(term.index)) continue;
                supply += std::min(valueOf(term.index), valueOf(anchor_));
                ++missing;
            }
            if (missing > mostPairsForADemand) continue;
            if (activity_[constraint] > supply + 2 * negligible &&
                (missing == 0 || std::ssize(wanted_) < allowance_)) {
                take(constraint, 0);
            } else {
                unmet.push_back(constraint);
            }
            const float share = supply > 0 ? std::min(1.0F, activity_[constraint] / supply) : 0;
            for (const Term& term : node_.termsOf(row)) {
                if (term.coefficient > 0 || !lacksPair(term.index)) continue;
                assume(term.index, share * std::min(valueOf(term.index), valueOf(anchor_)));
            }
        }
        return unmet;
    }

    void separate() {
        for (const int demand : demands_) {
            if (stageOf(node_.terms[node_.constraints[demand].begin].index) == stageOf(anchor_)) see(demand);
        }
        const std::vector<int> unmet = supplyDemands();
        const bool affordable = std::ssize(wanted_) < allowance_;

        bool overCapacity = false;
        for (const int constraint : std::vector(seen_)) {
            if (!node_.constraints[constraint].isPacking() || activity_[constraint] <= tolerance(constraint))
                continue;
            overCapacity |= node_.constraints[constraint].isCapacity();
            take(constraint, 0);
        }
        if (!overCapacity || !affordable) return;
        for (const int constraint : unmet) take(constraint, 0);
    }

    void visit(std::span<const Node::Product> held) {
        count(anchor_, valueOf(anchor_));
        for (const Incidence::Partner& partner : incidence_.partnersOf(anchor_)) {
            pairTo_[partner.column] = partner.pair;
            count(partner.column, node_.pairs[partner.pair].value);
        }
        for (const Node::Product& product : held) {
            see(product.constraint);
            const bool tight = valueOf(anchor_) > negligible &&
                               activity_[product.constraint] > -tolerance(product.constraint);
            if (product.multiplier > 0 || tight) take(product.constraint, product.multiplier);
        }
        const bool hasLinks =
            node_.columns[anchor_].variable.item >= firstAnchor_ && !incidence_.partnersOf(anchor_).empty();
        if (hasLinks && valueOf(anchor_) > negligible) separate();

        for (const Incidence::Partner& partner : incidence_.partnersOf(anchor_)) pairTo_[partner.column] = -1;
        for (const int constraint : seen_) state_[constraint] = State::Unseen;
        for (const int column : assumedColumns_) assumed_[column] = 0;
        seen_.clear();
        assumedColumns_.clear();
    }

    void renewPairs() {
        std::size_t kept = 0;
        for (std::size_t index = 0; index < node_.pairs.size(); ++index) {
            const Node::Pair& pair = node_.pairs[index];
            if (pair.benefit != 0 || needed_[index] || pair.onBoth > 0) node_.pairs[kept++] = pair;
        }
        node_.pairs.resize(kept);
        std::ranges::sort(wanted_);
        wanted_.erase(std::unique(wanted_.begin(), wanted_.end()), wanted_.end());
        for (const auto& ends : wanted_) {
            node_.pairs.push_back({ends.first, ends.second, 0, valueOf(ends.first) * valueOf(ends.second)});
        }
    }

    Node& node_;
    int firstAnchor_;  ///< Under reach only zones have links, and so only they are worth multiplying by.
    Incidence incidence_;
    std::vector<int> demands_;

    int anchor_ = 0;
    std::vector<int> pairTo_;
    std::vector<float> assumed_;
    std::vector<int> assumedColumns_;
    std::vector<float> activity_;  ///< Of the anchor's product with each constraint, less its limit.
    std::vector<State> state_;
    std::vector<int> seen_;

    std::vector<Node::Product> products_;
    std::vector<char> needed_;
    std::vector<std::pair<int, int>> wanted_;
    std::ptrdiff_t allowance_ = 0;  ///< Of new pairs.
};

}  // namespace

void addCliques(Node& node, const Program& program) {
    if (!program.tooNear) return;
    const auto isPartlyIn = [&](int column) { return node.columns[column].value > negligible; };
    std::set<std::vector<int>> known;
    std::set<std::pair<int, int>> covered;
    const auto note = [&](std::span<const Term> clique) {
        std::vector<int> present;
        for (const Term& term : clique) {
            if (isPartlyIn(term.index)) present.push_back(term.index);
        }
        for (const int first : present) {
            for (const int second : present) covered.emplace(first, second);
        }
        return known.insert(std::move(present)).second;
    };
    for (const Node::Constraint& constraint : node.constraints) {
        if (constraint.kind == Node::Constraint::Kind::Clique) note(node.termsOf(constraint));
    }

    for (int column = 0; column < node.columnCount(); ++column) {
        const Variable variable = node.columns[column].variable;
        if (!isPartlyIn(column) || variable.item >= program.siteCount() ||
            variable.stage > program.ruledStage)
            continue;
        const std::vector<int> rivals = rivalColumns(node, program, column);
        if (rivals.empty()) continue;
        const int strongest =
            *std::ranges::max_element(rivals, {}, [&](int rival) { return node.columns[rival].value; });
        for (const int rival : rivals) {
            const bool isCovered = covered.contains({column, rival});
            if (!isPartlyIn(rival) || (isCovered && rival != strongest)) continue;
            const std::vector<Term> clique = cliqueAround(node, program, column, rival, rivals);
            float activity = 0;
            for (const Term& term : clique) activity += node.columns[term.index].value;
            const bool broken = activity > 1 + 2 * negligible;
            if ((isCovered && !broken) || !note(clique)) continue;
            node.add(Node::Constraint::Kind::Clique, clique, 1);
        }
    }
}

void renewProducts(Node& node, const Program& program) {
    if (!node.pairs.empty()) ProductSeparator(node, program).run();
}

}  // namespace waypost::constrained
