#pragma once

#include "solve/semidefinite/sign_program.h"

#include <vector>

// The dense passes of the semidefinite relaxation, in floats. A matrix of vectors has `rows` rows of `rank`
// numbers; a square one has `rows` rows and columns, of which only the part below the diagonal counts.
namespace waypost {

struct VectorShape {
    static constexpr int rowBlock = 16;

    int size = 0;  ///< The rows in use; the others are zero.
    int rows = 0;  ///< A multiple of rowBlock.
    int rank = 0;  ///< A multiple of eight, from 16 up.

    [[nodiscard]] int length() const { return rows * rank; }
};

/// Fills `products` with the inner product of each pair of vectors. `scratch` is as long as `vectors`.
void multiplyPairs(VectorShape shape, const float* vectors, float* scratch, float* products);

/// Fills `pulls` with M·V, for the symmetric M whose lower part is `lower`, which is zero elsewhere.
void pullVectors(VectorShape shape, const float* lower, const float* vectors, float* pulls);

/// Fills `sum` with the vectors' sum by these weights.
void sumVectors(VectorShape shape, const float* weights, const float* vectors, float* sum);

/// Fills `products` with each vector's inner product with `other`.
void projectVectors(VectorShape shape, const float* vectors, const float* other, float* products);

/// Adds `other` to each vector, by these weights.
void addToVectors(VectorShape shape, const float* weights, const float* other, float* vectors);

/// Fills `along` with each pull's part along its vector, and `gradient` with the opposite of the rest.
void splitPulls(VectorShape shape, const float* pulls, const float* vectors, float* along, float* gradient);

/// Fills `to` with `from` + `step` × `direction`, each vector brought back to length one.
void moveVectors(VectorShape shape, const float* from, float step, const float* direction, float* to);

// For lengths that are multiples of 32.
[[nodiscard]] float innerProduct(int length, const float* first, const float* second);
void addScaled(int length, float factor, const float* from, float* to);

/// For each pair, the triangle with an earlier third that `products` violate most, if by more than `least`.
/// Its multiplier is the violation.
void findViolatedTriangles(VectorShape shape, const float* products, float least,
                           std::vector<Triangle>& found);

}  // namespace waypost
