#include "solve/semidefinite/vector_kernels.h"

#include "solve/core/lanes.h"

#include <cmath>

namespace waypost {
namespace {

constexpr int rowsAtOnce = 4;

/// Sums for a few rows and `Width` lanes' worth of columns, which stay in registers.
template <int Width>
class Tile {
public:
    /// Adds `source` to each row, times that row's factor.
    [[gnu::always_inline]] void add(const float* factors, int factorStride, const float* source) {
#pragma GCC unroll 4
        for (int row = 0; row < rowsAtOnce; ++row) {
#pragma GCC unroll 4
            for (int part = 0; part < Width; ++part) {
                sums_[row][part] += factors[row * factorStride] * loadLanes(source + part * laneCount);
            }
        }
    }

    [[gnu::always_inline]] void store(float* target, int stride) const {
#pragma GCC unroll 4
        for (int row = 0; row < rowsAtOnce; ++row) {
#pragma GCC unroll 4
            for (int part = 0; part < Width; ++part) {
                storeLanes(target + row * stride + part * laneCount, sums_[row][part]);
            }
        }
    }

private:
    Lanes sums_[rowsAtOnce][Width]{};  // NOLINT(*-avoid-c-arrays): a template argument loses its vector size.
};

template <int Width>
[[gnu::always_inline]] inline void pullTile(VectorShape shape, const float* lower, int row,
                                            const float* vectors, float* pulls) {
    Tile<Width> tile;
    for (int other = 0; other < row + rowsAtOnce; ++other) {
        tile.add(lower + row * shape.rows + other, shape.rows, vectors + other * shape.rank);
    }
    for (int other = row; other < shape.size; ++other) {
        tile.add(lower + other * shape.rows + row, 1, vectors + other * shape.rank);
    }
    tile.store(pulls + row * shape.rank, shape.rank);
}

[[gnu::always_inline]] inline float rowProduct(int rank, const float* first, const float* second) {
    Lanes sum = zeros;
    for (int at = 0; at < rank; at += laneCount) sum += loadLanes(first + at) * loadLanes(second + at);
    return sumOf(sum);
}

[[gnu::always_inline]] inline float greatestOf(Lanes lanes) {
    lanes = greater(lanes, __builtin_shufflevector(lanes, lanes, 4, 5, 6, 7, 0, 1, 2, 3));
    lanes = greater(lanes, __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1, 6, 7, 4, 5));
    return lanes[0] > lanes[1] ? lanes[0] : lanes[1];
}

[[gnu::always_inline]] inline Lanes magnitudeOf(Lanes lanes) {
    return greater(lanes, -lanes);
}

}  // namespace

WAYPOST_FOR_EACH_PROCESSOR
void multiplyPairs(VectorShape shape, const float* vectors, float* scratch, float* products) {
    for (int row = 0; row < shape.rows; ++row) {
#pragma GCC unroll 8
        for (int at = 0; at < shape.rank; ++at)
            scratch[at * shape.rows + row] = vectors[row * shape.rank + at];
    }
    for (int row = 0; row < shape.size; row += rowsAtOnce) {
        for (int column = 0; column <= row; column += 2 * laneCount) {
            Tile<2> tile;
            for (int at = 0; at < shape.rank; ++at) {
                tile.add(vectors + row * shape.rank + at, shape.rank, scratch + at * shape.rows + column);
            }
            tile.store(products + row * shape.rows + column, shape.rows);
        }
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void pullVectors(VectorShape shape, const float* lower, const float* vectors, float* pulls) {
    for (int row = 0; row < shape.size; row += rowsAtOnce) {
        int at = 0;
        if (shape.rank % (2 * laneCount) != 0) {
            pullTile<3>(shape, lower, row, vectors, pulls);
            at = 3 * laneCount;
        }
        for (; at < shape.rank; at += 2 * laneCount) pullTile<2>(shape, lower, row, vectors + at, pulls + at);
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void sumVectors(VectorShape shape, const float* weights, const float* vectors, float* sum) {
    for (int at = 0; at < shape.rank; at += laneCount) {
        Lanes part = zeros;
        for (int row = 0; row < shape.size; ++row)
            part += weights[row] * loadLanes(vectors + row * shape.rank + at);
        storeLanes(sum + at, part);
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void projectVectors(VectorShape shape, const float* vectors, const float* other, float* products) {
    for (int row = 0; row < shape.size; ++row)
        products[row] = rowProduct(shape.rank, vectors + row * shape.rank, other);
}

WAYPOST_FOR_EACH_PROCESSOR
void addToVectors(VectorShape shape, const float* weights, const float* other, float* vectors) {
    for (int row = 0; row < shape.size; ++row) {
        for (int at = 0; at < shape.rank; at += laneCount) {
            addLanes(vectors + row * shape.rank + at, weights[row] * loadLanes(other + at));
        }
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void splitPulls(VectorShape shape, const float* pulls, const float* vectors, float* along, float* gradient) {
    for (int row = 0; row < shape.size; ++row) {
        const int begin = row * shape.rank;
        const float part = along[row] = rowProduct(shape.rank, pulls + begin, vectors + begin);
        for (int at = begin; at < begin + shape.rank; at += laneCount) {
            storeLanes(gradient + at, part * loadLanes(vectors + at) - loadLanes(pulls + at));
        }
    }
}

WAYPOST_FOR_EACH_PROCESSOR
void moveVectors(VectorShape shape, const float* from, float step, const float* direction, float* to) {
    for (int begin = 0; begin < shape.size * shape.rank; begin += shape.rank) {
        Lanes squares = zeros;
        for (int at = begin; at < begin + shape.rank; at += laneCount) {
            const Lanes moved = loadLanes(from + at) + step * loadLanes(direction + at);
            storeLanes(to + at, moved);
            squares += moved * moved;
        }
        const float shrink = 1 / std::sqrt(sumOf(squares));
        for (int at = begin; at < begin + shape.rank; at += laneCount)
            storeLanes(to + at, shrink * loadLanes(to + at));
    }
}

WAYPOST_FOR_EACH_PROCESSOR
float innerProduct(int length, const float* first, const float* second) {
    const auto productAt = [&](int at) __attribute__((always_inline)) {
        return loadLanes(first + at) * loadLanes(second + at);
    };
    Lanes even = zeros;
    Lanes odd = zeros;
    for (int at = 0; at < length; at += 4 * laneCount) {
        even += productAt(at) + productAt(at + laneCount);
        odd += productAt(at + 2 * laneCount) + productAt(at + 3 * laneCount);
    }
    return sumOf(even + odd);
}

WAYPOST_FOR_EACH_PROCESSOR
void addScaled(int length, float factor, const float* from, float* to) {
#pragma GCC unroll 4
    for (int at = 0; at < length; at += laneCount) addLanes(to + at, factor * loadLanes(from + at));
}

WAYPOST_FOR_EACH_PROCESSOR
void findViolatedTriangles(VectorShape shape, const float* products, float least,
                           std::vector<Triangle>& found) {
    for (int a = 2; a < shape.size; ++a) {
        const float* ofA = products + a * shape.rows;
        for (int b = 1; b < a; ++b) {
            const float* ofB = products + b * shape.rows;
            Lanes worst = zeros;
            Lanes where = zeros;
            for (int c = 0; c < b; c += laneCount) {
                const Lanes first = loadLanes(ofA + c);
                const Lanes second = loadLanes(ofB + c);
                const Lanes thirds = laneIndices + static_cast<float>(c);
                Lanes fall =
                    greater(magnitudeOf(first + second) - ofA[b], magnitudeOf(first - second) + ofA[b]);
                fall = thirds < static_cast<float>(b) ? fall : zeros;
                where = fall > worst ? thirds : where;
                worst = greater(fall, worst);
            }
            const float most = greatestOf(worst);
            if (!(most > 1 + least)) continue;
            const auto c = static_cast<int>(greatestOf(worst == most ? where : zeros));
            const float sum = ofA[c] + ofB[c];
            const float difference = ofA[c] - ofB[c];
            const bool bySum = std::abs(sum) - ofA[b] > std::abs(difference) + ofA[b];
            const int kind = bySum ? (sum < 0 ? 0 : 1) : (difference < 0 ? 2 : 3);
            found.push_back({static_cast<std::uint16_t>(a), static_cast<std::uint16_t>(b),
                             static_cast<std::uint16_t>(c), static_cast<std::uint16_t>(kind), most - 1});
        }
    }
}

}  // namespace waypost
