#include "solve/constrained/primal_dual.h"

#include "solve/core/lanes.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace waypost::constrained {
namespace {

/// A value is scaled as if it were this much greater, so that one at zero can still move.
constexpr float leastScale = 0.1F;

// A multiplier is scaled by its size plus a share of the mass that it could come to bear.
constexpr float rowShare = 0.5F;
constexpr float anchorShare = 0.1F;
constexpr float pairShare = 0.5F;
constexpr float bothShare = 0.1F;
constexpr float productShare = 0.3F;

/// The multipliers' steps against the values'.
constexpr float balance = 1.5F;

/// The next iterate, from a step's result, its start and the anchor.
struct Mix {
    float result;
    float start;
    float anchor;

    template <class Number>
    [[nodiscard, gnu::always_inline]] Number operator()(Number stepped, Number before, Number first) const {
        return result * stepped + start * before + anchor * first;
    }
};

/// One family of unknowns, with its steps and the anchor of this run.
struct Unknowns {
    explicit Unknowns(std::vector<float>& now) : current(now.data()), anchors(now), steps(now.size()) {}

    float* current;
    std::vector<float> anchors;
    std::vector<float> steps;
};

struct Run {
    explicit Run(LinearProgram& linear)
        : values(linear.values),
          onFirst(linear.onFirst),
          onSecond(linear.onSecond),
          onBoth(linear.onBoth),
          multipliers(linear.multipliers),
          ahead(linear.values.size()),
          gradient(linear.objective),
          spread(static_cast<std::size_t>(linear.pairsFrom) * copies) {}

    /// Neighbouring pairs share an end, and adding to one place in turn would make each wait for the last.
    static constexpr int copies = 4;

    Unknowns values;
    Unknowns onFirst;
    Unknowns onSecond;
    Unknowns onBoth;
    Unknowns multipliers;
    std::vector<float> ahead;  ///< The values, extrapolated.
    std::vector<float> gradient;
    std::vector<float> spread;  ///< The pairs' part of the columns' gradient, in several copies.
};

/// Fills in the gradient and the masses, and returns how many rows each value is in.
std::vector<float> weigh(LinearProgram& linear, Run& run) {
    std::vector<float>& masses = linear.masses;
    std::vector<float> rowCounts(linear.values.size(), 1);
    masses.resize(linear.values.size());
    std::ranges::transform(linear.objective, masses.begin(), [](float worth) { return std::abs(worth); });
    for (int row = 0; row < linear.rowCount(); ++row) {
        const float multiplier = linear.multipliers[row];
        for (int at = linear.rowStart[row]; at < linear.rowStart[row + 1]; ++at) {
            const float price = multiplier * linear.coefficients[at];
            run.gradient[linear.indices[at]] -= price;
            masses[linear.indices[at]] += std::abs(price);
            rowCounts[linear.indices[at]] += 1;
        }
    }
    for (int pair = 0; pair < linear.pairCount; ++pair) {
        const float both = linear.onBoth[pair];
        run.gradient[linear.pairsFrom + pair] += both - linear.onFirst[pair] - linear.onSecond[pair];
        run.gradient[linear.firsts[pair]] += linear.onFirst[pair] - both;
        run.gradient[linear.seconds[pair]] += linear.onSecond[pair] - both;
        masses[linear.firsts[pair]] += linear.onFirst[pair] + both;
        masses[linear.seconds[pair]] += linear.onSecond[pair] + both;
    }
    return rowCounts;
}

// With a scale d for each value and s for each row, steps of d / Σ s·|a| and s / Σ d·|a| always converge.
void chooseSteps(LinearProgram& linear, Run& run) {
    const std::vector<float> rowCounts = weigh(linear, run);
    const std::vector<float>& masses = linear.masses;
    float totalMass = 0;
    for (int column = 0; column < linear.columnCount; ++column) totalMass += masses[column];
    const float leastMass = totalMass > 0 ? 1e-3F * totalMass / static_cast<float>(linear.columnCount) : 1;

    const auto scaleOf = [&](int index) { return linear.values[index] + leastScale; };
    std::vector<float>& loads = run.values.steps;
    for (int row = 0; row < linear.rowCount(); ++row) {
        const bool isProduct = linear.indices[linear.rowStart[row]] >= linear.pairsFrom;
        float length = std::numeric_limits<float>::min();
        float mass = 0;
        for (int at = linear.rowStart[row]; at < linear.rowStart[row + 1]; ++at) {
            const int index = linear.indices[at];
            length += scaleOf(index) * std::abs(linear.coefficients[at]);
            const float share = index >= linear.pairsFrom || !isProduct ? 1 : anchorShare;
            const float least = index >= linear.pairsFrom ? 0 : leastMass;
            mass += share * scaleOf(index) * (masses[index] + least) / rowCounts[index];
        }
        const float scale = std::abs(linear.multipliers[row]) + rowShare * mass / length;
        run.multipliers.steps[row] = length > 1e-9F ? balance * scale / length : 0;
        if (length <= 1e-9F) continue;
        for (int at = linear.rowStart[row]; at < linear.rowStart[row + 1]; ++at) {
            loads[linear.indices[at]] += scale * std::abs(linear.coefficients[at]);
        }
    }
    for (int pair = 0; pair < linear.pairCount; ++pair) {
        const int own = linear.pairsFrom + pair;
        const int first = linear.firsts[pair];
        const int second = linear.seconds[pair];
        const float mass = std::abs(linear.objective[own]) + productShare * loads[own];
        const float firstScale = linear.onFirst[pair] + pairShare * mass;
        const float secondScale = linear.onSecond[pair] + pairShare * mass;
        const float bothScale = linear.onBoth[pair] + bothShare * mass;
        run.onFirst.steps[pair] = balance * firstScale / (scaleOf(own) + scaleOf(first));
        run.onSecond.steps[pair] = balance * secondScale / (scaleOf(own) + scaleOf(second));
        run.onBoth.steps[pair] = balance * bothScale / (scaleOf(own) + scaleOf(first) + scaleOf(second));
        loads[own] += firstScale + secondScale + bothScale;
        loads[first] += firstScale + bothScale;
        loads[second] += secondScale + bothScale;
    }
    for (int index = 0; index < std::ssize(loads); ++index) {
        linear.masses[index] += leastMass;
        loads[index] = scaleOf(index) / (balance * (loads[index] + 1e-3F * leastMass));
    }
}

[[gnu::always_inline]] inline Lanes gatherLanes(const float* from, const int* at) {
    return Lanes{from[at[0]], from[at[1]], from[at[2]], from[at[3]],
                 from[at[4]], from[at[5]], from[at[6]], from[at[7]]};
}

[[gnu::always_inline]] inline Lanes stepLanes(Unknowns& unknowns, int at, Lanes slope, float ceiling, Mix mix,
                                              Lanes* stepped = nullptr) {
    const Lanes before = loadLanes(unknowns.current + at);
    const Lanes moved =
        lesser(greater(before + loadLanes(unknowns.steps.data() + at) * slope, zeros), ceiling * ones);
    const Lanes after = mix(moved, before, loadLanes(unknowns.anchors.data() + at));
    storeLanes(unknowns.current + at, after);
    if (stepped) *stepped = 2 * moved - before;
    return after;
}

WAYPOST_FOR_EACH_PROCESSOR
void stepColumnsAndPairs(const LinearProgram& linear, Run& run, Mix mix) {
    constexpr float noCeiling = 1e30F;
    float* const ahead = run.ahead.data();
    float* const gradient = run.gradient.data();
    float* const spread = run.spread.data();
    Lanes extrapolated;
    for (int at = 0; at < linear.pairsFrom; at += laneCount) {
        stepLanes(run.values, at, loadLanes(gradient + at), 1, mix, &extrapolated);
        storeLanes(ahead + at, extrapolated);
    }
    std::ranges::fill(run.spread, 0.0F);
    for (int pair = 0; pair < linear.pairCount; pair += laneCount) {
        const int at = linear.pairsFrom + pair;
        const int* const firsts = linear.firsts.data() + pair;
        const int* const seconds = linear.seconds.data() + pair;
        stepLanes(run.values, at, loadLanes(gradient + at), 2, mix, &extrapolated);
        storeLanes(ahead + at, extrapolated);
        const Lanes first = gatherLanes(ahead, firsts);
        const Lanes second = gatherLanes(ahead, seconds);
        const Lanes onFirst = stepLanes(run.onFirst, pair, extrapolated - first, noCeiling, mix);
        const Lanes onSecond = stepLanes(run.onSecond, pair, extrapolated - second, noCeiling, mix);
        const Lanes onBoth = stepLanes(run.onBoth, pair, first + second - 1 - extrapolated, noCeiling, mix);
        storeLanes(gradient + at, loadLanes(linear.objective.data() + at) + onBoth - onFirst - onSecond);
        const Lanes toFirst = onFirst - onBoth;
        const Lanes toSecond = onSecond - onBoth;
#pragma GCC unroll 8
        for (int lane = 0; lane < laneCount; ++lane) {
            spread[firsts[lane] * Run::copies + lane % Run::copies] += toFirst[lane];
            spread[seconds[lane] * Run::copies + lane % Run::copies] += toSecond[lane];
        }
    }
    for (int column = 0; column < linear.columnCount; ++column) {
        const float* const parts = spread + column * Run::copies;
        gradient[column] = linear.objective[column] + ((parts[0] + parts[1]) + (parts[2] + parts[3]));
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void stepRows(const LinearProgram& linear, Run& run, Mix mix) {
    const int* const indices = linear.indices.data();
    const float* const coefficients = linear.coefficients.data();
    const float* const ahead = run.ahead.data();
    float* const gradient = run.gradient.data();
    const int rowCount = linear.rowCount();
    for (int row = 0; row < rowCount; ++row) {
        const int begin = linear.rowStart[row];
        const int end = linear.rowStart[row + 1];
        float excess = -linear.limits[row];
        int at = begin;
        if (end - begin >= 2 * laneCount) {
            Lanes sum = zeros;
            for (; at + laneCount <= end; at += laneCount)
                sum += loadLanes(coefficients + at) * gatherLanes(ahead, indices + at);
            excess += sumOf(sum);
        }
        for (; at < end; ++at) excess += coefficients[at] * ahead[indices[at]];
        float& multiplier = run.multipliers.current[row];
        const float moved = std::max(linear.floors[row], multiplier + run.multipliers.steps[row] * excess);
        const float price = multiplier = mix(moved, multiplier, run.multipliers.anchors[row]);
        if (price == 0) continue;
        for (at = begin; at < end; ++at) gradient[indices[at]] -= price * coefficients[at];
    }
}

}  // namespace

LinearProgram::LinearProgram(int columns, int pairs)
    : columnCount(columns),
      pairCount(pairs),
      pairsFrom(paddedCount(columns)),
      values(pairsFrom + paddedCount(pairs)),
      firsts(paddedCount(pairs)),
      seconds(firsts),
      onFirst(firsts.size()),
      onSecond(onFirst),
      onBoth(onFirst) {}

void LinearProgram::endRow(float multiplier, bool isEquation) {
    rowStart.push_back(static_cast<int>(indices.size()));
    floors.push_back(isEquation ? -std::numeric_limits<float>::infinity() : 0);
    multipliers.push_back(multiplier);
}

void LinearProgram::iterate(int iterations, const Control& control) {
    constexpr std::size_t quickToIterate = 20'000;
    Run run(*this);
    chooseSteps(*this, run);
    for (int done = 1; done <= iterations; ++done) {
        if (values.size() > quickToIterate && control.shouldStop()) iterations = done;
        // The last step is a plain one, which leaves everything within its range.
        const float pull = 1 / static_cast<float>(done + 1);
        const Mix mix = done < iterations ? Mix{2 * (1 - pull), pull - 1, pull} : Mix{1, 0, 0};
        stepColumnsAndPairs(*this, run, mix);
        stepRows(*this, run, mix);
    }
}

}  // namespace waypost::constrained
