#include "solve/search/pair_kernels.h"

#include "solve/core/lanes.h"

#include <algorithm>

namespace waypost {
namespace {

/// One row of the triangle, read into locals so that stores through other pointers do not disturb it.
class PairRow {
public:
    [[gnu::always_inline]] PairRow(const PairView& pairs, int row)
        : splits(pairs.splits + triangleRow(row)),
          weight(pairs.weights[row]),
          benefits_(pairs.benefits + triangleRow(row)),
          weights_(pairs.weights),
          multipliers_(pairs.multipliers),
          multiplier_(pairs.multipliers[row]),
          row_(row) {}

    /// Zero from the diagonal on.
    [[nodiscard, gnu::always_inline]] Lanes worth(int column) const {
        const Lanes charged = loadLanes(benefits_ + column) - (multiplier_ * loadLanes(weights_ + column) +
                                                               weight * loadLanes(multipliers_ + column));
        return column + laneCount <= row_ ? charged : beforeDiagonal(column, charged);
    }

    [[nodiscard, gnu::always_inline]] Lanes beforeDiagonal(int column, Lanes lanes) const {
        return laneIndices < static_cast<float>(row_ - column) ? lanes : zeros;
    }

    float* const splits;
    const float weight;

private:
    const float* benefits_;
    const float* weights_;
    const float* multipliers_;
    float multiplier_;
    int row_;
};

/// The value y(i,j) that the relaxation gives a pair.
[[gnu::always_inline]] inline Lanes relaxedPair(Lanes worth, Lanes own, Lanes other) {
    return worth > 0 ? lesser(own, other) : greater(own + other - 1, zeros);
}

}  // namespace

WAYPOST_FOR_EACH_PROCESSOR
float shiftSplits(const PairView& pairs, const float* relaxation, float step, float* loads) {
    const PairView view = pairs;
    std::fill_n(loads, paddedCount(view.size), 0.0F);
    Lanes constant = zeros;
    // From the last row up, so that no row reads a load that was just stored on its own.
    for (int site = view.size - 1; site > 0; --site) {
        const PairRow row(view, site);
        const float own = relaxation[site];
        Lanes ownLoad = zeros;
        Lanes rowConstant = zeros;
        for (int column = 0; column < site; column += laneCount) {
            const Lanes worth = row.worth(column);
            const Lanes pull = loadLanes(relaxation + column) + (worth > 0 ? -own * ones : (own - 1) * ones);
            const Lanes split = lesser(greater(loadLanes(row.splits + column) + step * pull, zeros), ones);
            const Lanes held = split * worth;
            storeLanes(row.splits + column, split);
            addLanes(loads + column, worth > 0 ? worth - held : held);
            ownLoad += held;
            rowConstant -= lesser(held, zeros);
        }
        constant += rowConstant;
        const int band = site / laneCount * laneCount;
        addLanes(loads + band,
                 laneIndices == static_cast<float>(site - band) ? sumOf(ownLoad) * ones : zeros);
    }
    return sumOf(constant);
}

WAYPOST_FOR_EACH_PROCESSOR
void measurePairs(const PairView& pairs, const float* relaxation, float* reach, float* company) {
    const PairView view = pairs;
    std::fill_n(reach, paddedCount(view.size), 0.0F);
    std::fill_n(company, paddedCount(view.size), 0.0F);
    for (int site = view.size - 1; site > 0; --site) {
        const PairRow row(view, site);
        const Lanes own = relaxation[site] * ones;
        Lanes ownReach = zeros;
        Lanes ownCompany = zeros;
        for (int column = 0; column < site; column += laneCount) {
            const Lanes worth = row.worth(column);
            const Lanes magnitude = greater(worth, -worth);
            const Lanes together =
                row.beforeDiagonal(column, relaxedPair(worth, own, loadLanes(relaxation + column)));
            addLanes(reach + column, magnitude);
            addLanes(company + column, together * row.weight);
            ownReach += magnitude;
            ownCompany += together * loadLanes(view.weights + column);
        }
        reach[site] += sumOf(ownReach);
        company[site] += sumOf(ownCompany);
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void probePairs(const PairView& pairs, const float* leads, float* fallIfIn, float* fallIfOut) {
    const PairView view = pairs;
    std::fill_n(fallIfIn, paddedCount(view.size), 0.0F);
    std::fill_n(fallIfOut, paddedCount(view.size), 0.0F);
    for (int site = view.size - 1; site > 0; --site) {
        const PairRow row(view, site);
        const Lanes ownAbove = std::max(leads[site], 0.0F) * ones;
        const Lanes ownBelow = std::max(-leads[site], 0.0F) * ones;
        Lanes ownIn = zeros;
        Lanes ownOut = zeros;
        for (int column = 0; column < site; column += laneCount) {
            const Lanes worth = row.worth(column);
            const Lanes magnitude = greater(worth, -worth);
            const Lanes held = loadLanes(row.splits + column) * magnitude;
            const Lanes rest = magnitude - held;
            const Lanes above = greater(loadLanes(leads + column), zeros);
            const Lanes below = greater(-loadLanes(leads + column), zeros);
            ownIn += worth > 0 ? lesser(held, below) : lesser(rest, above);
            ownOut += worth > 0 ? lesser(rest, above) : lesser(held, below);
            addLanes(fallIfIn + column, lesser(rest, worth > 0 ? ownBelow : ownAbove));
            addLanes(fallIfOut + column, lesser(held, worth > 0 ? ownAbove : ownBelow));
        }
        fallIfIn[site] += sumOf(ownIn);
        fallIfOut[site] += sumOf(ownOut);
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void measureDoubt(const PairView& pairs, const float* relaxation, float* doubt) {
    const PairView view = pairs;
    std::fill_n(doubt, paddedCount(view.size), 0.0F);
    for (int site = view.size - 1; site > 0; --site) {
        const PairRow row(view, site);
        const Lanes own = relaxation[site] * ones;
        Lanes ownDoubt = zeros;
        for (int column = 0; column < site; column += laneCount) {
            const Lanes worth = row.worth(column);
            const Lanes other = loadLanes(relaxation + column);
            const Lanes overrated = worth * (relaxedPair(worth, own, other) - own * other);
            addLanes(doubt + column, overrated);
            ownDoubt += overrated;
        }
        doubt[site] += sumOf(ownDoubt);
    }
}

WAYPOST_FOR_EACH_PROCESSOR
WeightResponse stepRelaxation(const RelaxationStep& step, float price, const float* before, float* after) {
    Lanes weight = zeros;
    Lanes slope = zeros;
    for (int site = 0; site < step.size; site += laneCount) {
        const Lanes weights = loadLanes(step.weights + site);
        const Lanes strides = loadLanes(step.strides + site);
        const Lanes lead = loadLanes(step.bonuses + site) + loadLanes(step.loads + site) - price * weights;
        const Lanes moved = loadLanes(before + site) + strides * lead;
        const Lanes relaxation = lesser(greater(moved, zeros), ones);
        storeLanes(after + site, relaxation);
        weight += relaxation * weights;
        slope += relaxation == moved ? strides * weights * weights : zeros;
    }
    return {sumOf(weight), sumOf(slope)};
}

}  // namespace waypost
