#include "solve/semidefinite/vector_relaxation.h"

#include "solve/semidefinite/quasi_newton.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <tuple>

namespace waypost {
namespace {

constexpr float trianglePenalty = 0.06F;
constexpr float balancePenalty = 6;
constexpr float limitPenalty = 2;
constexpr float leastViolation = 0.02F;
constexpr int newTrianglesPerSite = 8;

// A dimension that all vectors have left stays empty, unless noise opens it again.
constexpr float noiseOfRound = 0.02F;

VectorShape shapeFor(int size) {
    const int rows = (size + VectorShape::rowBlock - 1) / VectorShape::rowBlock * VectorShape::rowBlock;

    // With the cuts, solutions have a rank of up to about 3√size.
    return {size, rows, 8 * std::clamp(static_cast<int>(std::lround(std::sqrt(size) / 2)), 2, 7)};
}

std::vector<float> inFloats(const std::vector<double>& numbers) {
    std::vector<float> floats(numbers.size());
    std::ranges::transform(numbers, floats.begin(), [](double number) { return static_cast<float>(number); });
    return floats;
}

/// Sorts the triangles, and adds up the multipliers of those that are the same.
void mergeTriangles(std::vector<Triangle>& triangles) {
    const auto key = [](const Triangle& triangle) {
        return ((std::uint64_t{triangle.a} << 16U | triangle.b) << 16U | triangle.c) << 2U | triangle.kind;
    };
    std::ranges::sort(triangles, {}, key);
    std::size_t kept = 0;
    for (const Triangle& triangle : triangles) {
        if (kept > 0 && key(triangles[kept - 1]) == key(triangle)) {
            triangles[kept - 1].multiplier += triangle.multiplier;
        } else {
            triangles[kept++] = triangle;
        }
    }
    triangles.resize(kept);
}

/// What became of a vector: a decided site's is the reference, or its opposite.
struct Heir {
    std::uint16_t index = 0;
    float sign = 1;
};

/// Nothing when two of its corners have become one.
std::optional<Triangle> inherited(const Triangle& triangle, const std::vector<Heir>& heirs) {
    // The inequality is (s(a) ± s(b) ± s(c))² ≥ 1, so the signs can go with the corners.
    std::array corners{heirs[triangle.a], heirs[triangle.b], heirs[triangle.c]};
    corners[1].sign *= triangle.signs()[0];
    corners[2].sign *= triangle.signs()[1];
    std::ranges::sort(corners, std::greater{}, &Heir::index);
    if (corners[1].index == corners[2].index) return std::nullopt;
    const bool likeB = corners[0].sign == corners[1].sign;
    const bool likeC = corners[0].sign == corners[2].sign;
    const auto kind = static_cast<std::uint16_t>((likeB ? 0 : 2) + (likeC ? 0 : 1));
    return Triangle{corners[0].index, corners[1].index, corners[2].index, kind, triangle.multiplier};
}

}  // namespace

VectorRelaxation::VectorRelaxation(const SignProgram& program, const Subproblem& subproblem,
                                   const VectorStart* start)
    : program_(program),
      sites_(subproblem.sites),
      shape_(shapeFor(program.size)),
      coefficients_(static_cast<std::size_t>(shape_.rows) * shape_.rows),
      balance_(inFloats(program.balance)),
      vectors_(shape_.length()),
      nextOfBalance_(shape_.rank),
      nextOfLimits_(2 * program.limits.size() * program.size),
      diagonal_(shape_.size),
      gradient_(shape_.length()),
      products_(coefficients_.size()),
      pulls_(shape_.length()),
      transposed_(shape_.length()) {
    for (int row = 0; row < shape_.size; ++row) {
        for (int column = 0; column < row; ++column) {
            coefficients_[row * shape_.rows + column] =
                static_cast<float>(program.coefficients[row * shape_.size + column]);
        }
    }
    for (const std::vector<double>& limit : program.limits) limits_.push_back(inFloats(limit));
    if (start) startFrom(*start, subproblem);
    vectors_[0] = 1;
    if (!start) shake(1);
}

void VectorRelaxation::startFrom(const VectorStart& start, const Subproblem& subproblem) {
    const int rank = std::min(start.rank, shape_.rank);
    const auto rescale = static_cast<float>(start.unit / program_.unit);
    std::vector<int> in = subproblem.fixed.sites;
    std::ranges::sort(in);

    // Deciding sites keeps the order of the others.
    std::vector<Heir> heirs{Heir{}};
    std::uint16_t open = 0;
    for (const int site : start.sites) {
        if (open == sites_.size() || sites_[open] != site) {
            heirs.push_back({0, std::ranges::binary_search(in, site) ? 1.0F : -1.0F});
            continue;
        }
        ++open;
        std::copy_n(&start.vectors[heirs.size() * start.rank], rank, &vectors_[open * shape_.rank]);
        heirs.push_back({open});
    }

    for (const Triangle& triangle : start.triangles) {
        if (const std::optional<Triangle> heir = inherited(triangle, heirs)) {
            triangles_.emplace_back(*heir).multiplier *= rescale;
        }
    }
    mergeTriangles(triangles_);
    for (int at = 0; at < rank; ++at) nextOfBalance_[at] = start.ofBalance[at] * rescale;
    for (std::size_t at = 0; at < std::min(start.ofLimits.size(), 2 * limits_.size() * heirs.size()); ++at) {
        const Heir heir = heirs[at / 2 % heirs.size()];
        const std::size_t side = (at + (heir.sign < 0)) % 2;
        nextOfLimits_[2 * (at / 2 / heirs.size() * shape_.size + heir.index) + side] +=
            start.ofLimits[at] * rescale;
    }
}

void VectorRelaxation::shake(float size) {
    std::vector<float> noise(shape_.length());
    for (int at = shape_.rank; at < shape_.size * shape_.rank; ++at) {
        random_ = random_ * 1'664'525U + 1'013'904'223U;
        noise[at] = static_cast<float>(random_ >> 8U) * 0x1p-23F - 1;
    }
    moveVectors(shape_, vectors_.data(), size, noise.data(), vectors_.data());
}

void VectorRelaxation::advance(int steps, Effort& effort) {
    ofBalance_ = nextOfBalance_;
    ofLimits_ = nextOfLimits_;
    std::erase_if(triangles_, [](const Triangle& triangle) { return !(triangle.multiplier > 0); });
    if (evaluated_) {
        addViolatedTriangles();
        const std::int64_t size = shape_.size;
        effort.spend(size * size * (size / 20 + 10) + 40 * std::ssize(triangles_));
    }
    prepareCuts();
    shake(noiseOfRound);
    descend(steps, effort);
}

void VectorRelaxation::addViolatedTriangles() {
    std::vector<Triangle> violated;
    findViolatedTriangles(shape_, products_.data(), leastViolation, violated);
    const auto most =
        std::min<std::ptrdiff_t>(std::ssize(violated), std::ptrdiff_t{newTrianglesPerSite} * shape_.size);
    std::ranges::nth_element(violated, violated.begin() + most, std::greater{}, [](const Triangle& triangle) {
        return std::tuple(triangle.multiplier, triangle.a, triangle.b);
    });
    for (const Triangle& triangle : std::span(violated).first(most))
        triangles_.emplace_back(triangle).multiplier = 0;
    mergeTriangles(triangles_);
}

void VectorRelaxation::prepareCuts() {
    cuts_.clear();
    for (const Triangle& triangle : triangles_) {
        const int ofA = triangle.a * shape_.rows;
        cuts_.push_back({{ofA + triangle.b, ofA + triangle.c, triangle.b * shape_.rows + triangle.c},
                         triangle.signs(),
                         triangle.multiplier});
    }
}

void VectorRelaxation::descend(int steps, Effort& effort) {
    constexpr double noise = 2e-5;  // Of the value, as floats give it.
    QuasiNewton memory(shape_.length());
    std::vector<float> before(shape_.length());
    std::vector<float> gradientBefore(shape_.length());
    std::vector<float> direction;
    double value = evaluate();
    for (int step = 0; step < steps && !effort.stopped();) {
        direction = gradient_;
        float stride = memory.bend(direction);
        before.swap(vectors_);
        gradientBefore.swap(gradient_);
        for (const double valueBefore = value;; stride /= 4) {
            moveVectors(shape_, before.data(), -stride, direction.data(), vectors_.data());
            value = evaluate();
            effort.spend(stepCost());
            if (++step >= 2 * steps || value <= valueBefore + noise) break;
            memory.forget();
        }
        memory.learn(before, vectors_, gradientBefore, gradient_);
    }
}

double VectorRelaxation::evaluate() {
    evaluated_ = true;
    charged_ = coefficients_;
    multiplyPairs(shape_, vectors_.data(), transposed_.data(), products_.data());
    lagrangian_ = 0;
    double penalties = chargeTriangles();
    pullVectors(shape_, charged_.data(), vectors_.data(), pulls_.data());
    penalties += pullToLimits() + pullToBalance();
    splitPulls(shape_, pulls_.data(), vectors_.data(), diagonal_.data(), gradient_.data());
    lagrangian_ += std::accumulate(diagonal_.begin(), diagonal_.end(), 0.0) / 2;

    // Turning all vectors together changes nothing, so the reference stays put.
    std::fill_n(gradient_.begin(), shape_.rank, 0.0F);
    return -lagrangian_ - penalties;
}

// With the multipliers that it implies, the augmented Lagrangian is the plain one plus the squares of their
// moves over twice the penalty. Each of these three returns its part of that.

double VectorRelaxation::chargeTriangles() {
    const float* const products = products_.data();
    float* const charged = charged_.data();
    Triangle* triangle = triangles_.data();
    double sum = 0;
    double squares = 0;
    for (const Cut& cut : cuts_) {
        const auto [first, second, third] = cut.places;
        const auto [ofFirst, ofSecond, ofThird] = cut.signs;
        const float slack =
            1 + ofFirst * products[first] + ofSecond * products[second] + ofThird * products[third];
        const float moved = cut.multiplier - trianglePenalty * slack;
        const float multiplier = (moved + std::abs(moved)) / 2;
        sum += multiplier;
        squares += (multiplier - cut.multiplier) * (multiplier - cut.multiplier);
        charged[first] += ofFirst * multiplier;
        charged[second] += ofSecond * multiplier;
        charged[third] += ofThird * multiplier;
        triangle++->multiplier = multiplier;
    }
    lagrangian_ += sum;
    return squares / (2 * trianglePenalty);
}

double VectorRelaxation::pullToBalance() {
    if (balance_.empty()) return 0;
    std::vector<float> excess(shape_.rank);
    sumVectors(shape_, balance_.data(), vectors_.data(), excess.data());
    double squares = 0;
    for (int at = 0; at < shape_.rank; ++at) {
        nextOfBalance_[at] = ofBalance_[at] - balancePenalty * excess[at];
        squares += excess[at] * excess[at];

        // This term is linear in the vectors, so the diagonal has only half of it.
        lagrangian_ += nextOfBalance_[at] * excess[at] / 2;
    }
    addToVectors(shape_, balance_.data(), nextOfBalance_.data(), pulls_.data());
    return balancePenalty * squares / 2;
}

double VectorRelaxation::pullToLimits() {
    const float penalty = limitPenalty / static_cast<float>(shape_.size);
    double squares = 0;
    std::size_t place = 0;
    for (const std::vector<float>& limit : limits_) {
        std::vector<float> room(shape_.rank);
        std::vector<float> roomWith(shape_.size);
        sumVectors(shape_, limit.data(), vectors_.data(), room.data());
        projectVectors(shape_, vectors_.data(), room.data(), roomWith.data());

        std::vector<float> factors(shape_.size);
        for (int index = 0; index < shape_.size; ++index) {
            for (const float sign : {1.0F, -1.0F}) {
                const float slack = roomWith[0] + sign * roomWith[index];
                const float multiplier = std::max(ofLimits_[place] - penalty * slack, 0.0F);
                squares += (multiplier - ofLimits_[place]) * (multiplier - ofLimits_[place]);
                factors[0] += multiplier;
                factors[index] += sign * multiplier;
                nextOfLimits_[place++] = multiplier;
            }
        }
        std::vector<float> other(shape_.rank);
        sumVectors(shape_, factors.data(), vectors_.data(), other.data());
        addToVectors(shape_, limit.data(), other.data(), pulls_.data());
        addToVectors(shape_, factors.data(), room.data(), pulls_.data());
    }
    return squares / (2 * penalty);
}

DualBound VectorRelaxation::bound() const {
    return {program_, {triangles_, diagonal_, nextOfLimits_}};
}

VectorStart VectorRelaxation::save() const {
    VectorStart start{sites_, shape_.rank, vectors_, {}, nextOfBalance_, nextOfLimits_, program_.unit};
    std::ranges::copy_if(triangles_, std::back_inserter(start.triangles),
                         [](const Triangle& triangle) { return triangle.multiplier > 0; });
    return start;
}

std::int64_t VectorRelaxation::stepCost() const {
    return std::int64_t{shape_.length()} * (shape_.size / 40 + 2) + 3 * std::ssize(cuts_);
}

}  // namespace waypost
