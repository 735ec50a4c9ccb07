#include "solve/formula/ceilings.h"

#include "solve/core/parallel.h"
#include "solve/search/selection.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {
namespace {

constexpr double forRounding = 1 + 1e-11;

/// The fractional knapsack.
Selection::Prices bestFill(std::span<const double> values, std::span<const double> weights, double room,
                           double guess = 0) {
    if (std::ranges::count(weights, 1.0) < std::ssize(weights))
        return Selection().solve({Goal::Kind::AtMost}, values, weights, room, {}, guess);

    // Equal weights need no search for the price.
    const int most = static_cast<int>(std::min(std::ceil(room), static_cast<double>(values.size())));
    const Selection::Prices prices =
        Selection().solve({Goal::Kind::Priced}, values, weights, 0, {0, most}, 0);
    return {.perWeight = prices.perSite, .bound = prices.bound};
}

std::vector<double> ceilingsOfProduct(const LinkFormula& formula, std::span<const int> open,
                                      std::span<const double> weights, double room) {
    if (formula.hasLosses()) return std::vector<double>(open.size());
    std::vector<double> p;
    std::vector<double> q;
    for (const int site : open) {
        p.push_back(formula.p(site));
        q.push_back(formula.q(site));
    }
    const double mostP = bestFill(p, weights, room).bound * forRounding;
    const double mostQ = bestFill(q, weights, room).bound * forRounding;
    std::vector<double> ceilings;
    for (std::size_t index = 0; index < open.size(); ++index) {
        ceilings.push_back(std::max(0.0, p[index] * (mostQ - q[index]) + q[index] * (mostP - p[index])));
    }
    return ceilings;
}

/// For the open sites at the places from `begin` to `end`. Links to those from `firstShared` on count half.
std::vector<double> ceilingsOfRows(const LinkFormula& formula, std::span<const int> open,
                                   std::span<const double> weights, double room, int begin, int end,
                                   int firstShared, const Control& control) {
    // The first sites, enough to fill the room a few times, set a rate, and no link below it can be among the
    // best.
    std::size_t head = 0;
    for (double filled = 0; head < open.size() && filled < 4 * room; ++head) filled += weights[head];
    head = std::min(open.size(), head + 1);

    constexpr int rowsAtOnce = 64;
    const FormulaGroup group(formula, open);
    const auto count = static_cast<int>(open.size());
    std::vector<double> ceilings(end - begin);
    forEachInParallel((end - begin + rowsAtOnce - 1) / rowsAtOnce, threadCount(control), [&](int batch) {
        if (control.shouldStop()) return;
        std::vector<Amount> row;
        std::vector<double> strong;
        std::vector<double> theirWeights;
        double rate = 0;
        const int first = begin + batch * rowsAtOnce;
        for (int index = first; index < std::min(end, first + rowsAtOnce); ++index) {
            group.findLinks(open[index], row);
            for (Amount& link : std::span(row).subspan(firstShared)) link -= link >> 1;
            const double left = std::max(0.0, room - weights[index]);
            strong.assign(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(head));
            rate = bestFill(strong, weights.first(head), left, rate).perWeight;
            strong.clear();
            theirWeights.clear();
            for (int other = 0; other < count; ++other) {
                const double excess = static_cast<double>(row[other]) - rate * weights[other];
                if (excess <= 0) continue;
                strong.push_back(excess);
                theirWeights.push_back(weights[other]);
            }
            ceilings[index - begin] =
                (rate * left + bestFill(strong, theirWeights, left, rate).bound) * forRounding;
        }
    });
    if (control.shouldStop()) throw Stopped();
    return ceilings;
}

}  // namespace

std::vector<double> linkCeilings(const LinkFormula& formula, std::span<const int> open,
                                 std::span<const double> weights, double room, const Control& control) {
    if (formula.isProduct()) return ceilingsOfProduct(formula, open, weights, room);
    const auto count = static_cast<int>(open.size());
    return ceilingsOfRows(formula, open, weights, room, 0, count, count, control);
}

std::vector<double> outsiderCeilings(const LinkFormula& formula, std::span<const int> open,
                                     std::span<const double> weights, double room, int linkedCount,
                                     int wanted, const Control& control) {
    return ceilingsOfRows(formula, open, weights, room, linkedCount, linkedCount + wanted, linkedCount,
                          control);
}

}  // namespace waypost
