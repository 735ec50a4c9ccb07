#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace waypost {

/// A histogram by powers of two, which shows where some numbers dwarf all the smaller ones together.
class Magnitudes {
public:
    struct Gap {
        double from = 0;   ///< The least magnitude above it.
        double below = 0;  ///< The sum of the magnitudes below it.
        bool fewerAbove = false;
    };

    void include(double number) {
        if (number == 0) return;
        const double size = std::abs(number);
        Bin& bin = bins_[std::bit_cast<std::uint64_t>(size) >> mantissaBits];
        bin.least = std::min(bin.least, size);
        bin.sum += size;
        ++bin.count;
        ++count_;
    }

    /// The lowest first. Each number above a gap is at least `ratio` times the sum of those below.
    [[nodiscard]] std::vector<Gap> gaps(double ratio) const {
        std::vector<Gap> found;
        double below = 0;
        std::size_t countBelow = 0;
        for (const Bin& bin : bins_) {
            if (bin.count == 0) continue;
            if (below > 0 && bin.least >= ratio * below) {
                found.push_back({bin.least, below, 2 * countBelow >= count_});
            }
            below += bin.sum;
            countBelow += bin.count;
        }
        return found;
    }

private:
    static constexpr unsigned mantissaBits = 52;

    struct Bin {
        double least = std::numeric_limits<double>::infinity();
        double sum = 0;
        std::size_t count = 0;
    };

    std::vector<Bin> bins_ = std::vector<Bin>(2048);
    std::size_t count_ = 0;
};

}  // namespace waypost
