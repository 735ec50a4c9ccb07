#pragma once

#include "solve/search/effort.h"
#include "solve/semidefinite/dual_bound.h"
#include "solve/semidefinite/vector_kernels.h"

#include <vector>

namespace waypost {

/// All that is worth keeping of a relaxation, to go on with it or to start a child's.
struct VectorStart {
    std::vector<int> sites;  ///< The problem's number for each vector after the reference.
    int rank = 0;
    std::vector<float> vectors;
    std::vector<Triangle> triangles;
    std::vector<float> ofBalance;
    std::vector<float> ofLimits;
    double unit = 1;  ///< Of the multipliers.
};

/// The semidefinite relaxation of a SignProgram with triangle cuts, in low rank (Burer and Monteiro): each
/// sign becomes a unit vector of a few dozen floats, so no step needs an eigenvalue.
///
/// The rows are met by the method of multipliers, whose inner problem L-BFGS solves roughly. Nothing here has
/// to be accurate or to converge, since only DualBound makes a bound of it.
class VectorRelaxation {
public:
    /// `start` may be null, or from this node or one above it.
    VectorRelaxation(const SignProgram& program, const Subproblem& subproblem, const VectorStart* start);

    /// Moves the multipliers, exchanges slack triangles for violated ones, and descends.
    void advance(int steps, Effort& effort);

    /// Descends with the rows as they are, which brings the bound nearer to the estimate.
    void descend(int steps, Effort& effort);

    /// What the bound would be after a complete descent, roughly and from below.
    [[nodiscard]] double estimate() const { return program_.constant + program_.unit * lagrangian_; }

    [[nodiscard]] DualBound bound() const;

    /// How far an open site is in, from −1 to 1.
    [[nodiscard]] float leaning(int site) const { return vectors_[(site + 1) * shape_.rank]; }

    [[nodiscard]] VectorStart save() const;

private:
    /// Where a triangle's pairs are in a square matrix, and their signs.
    struct Cut {
        std::array<int, 3> places;
        std::array<float, 3> signs;
        float multiplier;
    };

    void startFrom(const VectorStart& start, const Subproblem& subproblem);
    void shake(float size);
    void addViolatedTriangles();
    void prepareCuts();

    /// The augmented Lagrangian, to be minimised. Fills in its gradient and the multipliers that it implies.
    double evaluate();
    double chargeTriangles();
    double pullToBalance();
    double pullToLimits();

    [[nodiscard]] std::int64_t stepCost() const;

    const SignProgram& program_;
    std::vector<int> sites_;
    VectorShape shape_;
    std::vector<float> coefficients_;
    std::vector<float> balance_;
    std::vector<std::vector<float>> limits_;
    std::uint32_t random_ = 1;

    std::vector<float> vectors_;
    std::vector<Cut> cuts_;  ///< With the multipliers that the descent is about.
    std::vector<float> ofBalance_;
    std::vector<float> ofLimits_;

    // From the last evaluation.
    std::vector<Triangle> triangles_;
    std::vector<float> nextOfBalance_;
    std::vector<float> nextOfLimits_;
    std::vector<float> diagonal_;
    std::vector<float> gradient_;
    std::vector<float> products_;
    std::vector<float> charged_;
    std::vector<float> pulls_;
    std::vector<float> transposed_;
    double lagrangian_ = 0;
    bool evaluated_ = false;
};

}  // namespace waypost
