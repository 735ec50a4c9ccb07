#include "solve/constrained/relaxation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost::constrained {
namespace {

constexpr int iterationsPerTightening = 28;

/// Several sites bid for each zone, so its worth overstates the price of covering it.
constexpr double firstCoverShare = 0.4;

}  // namespace

Relaxation::Relaxation(Node& node, const Program& program)
    : node_(node), program_(program), linear_(node.columnCount(), static_cast<int>(node.pairs.size())) {
    objective_.assign(linear_.values.size(), 0);
    for (int index = 0; index < node.columnCount(); ++index) {
        const Node::Column& column = node.columns[index];
        const Variable variable = column.variable;
        objective_[index] = program.weightOf(variable.stage) * static_cast<double>(column.bonus);
        if (variable.stage + 1 == program.stageCount() && variable.item < program.siteCount()) {
            objective_[index] -= program.priceOf(program.costOf(variable.item), 1);
        }
        linear_.values[index] = column.value;
    }
    for (int index = 0; index < linear_.pairCount; ++index) {
        const Node::Pair& pair = node.pairs[index];
        objective_[linear_.pairsFrom + index] =
            program.weightOf(node.columns[pair.first].variable.stage) * static_cast<double>(pair.benefit);
        linear_.values[linear_.pairsFrom + index] = pair.value;
        linear_.firsts[index] = pair.first;
        linear_.seconds[index] = pair.second;
        linear_.onFirst[index] = pair.onFirst;
        linear_.onSecond[index] = pair.onSecond;
        linear_.onBoth[index] = pair.onBoth;
    }
    addConstraints();
    addProducts();

    const auto round = [](const std::vector<double>& exact, std::vector<float>& rounded) {
        rounded.resize(exact.size());
        std::ranges::transform(exact, rounded.begin(),
                               [](double number) { return static_cast<float>(number); });
    };
    round(objective_, linear_.objective);
    round(coefficients_, linear_.coefficients);
    round(limits_, linear_.limits);
}

void Relaxation::addConstraints() {
    for (int index = 0; index < std::ssize(node_.constraints); ++index) {
        const Node::Constraint& constraint = node_.constraints[index];
        if (constraint.kind == Node::Constraint::Kind::Logic) continue;
        for (const Term& term : node_.termsOf(constraint)) {
            linear_.indices.push_back(term.index);
            coefficients_.push_back(static_cast<double>(term.coefficient));
        }
        limits_.push_back(static_cast<double>(constraint.most));
        linear_.endRow(constraint.multiplier, constraint.kind == Node::Constraint::Kind::Size);
        constraintOfRow_.push_back(index);
    }
}

void Relaxation::addProducts() {
    if (node_.products.empty()) return;
    const Incidence incidence(node_);
    std::vector<int> pairTo(node_.columnCount(), -1);
    const auto addTerm = [&](int index, Amount coefficient) {
        linear_.indices.push_back(index);
        coefficients_.push_back(static_cast<double>(coefficient));
    };
    const auto coefficientIn = [&](int constraint, int column) -> Amount {
        for (const Term& term : incidence.constraintsOf(column)) {
            if (term.index >= constraint) return term.index == constraint ? term.coefficient : 0;
        }
        return 0;
    };
    for (auto product = node_.products.begin(); product != node_.products.end();) {
        const int anchor = product->anchor;
        const std::span<const Incidence::Partner> partners = incidence.partnersOf(anchor);
        for (const Incidence::Partner& partner : partners) pairTo[partner.column] = partner.pair;
        for (; product != node_.products.end() && product->anchor == anchor; ++product) {
            const Node::Constraint& constraint = node_.constraints[product->constraint];
            if (node_.termsOf(constraint).size() < 4 * partners.size()) {
                for (const Term& term : node_.termsOf(constraint)) {
                    if (pairTo[term.index] >= 0)
                        addTerm(linear_.pairsFrom + pairTo[term.index], term.coefficient);
                }
            } else {
                for (const Incidence::Partner& partner : partners) {
                    const Amount coefficient = coefficientIn(product->constraint, partner.column);
                    if (coefficient != 0) addTerm(linear_.pairsFrom + partner.pair, coefficient);
                }
            }
            addTerm(anchor, coefficientIn(product->constraint, anchor) - constraint.most);
            limits_.push_back(0);
            linear_.endRow(product->multiplier, false);
        }
        for (const Incidence::Partner& partner : partners) pairTo[partner.column] = -1;
    }
}

void Relaxation::store() {
    for (int index = 0; index < node_.columnCount(); ++index)
        node_.columns[index].value = linear_.values[index];
    for (int index = 0; index < linear_.pairCount; ++index) {
        Node::Pair& pair = node_.pairs[index];
        pair.value = linear_.values[linear_.pairsFrom + index];
        pair.onFirst = linear_.onFirst[index];
        pair.onSecond = linear_.onSecond[index];
        pair.onBoth = linear_.onBoth[index];
    }
    auto multiplier = linear_.multipliers.begin();
    for (const int constraint : constraintOfRow_) node_.constraints[constraint].multiplier = *multiplier++;
    for (Node::Product& product : node_.products) product.multiplier = *multiplier++;
}

// The best multiplier for one capacity, the others being as they are, is the ratio at which the sites' loads
// fill it. Returns the change of the bound's constant.
double Relaxation::repriceCapacity(int row) {
    std::vector<std::pair<double, double>> ratios;
    for (int at = linear_.rowStart[row]; at < linear_.rowStart[row + 1]; ++at) {
        ratios.emplace_back(-reduced_[linear_.indices[at]] / coefficients_[at], coefficients_[at]);
    }
    double room = limits_[row];
    auto low = ratios.begin();
    for (auto high = ratios.end(); high - low > 1;) {
        const auto middle = low + (high - low) / 2;
        std::nth_element(low, middle, high);
        const double load = std::accumulate(low, middle, 0.0,
                                            [](double sum, const auto& entry) { return sum + entry.second; });
        if (load > room) {
            high = middle;
        } else {
            room -= load;
            low = middle;
        }
    }
    double change = -low->first;
    if (room == 0 && low != ratios.begin()) {
        // Any multiplier between two ratios is as good, and the nearest keeps the reduced costs balanced.
        change = std::clamp(0.0, change, -std::max_element(ratios.begin(), low)->first);
    }
    if (linear_.floors[row] == 0) change = std::max(change, -static_cast<double>(linear_.multipliers[row]));
    for (int at = linear_.rowStart[row]; at < linear_.rowStart[row + 1]; ++at) {
        reduced_[linear_.indices[at]] -= change * coefficients_[at];
    }
    capacityPrices_.push_back(linear_.multipliers[row] + change);
    return change * limits_[row];
}

// For x in {0, 1} and a pair of reduced worth v, with s between 0 and v:
//     v·x(i)·x(j) ≤ s·x(i) + (v − s)·x(j)  when v > 0,  and  ≤ s·(x(i) + x(j) − 1)  otherwise.
double Relaxation::evaluate() {
    reduced_ = objective_;
    capacityPrices_.clear();
    double constant = 0;
    double magnitude = 0;
    for (int row = 0; row < linear_.rowCount(); ++row) {
        const double multiplier = linear_.multipliers[row];
        if (multiplier == 0) continue;
        constant += multiplier * limits_[row];
        magnitude += std::abs(multiplier * limits_[row]);
        for (int at = linear_.rowStart[row]; at < linear_.rowStart[row + 1]; ++at) {
            reduced_[linear_.indices[at]] -= multiplier * coefficients_[at];
            magnitude += std::abs(multiplier * coefficients_[at]);
        }
    }
    shares_.resize(linear_.pairCount);
    for (int pair = 0; pair < linear_.pairCount; ++pair) {
        const double worth = reduced_[linear_.pairsFrom + pair];
        const double onFirst = linear_.onFirst[pair];
        const double onSecond = linear_.onSecond[pair];
        const double ifGain = std::min(std::max((worth + onFirst - onSecond) / 2, 0.0), worth);
        const double ifLoss = std::min(std::max(onFirst + onSecond - linear_.onBoth[pair], worth), 0.0);
        const double share = worth > 0 ? ifGain : ifLoss;
        shares_[pair] = share;
        reduced_[linear_.firsts[pair]] += share;
        reduced_[linear_.seconds[pair]] += worth > 0 ? worth - share : share;
        constant -= std::min(share, 0.0);
        magnitude += 3 * std::abs(worth) + std::abs(objective_[linear_.pairsFrom + pair]);
    }
    for (int row = 0; row < std::ssize(constraintOfRow_); ++row) {
        if (!node_.constraints[constraintOfRow_[row]].isCapacity()) continue;
        const double change = repriceCapacity(row);
        constant += change;
        magnitude += std::abs(change);
    }
    for (int column = 0; column < node_.columnCount(); ++column) {
        constant += std::max(reduced_[column], 0.0);
        magnitude += std::abs(reduced_[column]) + 2 * std::abs(objective_[column]);
    }

    double settled = -program_.priceOf(node_.cost, node_.size);
    double settledMagnitude = 3 * std::abs(settled);
    for (int stage = 0; stage < program_.stageCount(); ++stage) {
        const double part = program_.weightOf(stage) * static_cast<double>(node_.benefits[stage]);
        settled += part;
        settledMagnitude += std::abs(part);
    }
    // No sum has more terms than these, and each term adds one rounding of 2^−53 of the terms' magnitudes.
    const double terms = static_cast<double>(objective_.size() + limits_.size()) + 16;
    rounding_ = 0x1p-52 * (terms * magnitude + (program_.stageCount() + 2) * settledMagnitude);
    return settled + constant + rounding_;
}

void Relaxation::startCold() {
    static_cast<void>(evaluate());
    for (int row = 0; row < std::ssize(constraintOfRow_); ++row) {
        if (node_.constraints[constraintOfRow_[row]].kind != Node::Constraint::Kind::Cover) continue;
        const double worth = reduced_[linear_.indices[linear_.rowStart[row]]];
        linear_.multipliers[row] = static_cast<float>(std::max(worth * firstCoverShare, 0.0));
    }
    static_cast<void>(evaluate());
    auto price = capacityPrices_.begin();
    for (int row = 0; row < std::ssize(constraintOfRow_); ++row) {
        if (node_.constraints[constraintOfRow_[row]].isCapacity())
            linear_.multipliers[row] = static_cast<float>(*price++);
    }
}

double Relaxation::tighten(const Control& control) {
    linear_.iterate(iterationsPerTightening, control);
    store();
    return evaluate();
}

// Forcing a column costs its own reduced worth and, at each partner, the lesser of two evils: the pair's
// slack, or turning the partner against its own reduced worth.
int Relaxation::fix(double slack, std::vector<Fixing>& fixings) const {
    const int count = node_.columnCount();
    std::vector<double> fallIfIn(count);
    std::vector<double> fallIfOut(count);
    const auto above = [&](int column) { return std::max(reduced_[column], 0.0); };
    const auto below = [&](int column) { return std::max(-reduced_[column], 0.0); };
    for (int pair = 0; pair < linear_.pairCount; ++pair) {
        const int first = linear_.firsts[pair];
        const int second = linear_.seconds[pair];
        const double worth = reduced_[linear_.pairsFrom + pair];
        const double held = std::abs(shares_[pair]);
        const double rest = std::abs(worth) - held;
        if (worth > 0) {
            fallIfIn[first] += std::min(held, below(second));
            fallIfOut[first] += std::min(rest, above(second));
            fallIfIn[second] += std::min(rest, below(first));
            fallIfOut[second] += std::min(held, above(first));
        } else {
            fallIfIn[first] += std::min(rest, above(second));
            fallIfOut[first] += std::min(held, below(second));
            fallIfIn[second] += std::min(rest, above(first));
            fallIfOut[second] += std::min(held, below(first));
        }
    }
    for (int column = 0; column < count; ++column) {
        fallIfIn[column] += below(column);
        fallIfOut[column] += above(column);
    }
    // A site's later stages must follow it in, and its earlier ones out. Pairs never join two stages.
    const auto isSameItem = [&](int column) {
        return node_.columns[column].variable.item == node_.columns[column + 1].variable.item;
    };
    for (int column = count - 2; column >= 0; --column) {
        if (isSameItem(column)) fallIfIn[column] += fallIfIn[column + 1];
    }
    for (int column = 0; column + 1 < count; ++column) {
        if (isSameItem(column)) fallIfOut[column + 1] += fallIfOut[column];
    }

    fixings.assign(count, Fixing::Open);
    const double limit = slack + 2 * rounding_;
    int fixed = 0;
    for (int column = 0; column < count; ++column) {
        if (fallIfIn[column] > limit && fallIfOut[column] > limit) return -1;
        if (fallIfIn[column] <= limit && fallIfOut[column] <= limit) continue;
        fixings[column] = fallIfIn[column] > limit ? Fixing::Out : Fixing::In;
        ++fixed;
    }
    return fixed;
}

int Relaxation::mostDoubtfulColumn() const {
    std::vector<double> doubt(node_.columnCount());
    for (int index = 0; index < linear_.pairCount; ++index) {
        const Node::Pair& pair = node_.pairs[index];
        const double overrated = objective_[linear_.pairsFrom + index] *
                                 (pair.value - linear_.values[pair.first] * linear_.values[pair.second]);
        doubt[pair.first] += overrated;
        doubt[pair.second] += overrated;
    }
    for (int column = 0; column < node_.columnCount(); ++column) {
        const double value = linear_.values[column];
        // Where no pair is overrated, a column that is only partly in is the one to settle.
        doubt[column] =
            std::max(doubt[column], 0.0) + 0.1 * (value * (1 - value) + 1e-4) * linear_.masses[column];
    }
    return static_cast<int>(std::ranges::max_element(doubt) - doubt.begin());
}

std::int64_t Relaxation::cost() const {
    const std::int64_t pass =
        2 * std::ssize(objective_) + std::ssize(coefficients_) + 6 * std::ssize(limits_) + 50;
    return (iterationsPerTightening + 10) * pass;
}

}  // namespace waypost::constrained
