#include "ui/plan/question_scale.h"

#include "planning/questions.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost::ui {
namespace {

/// How far the scale of a penalty or a margin goes past its outermost breakpoints, as a ratio.
constexpr double overshoot = 1.6;

/// The sizes that rules leave without an answer at either end get no more of the scale than this.
constexpr double widestRuledOut = 0.06;

/// The costs of the candidates that have one.
std::vector<double> candidateCosts(const Problem& problem) {
    std::vector<double> costs;
    for (const int site : problem.sitesWith(Status::Candidate)) {
        if (const Amount cost = problem.site(site).cost.value_or(0)) costs.push_back(problem.costValue(cost));
    }
    return costs;
}

double costOfAllAllowed(const Problem& problem) {
    Amount total = 0;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (problem.site(site).status != Status::Excluded) total += problem.site(site).cost.value_or(0);
    }
    return problem.costValue(total);
}

/// The stretch between two neighbours of a rising list that holds `value`, or the nearest one.
std::size_t stretchAt(const std::vector<double>& rising, double value) {
    return std::upper_bound(rising.begin() + 1, rising.end() - 1, value) - rising.begin() - 1;
}

}  // namespace

QuestionScale::QuestionScale(const Results& results, Question::Kind kind)
    : kind_(kind), regimes_(needsCosts(kind) ? results.marginRegimes : results.regimes) {
    if (!regimes_) return;
    const Problem& problem = *results.problem;
    for (const Regime& regime : regimes_->list) {
        if (kind == Question::Kind::Size) {
            breakpoints_.push_back(regime.k);
        } else if (kind == Question::Kind::Budget) {
            breakpoints_.push_back(problem.costValue(regime.cost));
        } else if (regime.from > 0) {
            breakpoints_.push_back(regime.from);
        }
    }
    std::ranges::sort(breakpoints_);
    if (breakpoints_.empty()) return;

    if (kind == Question::Kind::Size) {
        unit_ = 1;
        spreadKnots(problem.smallestSize(), problem.largestSize(), problem.hasRules() ? widestRuledOut : 1);
    } else if (kind == Question::Kind::Budget) {
        std::vector<double> costs = candidateCosts(problem);
        if (costs.empty()) return;
        const auto middle = costs.begin() + std::ssize(costs) / 2;
        std::ranges::nth_element(costs, middle);
        unit_ = *middle;
        spreadKnots(breakpoints_.front(), costOfAllAllowed(problem));
    } else {
        spreadKnots(breakpoints_.front() / overshoot, breakpoints_.back() * overshoot);
    }
}

void QuestionScale::spreadKnots(double lowest, double highest, double widestEnd) {
    knots_ = {lowest};
    for (const double value : breakpoints_) {
        if (value > knots_.back()) knots_.push_back(value);
    }
    if (highest > knots_.back()) knots_.push_back(highest);
    if (isEmpty()) return;

    const double span = logarithm(knots_.back()) - logarithm(knots_.front());
    const double narrowest = std::min(1.0 / 250, 0.4 / static_cast<double>(knots_.size()));
    positions_ = {0};
    for (std::size_t knot = 1; knot < knots_.size(); ++knot) {
        const double width = (logarithm(knots_[knot]) - logarithm(knots_[knot - 1])) / span;
        const bool isEnd = knots_[knot] <= breakpoints_.front() || knots_[knot - 1] >= breakpoints_.back();
        positions_.push_back(positions_.back() + std::clamp(width, narrowest, isEnd ? widestEnd : 1));
    }
    const double total = positions_.back();
    for (double& position : positions_) position /= total;
}

double QuestionScale::logarithm(double value) const {
    return std::log(value + unit_);
}

double QuestionScale::positionOf(double value) const {
    if (isEmpty() || value <= knots_.front()) return 0;
    if (value >= knots_.back()) return 1;
    const std::size_t at = stretchAt(knots_, value);
    const double width = logarithm(knots_[at + 1]) - logarithm(knots_[at]);
    const double share = width > 0 ? (logarithm(value) - logarithm(knots_[at])) / width : 0;
    return std::lerp(positions_[at], positions_[at + 1], share);
}

double QuestionScale::valueAt(double position) const {
    if (isEmpty()) return 0;
    const std::size_t at = stretchAt(positions_, position);
    const double low = knots_[at];
    const double high = knots_[at + 1];
    const double share =
        std::clamp((position - positions_[at]) / (positions_[at + 1] - positions_[at]), 0.0, 1.0);
    const auto between = [&](double part) {
        return std::exp(std::lerp(logarithm(low), logarithm(high), part)) - unit_;
    };

    if (kind_ == Question::Kind::Size) return std::max(low, std::round(between(share)));
    if (kind_ == Question::Kind::Budget && (share == 0 || share == 1)) return share == 0 ? low : high;
    return roundedBetween(between(std::clamp(share, 0.001, 0.999)), 3, low, high);
}

std::vector<double> QuestionScale::landmarks() const {
    std::vector<double> values;
    if (isEmpty()) return values;
    if (knots_.front() == 0) values.push_back(0);
    const double lowest = std::max(knots_.front(), unit_);
    for (const double digit : {1.0, 5.0, 2.0, 3.0}) {
        for (auto power = static_cast<int>(std::floor(std::log10(lowest)));; ++power) {
            const double value = digit * std::pow(10.0, power);
            if (value > knots_.back()) break;
            if (value >= lowest) values.push_back(value);
        }
    }
    return values;
}

double QuestionScale::stepped(double value, int steps) const {
    if (isEmpty()) return value;
    if (kind_ == Question::Kind::Size) return std::clamp(value + steps, knots_.front(), knots_.back());
    if (kind_ == Question::Kind::Budget) {
        for (int step = 0; step < std::abs(steps); ++step) value = steppedBudget(value, steps > 0);
        return value;
    }
    const int index = regimes_->indexAt(value);
    const int towardsMoreSites = kind_ == Question::Kind::Margin ? steps : -steps;
    const int target = std::clamp(index + towardsMoreSites, 0, static_cast<int>(regimes_->list.size()) - 1);
    return target == index ? value : valueInside(regimes_->list[target]);
}

/// To the next regime's cost, unless that is a leap.
double QuestionScale::steppedBudget(double budget, bool up) const {
    if (up ? budget >= knots_.back() : budget <= knots_.front()) return budget;
    if (budget < knots_.front() || budget > knots_.back()) return up ? knots_.front() : knots_.back();
    const double knot =
        up ? *std::ranges::upper_bound(knots_, budget) : *std::prev(std::ranges::lower_bound(knots_, budget));
    const double stride = std::max(unit_, budget / 10);
    if (std::abs(knot - budget) <= 1.5 * stride) return knot;
    return roundedBetween(up ? budget + stride : budget - stride, 2, std::min(budget, knot),
                          std::max(budget, knot));
}

}  // namespace waypost::ui
