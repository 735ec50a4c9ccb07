#include "solve/search/node_bound.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace waypost {
namespace {

constexpr int stepsPerTightening = 4;
constexpr float splitStep = 2.0F;
constexpr float strideFactor = 0.7F;
constexpr float multiplierGrowth = 1.2F;
constexpr float multiplierDecay = 0.5F;
constexpr float firstMultiplierStep = 0.05F;
constexpr float leastMultiplierStep = 0.01F;
constexpr float reachFloor = 0.1F;

}  // namespace

void NodeBound::attach(Node& node, const Subproblem& subproblem) {
    node_ = &node;
    room_ = static_cast<double>(goal_.capacity - node.weight);
    fresh_ = true;
    for (std::vector<float>* values :
         {&bonuses_, &loads_, &strides_, &reach_, &scratch_, &fallIfIn_, &fallIfOut_}) {
        values->assign(paddedCount(node.size()), 0.0F);
    }
    ahead_ = node.warm.relaxation;
    leads_.resize(node.size());
    values_.resize(node.size());
    exactWeights_.clear();
    for (const int site : node.sites) exactWeights_.push_back(static_cast<double>(subproblem.weight[site]));
}

void NodeBound::startCold() {
    const double total = std::accumulate(exactWeights_.begin(), exactWeights_.end(), 0.0);
    const double fill = goal_.kind == Goal::Kind::Priced || total == 0 ? 0.5 : std::min(1.0, room_ / total);
    std::fill_n(node_->warm.relaxation.begin(), node_->size(), static_cast<float>(fill));
    ahead_ = node_->warm.relaxation;
    node_->warm.price = static_cast<float>(goal_.price.value());
}

void NodeBound::moveMultipliers() {
    const int size = node_->size();
    WarmStart& warm = node_->warm;
    measurePairs(node_->pairs(), warm.relaxation.data(), reach_.data(), scratch_.data());
    const float meanReach = std::accumulate(reach_.begin(), reach_.end(), 0.0F) / static_cast<float>(size);
    const float totalWeight =
        std::max(1.0F, std::accumulate(node_->weights.begin(), node_->weights.end(), 0.0F));
    const auto room = static_cast<float>(room_);
    const bool hasRows = goal_.kind != Goal::Kind::Priced;
    for (int site = 0; site < size; ++site) {
        const float reach = reach_[site] + reachFloor * meanReach + 1e-3F;
        const float spare = room - node_->weights[site];
        strides_[site] = strideFactor / (splitStep * reach);
        if (hasRows) {
            const float excess = scratch_[site] - spare * warm.relaxation[site];
            float& step = warm.multiplierSteps[site];
            const float unit = reach / totalWeight;
            if (step == 0) step = firstMultiplierStep * unit;
            if (fresh_) step = std::copysign(std::max(std::abs(step), leastMultiplierStep * unit), step);
            if (std::abs(excess) > 1e-4F * room) {
                step *= excess * step > 0 ? multiplierGrowth : -multiplierDecay;
                step = std::clamp(step, -unit, unit);
                warm.multipliers[site] += step;
                if (goal_.kind == Goal::Kind::AtMost && warm.multipliers[site] < 0) {
                    warm.multipliers[site] = 0;
                    step /= multiplierGrowth;
                }
            }
        }
        bonuses_[site] =
            static_cast<float>(node_->bonus[site]) + warm.multipliers[site] * spare - warm.pricePerSite;
    }
    linkMagnitude_ = static_cast<double>(meanReach) * size;
    fresh_ = false;
}

// Projects onto the capacity by Newton's method on the price, kept inside a shrinking bracket.
void NodeBound::moveRelaxation() {
    WarmStart& warm = node_->warm;
    const RelaxationStep step{node_->size(), bonuses_.data(), loads_.data(), node_->weights.data(),
                              strides_.data()};
    const auto room = static_cast<float>(room_);
    float low = -std::numeric_limits<float>::infinity();
    float high = std::numeric_limits<float>::infinity();
    float leap = 0.01F * std::abs(warm.price) + 1e-6F;
    for (int attempt = 0; attempt < 30; ++attempt) {
        const WeightResponse response =
            stepRelaxation(step, warm.price, warm.relaxation.data(), scratch_.data());
        const float excess = response.weight - room;
        if (goal_.kind == Goal::Kind::Priced || std::abs(excess) < 1e-3F * room) break;
        if (goal_.kind == Goal::Kind::AtMost && excess < 0 && warm.price == 0) break;
        (excess > 0 ? low : high) = warm.price;
        float next =
            warm.price + (response.slope > 0 ? excess / response.slope : std::copysign(leap *= 4, excess));
        if (next <= low || next >= high) next = (low + high) / 2;
        if (!std::isfinite(next)) break;
        warm.price = goal_.kind == Goal::Kind::AtMost ? std::max(next, 0.0F) : next;
    }
    for (int site = 0; site < node_->size(); ++site)
        ahead_[site] = 2 * scratch_[site] - warm.relaxation[site];
    warm.relaxation.swap(scratch_);
}

Selection::Prices NodeBound::select(CountRange counts) {
    return selection_.solve(goal_, values_, exactWeights_, room_, counts, prices_.perWeight);
}

double NodeBound::evaluate(double constant) {
    const int size = node_->size();
    double multiplierSum = 0;
    double weightSum = 0;
    double loadSum = 0;
    double magnitude = 0;
    for (int site = 0; site < size; ++site) {
        const auto bonus = static_cast<double>(node_->bonus[site]);
        const double multiplier = node_->warm.multipliers[site];
        values_[site] = bonus + multiplier * (room_ - exactWeights_[site]) + loads_[site];
        multiplierSum += std::abs(multiplier);
        weightSum += exactWeights_[site];
        loadSum += loads_[site];
        magnitude += std::abs(bonus) + std::abs(values_[site]);
    }

    prices_ = select(node_->counts);
    if (goal_.kind == Goal::Kind::AtMost) node_->warm.pricePerSite = static_cast<float>(prices_.perSite);
    for (int site = 0; site < size; ++site) {
        leads_[site] = values_[site] - prices_.perWeight * exactWeights_[site] - prices_.perSite;
    }
    const double rise = constant + prices_.bound;
    magnitude += prices_.perWeight * (std::abs(room_) + weightSum) + std::abs(prices_.perSite);

    // A pair's worth takes a few roundings of 2^−24; a sum takes one for each term, of the terms' magnitudes.
    const double worthError = 8 * 0x1p-24 * (linkMagnitude_ + 2 * multiplierSum * weightSum);
    const double sumError = (size + 16) * (0x1p-23 * (loadSum + 5 * constant) + 0x1p-50 * magnitude);
    rounding_ = worthError + sumError;
    return static_cast<double>(node_->benefit) + (rise + rounding_);
}

double NodeBound::tighten() {
    moveMultipliers();
    float constant = 0;
    for (int step = 0; step < stepsPerTightening; ++step) {
        constant = shiftSplits(node_->pairs(), ahead_.data(), splitStep, loads_.data());
        moveRelaxation();
    }
    return evaluate(constant);
}

int NodeBound::decide(double slack, std::vector<Decision>& decisions) {
    const int size = node_->size();
    for (int site = 0; site < size; ++site) scratch_[site] = static_cast<float>(leads_[site]);
    probePairs(node_->pairs(), scratch_.data(), fallIfIn_.data(), fallIfOut_.data());

    decisions.assign(size, Decision::Open);
    const double limit = (slack + rounding_) * (1 + (size + 16) * 0x1p-23);
    int decided = 0;
    for (int site = 0; site < size; ++site) {
        const bool cannotBeIn = std::max(-leads_[site], 0.0) + fallIfIn_[site] > limit;
        const bool cannotBeOut = std::max(leads_[site], 0.0) + fallIfOut_[site] > limit;
        if (cannotBeIn && cannotBeOut) return -1;
        if (!cannotBeIn && !cannotBeOut) continue;
        decisions[site] = cannotBeIn ? Decision::Out : Decision::In;
        ++decided;
    }
    return decided;
}

int NodeBound::mostDoubtfulSite() {
    const std::vector<float>& relaxation = node_->warm.relaxation;
    std::vector<float>& doubt = scratch_;
    measureDoubt(node_->pairs(), relaxation.data(), doubt.data());
    for (int site = 0; site < node_->size(); ++site) {
        // Where no pair is in doubt, a site that is only partly in is the one to settle.
        doubt[site] += 1e-3F * (reach_[site] * 1e-3F +
                                relaxation[site] * (1 - relaxation[site]) * (1 + std::abs(bonuses_[site])));
    }
    return static_cast<int>(std::max_element(doubt.begin(), doubt.begin() + node_->size()) - doubt.begin());
}

std::optional<int> NodeBound::countWorthBranchingOn(double fall) {
    const CountRange counts = node_->counts;
    const int below = static_cast<int>(prices_.count + 1e-6);
    if (goal_.kind != Goal::Kind::AtMost || below < std::max(counts.least, 1) || below >= counts.most) {
        return {};
    }
    if (below + 1 >= node_->size() || select({counts.least, below}).bound > prices_.bound - fall) return {};
    if (select({below + 1, counts.most}).bound > prices_.bound - fall) return {};
    return below;
}

std::int64_t NodeBound::cost() const {
    const std::int64_t size = node_->size();
    return (stepsPerTightening + 2) * (size * size / 12 + 6 * size + 50);
}

}  // namespace waypost
