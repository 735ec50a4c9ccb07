#include "solve/constrained/node.h"

#include <algorithm>
#include <numeric>

namespace waypost::constrained {
namespace {

using Kind = Node::Constraint::Kind;

class Propagation {
public:
    Propagation(const Node& node, std::vector<Fixing>& fixings, const Program& program)
        : node_(node), fixings_(fixings), program_(program), spaced_(program.tooNear ? fixings.size() : 0) {}

    /// Returns false on a contradiction.
    bool run() {
        // Chains of rows run both ways, so the passes do too.
        for (bool forwards = true; changed_ && consistent_; forwards = !forwards) {
            changed_ = false;
            keepRivalsOut();
            const auto count = std::ssize(node_.constraints);
            for (int at = 0; at < count && consistent_; ++at) {
                enforce(node_.constraints[forwards ? at : count - 1 - at]);
            }
        }
        return consistent_;
    }

private:
    void fix(int column, Fixing fixing) {
        changed_ |= fixings_[column] == Fixing::Open;
        if (fixings_[column] == Fixing::Open) fixings_[column] = fixing;
        consistent_ &= fixings_[column] == fixing;
    }

    void keepRivalsOut() {
        for (int column = 0; column < std::ssize(spaced_); ++column) {
            const Variable variable = node_.columns[column].variable;
            if (fixings_[column] != Fixing::In || spaced_[column]) continue;
            spaced_[column] = 1;
            if (variable.stage != program_.ruledStage || variable.item >= program_.siteCount()) continue;
            for (const int rival : program_.rivalsOf(variable.item)) {
                const int found = node_.columnOf({rival, variable.stage});
                if (found >= 0) fix(found, Fixing::Out);
            }
        }
    }

    void enforce(const Node::Constraint& constraint) {
        const std::span<const Term> terms = node_.termsOf(constraint);
        Amount slack = constraint.most;
        Amount largest = 0;
        int open = 0;
        bool anyIn = false;
        for (const Term& term : terms) {
            const Fixing fixing = fixings_[term.index];
            if (fixing == Fixing::In || (fixing == Fixing::Open && term.coefficient < 0))
                slack -= term.coefficient;
            if (fixing == Fixing::Open) largest = std::max(largest, std::abs(term.coefficient));
            open += fixing == Fixing::Open;
            anyIn |= fixing == Fixing::In;
        }
        if (slack < 0 || (constraint.kind == Kind::Size && slack > open)) {
            consistent_ = false;
            return;
        }
        const bool allNeeded = constraint.kind == Kind::Size && slack == open;
        if (largest > slack || (allNeeded && open > 0)) {
            for (const Term& term : terms) {
                if (fixings_[term.index] != Fixing::Open ||
                    (!allNeeded && std::abs(term.coefficient) <= slack))
                    continue;
                fix(term.index, allNeeded || term.coefficient < 0 ? Fixing::In : Fixing::Out);
            }
        }
        if (constraint.kind != Kind::Cover) return;
        if (anyIn) fix(terms.front().index, Fixing::In);
        if (fixings_[terms.front().index] != Fixing::Out) return;
        for (const Term& term : terms) fix(term.index, Fixing::Out);
    }

    const Node& node_;
    std::vector<Fixing>& fixings_;
    const Program& program_;
    std::vector<char> spaced_;
    bool changed_ = true;
    bool consistent_ = true;
};

/// Returns each column's new number, or −1.
std::vector<int> keepOpenColumns(const Node& node, const std::vector<Fixing>& fixings, const Program& program,
                                 Node& child) {
    std::vector<int> renumbered(node.columnCount(), -1);
    for (int index = 0; index < node.columnCount(); ++index) {
        const Node::Column& column = node.columns[index];
        if (fixings[index] == Fixing::Open) {
            renumbered[index] = child.columnCount();
            child.columns.push_back(column);
        } else if (fixings[index] == Fixing::In) {
            child.in.push_back(column.variable);
            child.benefits[column.variable.stage] += column.bonus;
            if (column.variable.stage + 1 == program.stageCount() &&
                column.variable.item < program.siteCount()) {
                child.cost += program.costOf(column.variable.item);
                ++child.size;
            }
        }
    }
    const auto isOpen = [&](const Node::Pair& pair) {
        return renumbered[pair.first] >= 0 && renumbered[pair.second] >= 0;
    };
    child.pairs.reserve(std::ranges::count_if(node.pairs, isOpen));
    for (const Node::Pair& pair : node.pairs) {
        const int first = renumbered[pair.first];
        const int second = renumbered[pair.second];
        if (isOpen(pair)) {
            child.pairs.push_back(
                {first, second, pair.benefit, pair.value, pair.onFirst, pair.onSecond, pair.onBoth});
        } else if (fixings[pair.first] == Fixing::Out || fixings[pair.second] == Fixing::Out) {
            continue;
        } else if (first < 0 && second < 0) {
            child.benefits[node.columns[pair.first].variable.stage] += pair.benefit;
        } else {
            child.columns[std::max(first, second)].bonus += pair.benefit;
        }
    }
    return renumbered;
}

/// Returns each constraint's new number, or −1 for one that can no longer be broken.
std::vector<int> keepLiveConstraints(const Node& node, const std::vector<Fixing>& fixings,
                                     const std::vector<int>& columnNumbers, Node& child) {
    std::vector<int> renumbered;
    renumbered.reserve(node.constraints.size());
    for (const Node::Constraint& old : node.constraints) {
        Node::Constraint constraint = old;
        constraint.begin = static_cast<int>(child.terms.size());
        Amount greatest = 0;
        for (const Term& term : node.termsOf(old)) {
            if (fixings[term.index] == Fixing::In) constraint.most -= term.coefficient;
            if (fixings[term.index] != Fixing::Open) continue;
            child.terms.push_back({columnNumbers[term.index], term.coefficient});
            greatest += std::max<Amount>(0, term.coefficient);
        }
        constraint.end = static_cast<int>(child.terms.size());
        if (old.kind == Kind::Cover && fixings[node.terms[old.begin].index] == Fixing::In) {
            constraint.kind = Kind::Demand;
        }
        const bool live = greatest > constraint.most;
        renumbered.push_back(live ? static_cast<int>(child.constraints.size()) : -1);
        if (live) {
            child.constraints.push_back(constraint);
        } else {
            child.terms.resize(constraint.begin);
        }
    }
    return renumbered;
}

}  // namespace

int Node::columnOf(Variable variable) const {
    const auto found = std::ranges::lower_bound(columns, variable, {}, &Column::variable);
    return found != columns.end() && found->variable == variable ? static_cast<int>(found - columns.begin())
                                                                 : -1;
}

void Node::add(Constraint::Kind kind, std::span<const Term> row, Amount most) {
    const int begin = static_cast<int>(terms.size());
    terms.insert(terms.end(), row.begin(), row.end());
    constraints.push_back({kind, begin, static_cast<int>(terms.size()), most});
}

void Node::limitCount(CountLimit limit, const Program& program) {
    const auto counts = [&](Variable variable) {
        return variable.stage == limit.stage && variable.item < program.siteCount();
    };
    std::vector<Term> row;
    for (int column = 0; column < columnCount(); ++column) {
        if (counts(columns[column].variable)) row.push_back({column, limit.sign});
    }
    add(limit.sign > 0 ? Kind::Limit : Kind::Linking, row,
        limit.most - limit.sign * std::ranges::count_if(in, counts));
    countLimits.push_back(limit);
}

Openings Node::rounded(const Program& program) const {
    Openings openings = program.openingsOf({});
    const auto open = [&](Variable variable) {
        if (variable.item >= program.siteCount()) return;
        openings[variable.item] =
            std::min(openings[variable.item], static_cast<std::uint8_t>(variable.stage));
    };
    for (const Variable variable : in) open(variable);
    for (const Column& column : columns) {
        if (column.value >= 0.5F) open(column.variable);
    }
    return openings;
}

std::size_t Node::bytes() const {
    const auto of = [](const auto& list) { return list.capacity() * sizeof(list.front()); };
    return sizeof(Node) + of(columns) + of(pairs) + of(constraints) + of(terms) + of(products) + of(in);
}

std::optional<Node> restrict(const Node& node, std::vector<Fixing> fixings, const Program& program) {
    if (!Propagation(node, fixings, program).run()) return std::nullopt;

    Node child{.in = node.in,
               .countLimits = node.countLimits,
               .benefits = node.benefits,
               .cost = node.cost,
               .size = node.size};
    const std::vector<int> columnNumbers = keepOpenColumns(node, fixings, program, child);
    const std::vector<int> constraintNumbers = keepLiveConstraints(node, fixings, columnNumbers, child);
    for (const Node::Product& product : node.products) {
        const int constraint = constraintNumbers[product.constraint];
        if (constraint < 0) continue;
        if (fixings[product.anchor] == Fixing::Open) {
            child.products.push_back({columnNumbers[product.anchor], constraint, product.multiplier});
        } else if (fixings[product.anchor] == Fixing::In) {
            // Times one, it is the constraint itself.
            child.constraints[constraint].multiplier += product.multiplier;
        }
    }
    return child;
}

Incidence::Incidence(const Node& node)
    : partnerStart_(node.columnCount() + 2),
      partners_(2 * node.pairs.size()),
      constraintStart_(node.columnCount() + 2) {
    for (const Node::Pair& pair : node.pairs) {
        ++partnerStart_[pair.first + 2];
        ++partnerStart_[pair.second + 2];
    }
    std::partial_sum(partnerStart_.begin(), partnerStart_.end(), partnerStart_.begin());
    for (int index = 0; index < std::ssize(node.pairs); ++index) {
        const Node::Pair& pair = node.pairs[index];
        partners_[partnerStart_[pair.first + 1]++] = {pair.second, index};
        partners_[partnerStart_[pair.second + 1]++] = {pair.first, index};
    }

    for (const Node::Constraint& constraint : node.constraints) {
        if (!constraint.formsProducts()) continue;
        for (const Term& term : node.termsOf(constraint)) ++constraintStart_[term.index + 2];
    }
    std::partial_sum(constraintStart_.begin(), constraintStart_.end(), constraintStart_.begin());
    constraints_.resize(constraintStart_.back());
    for (int index = 0; index < std::ssize(node.constraints); ++index) {
        if (!node.constraints[index].formsProducts()) continue;
        for (const Term& term : node.termsOf(node.constraints[index])) {
            constraints_[constraintStart_[term.index + 1]++] = {index, term.coefficient};
        }
    }
}

}  // namespace waypost::constrained
