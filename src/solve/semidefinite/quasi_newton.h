#pragma once

#include "solve/semidefinite/vector_kernels.h"

#include <algorithm>
#include <array>
#include <vector>

namespace waypost {

/// The memory of L-BFGS: the last few moves, and how each changed the gradient.
class QuasiNewton {
public:
    explicit QuasiNewton(int length) : length_(length) {}

    void forget() { count_ = 0; }

    /// Takes the point and the gradient before a move, and gives vectors of the same length in their place.
    void learn(std::vector<float>& point, const std::vector<float>& newPoint, std::vector<float>& gradient,
               const std::vector<float>& newGradient) {
        addScaled(length_, -1, newPoint.data(), point.data());
        addScaled(length_, -1, newGradient.data(), gradient.data());
        const float curvature = innerProduct(length_, point.data(), gradient.data());
        const float change = innerProduct(length_, gradient.data(), gradient.data());
        if (!(curvature > 1e-3F * change && change > 1e-20F)) return;

        std::rotate(moves_.begin(), moves_.end() - 1, moves_.end());
        moves_.front().step.swap(point);
        moves_.front().change.swap(gradient);
        moves_.front().curvature = curvature;
        point.resize(length_);
        gradient.resize(length_);
        count_ = std::min(count_ + 1, depth);
        scale_ = curvature / change;
    }

    /// Turns a gradient into a direction, and returns how far to go against it.
    float bend(std::vector<float>& direction) const {
        std::array<float, depth> shares{};
        for (int index = 0; index < count_; ++index) {
            const Move& move = moves_[index];
            shares[index] = innerProduct(length_, move.step.data(), direction.data()) / move.curvature;
            addScaled(length_, -shares[index], move.change.data(), direction.data());
        }
        for (int index = count_ - 1; index >= 0; --index) {
            const Move& move = moves_[index];
            const float back = innerProduct(length_, move.change.data(), direction.data()) / move.curvature;
            addScaled(length_, shares[index] / scale_ - back, move.step.data(), direction.data());
        }
        return scale_;
    }

private:
    static constexpr int depth = 5;

    struct Move {
        std::vector<float> step;
        std::vector<float> change;
        float curvature = 0;
    };

    int length_;
    std::array<Move, depth> moves_;  ///< The latest first.
    int count_ = 0;
    float scale_ = 0.15F;
};

}  // namespace waypost
