#include "planning/questions.h"

#include <QString>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

/// A regime without sites is chosen only for a network without any: it shows the planner nothing.
const Regime& regimeNearest(const Regimes& regimes, int k) {
    return *std::ranges::min_element(regimes.list, {}, [k](const Regime& regime) {
        return std::pair{regime.k == 0 && k > 0, std::abs(regime.k - k)};
    });
}

}  // namespace

double roundedBetween(double value, int digits, double low, double high) {
    for (; digits < std::numeric_limits<double>::max_digits10; ++digits) {
        const double rounded = QString::number(value, 'g', digits).toDouble();
        if (low < rounded && rounded < high) return rounded;
    }
    return value;
}

double valueInside(const Regime& regime) {
    constexpr double openWidth = 2;
    const bool openAbove = std::isinf(regime.to);
    if (openAbove && regime.from <= 0) return 1;
    const double low = regime.from > 0 ? regime.from : regime.to / openWidth;
    const double high = openAbove ? regime.from * openWidth : regime.to;
    const double edge = std::pow(high / low, 0.2);  // A value near either end would read as the breakpoint.
    return roundedBetween(std::sqrt(low) * std::sqrt(high), 1, low * edge, high / edge);
}

std::vector<int> standoutRegimes(const Regimes& regimes) {
    constexpr double leastWidth = 1.1;  // No estimate of a penalty or a margin is better than that.
    constexpr double timesUsualWidth = 2;
    constexpr double edge = 0.05;
    constexpr std::size_t mostNamed = 3;

    std::vector<int> widest = regimes.preferred(static_cast<int>(regimes.list.size()));
    if (widest.empty()) return {};
    std::vector<double> widths;
    for (const Regime& regime : regimes.list) {
        if (regime.from > 0 && std::isfinite(regime.to)) widths.push_back(regime.to / regime.from);
    }
    std::ranges::sort(widths);
    // A few regimes say nothing of what is usual.
    const double usual = widths.size() < 5 ? 1 : widths[widths.size() / 2];
    const double least = std::max(leastWidth, std::pow(usual, timesUsualWidth));

    const Regime& first = regimes.list.front();
    const Regime& last = regimes.list.back();
    std::erase_if(widest, [&](int index) {
        const Regime& regime = regimes.list[index];
        const double share = static_cast<double>(regime.benefit - first.benefit) /
                             static_cast<double>(last.benefit - first.benefit);
        return regime.to / regime.from < least || share < edge || share > 1 - edge ||
               regime.k > (1 - 2 * edge) * last.k;
    });
    widest.resize(std::min(widest.size(), mostNamed));
    return widest;
}

Question openingQuestion(const Regimes& regimes) {
    if (!regimes.found) return {Question::Kind::Penalty, 0};
    const Regime& first = regimes.list.front();
    const Regime& last = regimes.list.back();
    if (regimes.list.size() < 3) {
        if (last.k - first.k <= 3) return {Question::Kind::Penalty, valueInside(last)};
        const int half = (first.k + last.k + 1) / 2;
        return {Question::Kind::Size, static_cast<double>(half)};
    }

    const auto merit = [&](const Regime& regime) {
        const double share = static_cast<double>(regime.benefit - first.benefit) /
                             static_cast<double>(last.benefit - first.benefit);
        const double offCentre = std::max(0.0, std::abs(share - 0.5) - 0.2);
        return std::pair{-offCentre, regime.to / regime.from};
    };
    const auto best = std::ranges::max_element(regimes.list.begin() + 1, regimes.list.end() - 1, {}, merit);
    return {Question::Kind::Penalty, valueInside(*best)};
}

Question questionFor(const Network& network, Question::Kind kind, const Results& results) {
    switch (kind) {
        case Question::Kind::Size: return {kind, static_cast<double>(network.size())};
        case Question::Kind::Budget: return {kind, results.problem->costValue(network.cost)};
        case Question::Kind::Penalty:
            return {kind, valueInside(regimeNearest(*results.regimes, network.size()))};
        case Question::Kind::Margin: break;
    }
    return {kind,
            results.marginRegimes ? valueInside(regimeNearest(*results.marginRegimes, network.size())) : 1};
}

}  // namespace waypost
