#pragma once

#include <waypost/control.h>

#include <vector>

namespace waypost::constrained {

/// Maximise objective · values over columns x in [0, 1] and pairs y ≥ 0, subject to sparse rows and, for each
/// pair, y ≤ x(first), y ≤ x(second) and y ≥ x(first) + x(second) − 1.
///
/// It is solved roughly, by the primal-dual hybrid gradient method with Halpern's anchoring and reflection,
/// restarted at every call. The steps are Pock and Chambolle's diagonal ones for the program as scaled by
/// its present values and multipliers, so idle rows and columns do not slow the others down.
struct LinearProgram {
    LinearProgram(int columns, int pairs);

    /// Closes the row whose terms have been appended to `indices`.
    void endRow(float multiplier, bool isEquation);

    [[nodiscard]] int rowCount() const { return static_cast<int>(multipliers.size()); }

    void iterate(int iterations, const Control& control);

    int columnCount;
    int pairCount;
    int pairsFrom;  ///< Where the pairs begin among the values. Both parts are padded to whole vectors.

    std::vector<float> objective;
    std::vector<float> values;
    std::vector<float> masses;  ///< For each value, the size of the objective and the prices that bear on it.

    std::vector<int> firsts;
    std::vector<int> seconds;
    std::vector<float> onFirst;
    std::vector<float> onSecond;
    std::vector<float> onBoth;

    std::vector<int> rowStart{0};
    std::vector<int> indices;
    std::vector<float> coefficients;
    std::vector<float> limits;
    std::vector<float> floors;  ///< Of each multiplier: zero, or minus infinity for an equation.
    std::vector<float> multipliers;
};

}  // namespace waypost::constrained
