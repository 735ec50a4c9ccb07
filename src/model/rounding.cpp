#include "model/rounding.h"

#include "model/magnitudes.h"
#include "model/message.h"

#include <waypost/error.h>

#include <algorithm>
#include <numeric>
#include <optional>

namespace waypost {
namespace {

/// Half of what amounts may add up to, since each may be rounded up.
constexpr double roomForAmounts = static_cast<double>(Problem::largestTotal) / 2;

/// The numbers of one kind.
struct Numbers {
    std::span<const double> ofSites;
    const Flows* flows = nullptr;  ///< Null for costs.
    bool countLocal = false;
    std::stop_token stop;

    [[nodiscard]] bool areCosts() const { return flows == nullptr; }

    /// Calls `visit` with each number that is not zero, and the two sites that it belongs to.
    template <class Visit>
    void forEach(Visit visit) const {
        for (int site = 0; site < std::ssize(ofSites); ++site) {
            if (ofSites[site] != 0) visit(ofSites[site], site, site);
            if (areCosts()) continue;
            if (stop.stop_requested()) throw Stopped();
            for (const Flow& flow : flows->from(site)) {
                if (countLocal || flow.destination != site) visit(flow.volume, site, flow.destination);
            }
        }
    }
};

/// Finds the power of ten that turns a set of numbers into whole ones.
class DecimalScale {
public:
    void include(double number) {
        total_ += std::abs(number);
        ++count_;
        while (typedDecimals_ <= mostTypedDecimals && !isWhole(number * typedFactor_)) {
            ++typedDecimals_;
            typedFactor_ *= 10;
        }
    }

    [[nodiscard]] double total() const { return total_; }
    [[nodiscard]] double count() const { return static_cast<double>(count_); }

    [[nodiscard]] bool isExactWithin(double room) const {
        return typedDecimals_ <= mostTypedDecimals && total_ * typedFactor_ <= room;
    }

    /// Few decimals and yet so many digits: some of these numbers were typed to be huge.
    [[nodiscard]] bool hasTypedGiants() const {
        return typedDecimals_ <= 4 && total_ * typedFactor_ > 1e10 * count();
    }

    /// Exact if that fits in `room`. Otherwise 13 digits of the total, or 8 of the mean if that is more.
    [[nodiscard]] int decimalsWithin(double room) const {
        if (isExactWithin(room)) return typedDecimals_;
        const double wanted = hasTypedGiants() ? room : std::max(1e13, 1e8 * count());
        const double decimals = std::ceil(std::log10(std::min(wanted, room)) - std::log10(total_)) - 1;
        return static_cast<int>(std::min(300.0, decimals));
    }

private:
    static constexpr int mostTypedDecimals = 12;

    /// Allows for the last bits, which a decimal loses in a double and in a few sums.
    static bool isWhole(double number) {
        const double size = std::abs(number);
        return !(size < 1e15) || std::abs(size - static_cast<double>(nearestAmount(size))) <= size * 1e-15;
    }

    double total_ = 0;
    std::size_t count_ = 0;
    int typedDecimals_ = 0;
    double typedFactor_ = 1;
};

Scaling scalingWithin(const DecimalScale& scale, double room) {
    Scaling scaling{scale.decimalsWithin(room)};
    scaling.factor = std::pow(10.0, scaling.decimals);
    scaling.ordinaryTotal = nearestAmount(scale.total() * scaling.factor + scale.count());
    return scaling;
}

struct UnitsAndRest {
    double units = 0;
    double rest = 0;
};

UnitsAndRest inUnits(double number, double unit, bool roundUp = false) {
    const double size = std::abs(number) / unit;
    const double units = std::copysign(std::max(roundUp ? std::ceil(size) : std::round(size), 1.0), number);
    const double rest = std::fma(-units, unit, number);

    // Beyond 2^53 a double's last bits are not what was typed.
    const bool noise = std::abs(number) > 0x1p53 && std::abs(rest) <= std::abs(number) * 0x1p-51;
    return {units, noise ? 0 : rest};
}

/// Looks for a scaling in which the numbers above a gap have stand-ins.
class HugeFitter {
public:
    HugeFitter(const Numbers& numbers, const Magnitudes::Gap& gap) : gap_(gap), costs_(numbers.areCosts()) {
        numbers.forEach([&](double number, int, int) {
            if (std::abs(number) < gap.from) return ordinary_.include(number);
            huge_.push_back(number);
            hugeTotal_ += std::abs(number);
            anyGain_ |= number > 0 && !costs_;
        });

        // Regimes compare a gain with the ordinary benefits of any number of sites. Otherwise a stand-in is
        // kept small, since the search's bound is tuned in floats.
        lead_ = anyGain_ ? std::max(16.0, 4.0 * static_cast<double>(numbers.ofSites.size())) : 16;
    }

    [[nodiscard]] std::optional<Scaling> fit() const {
        const bool dwarfs = hugeTotal_ >= 1e6 * ordinary_.total();
        if (!dwarfs && !ordinary_.isExactWithin(roomForAmounts)) return std::nullopt;
        if (auto scaling = inWholeUnits(gap_.from)) return scaling;
        const auto highest = static_cast<int>(std::lround(std::log10(gap_.from)));
        for (int power = highest; power > highest - 16; --power) {
            if (auto scaling = inWholeUnits(std::pow(10.0, power))) return scaling;
        }

        // A network avoids losses and costs if it can, so their last digits seldom matter. Those of gains do.
        constexpr double plainlyHuge = 1e9;
        if (anyGain_ || !dwarfs || !(gap_.fewerAbove || gap_.from >= plainlyHuge)) return std::nullopt;
        return inRoundedUnits();
    }

private:
    [[nodiscard]] std::optional<Scaling> inWholeUnits(double unit) const {
        DecimalScale scale = ordinary_;
        double units = 0;
        double gainUnits = 0;
        for (const double number : huge_) {
            const UnitsAndRest parts = inUnits(number, unit);
            scale.include(parts.rest);
            units += std::abs(parts.units);
            gainUnits += std::max(parts.units, 0.0);
        }
        const double room = roomForAmounts / (lead_ * (units + 1)) - scale.count();
        const bool keepsDigits =
            !ordinary_.isExactWithin(room) && room >= 1e10 && scale.total() <= 10 * ordinary_.total();
        if (!scale.isExactWithin(room) && !keepsDigits) return std::nullopt;

        Scaling scaling = scalingWithin(scale, room);
        const double least = lead_ * static_cast<double>(scaling.ordinaryTotal);
        if (unit * scaling.factor < least) return std::nullopt;

        // A margin trades costs against benefits, so a cost's stand-in should outweigh those too.
        const double most = std::min({1e6 * least, roomForAmounts / (units + 1), unit * scaling.factor});
        scaling.huge = {gap_.from, unit, static_cast<Amount>(costs_ ? std::max(least, most) : least),
                        static_cast<Amount>(gainUnits)};
        return scaling;
    }

    [[nodiscard]] std::optional<Scaling> inRoundedUnits() const {
        const auto count = static_cast<double>(huge_.size());
        const double room = roomForAmounts / (lead_ * (2 * count + 2)) - ordinary_.count();
        if (room < 1e9 && !ordinary_.isExactWithin(room)) return std::nullopt;
        Scaling scaling = scalingWithin(
            ordinary_, ordinary_.isExactWithin(room) ? room : std::min(room, 1e12 + 1e7 * ordinary_.count()));
        const double standIn = lead_ * static_cast<double>(scaling.ordinaryTotal);
        const double unit =
            std::max(hugeTotal_ / (roomForAmounts / standIn - count - 1), standIn / scaling.factor);
        scaling.huge = {gap_.from, unit, static_cast<Amount>(standIn)};
        scaling.huge.error = count * unit;
        return scaling;
    }

    Magnitudes::Gap gap_;
    bool costs_;
    DecimalScale ordinary_;
    std::vector<double> huge_;
    double hugeTotal_ = 0;
    bool anyGain_ = false;
    double lead_ = 0;  ///< Of a stand-in over the ordinary total.
};

std::optional<Scaling> scalingWithStandIns(const Numbers& numbers) {
    Magnitudes magnitudes;
    numbers.forEach([&](double number, int, int) { magnitudes.include(number); });
    for (const Magnitudes::Gap& gap : magnitudes.gaps(1000)) {
        if (auto scaling = HugeFitter(numbers, gap).fit()) return scaling;
    }
    return std::nullopt;
}

/// Whether the middle one of the sites is as nothing beside their mean.
bool areDwarfed(std::vector<double> sizes) {
    std::erase(sizes, 0.0);
    if (sizes.empty()) return false;
    const double mean = std::accumulate(sizes.begin(), sizes.end(), 0.0) / static_cast<double>(sizes.size());
    const auto middle = sizes.begin() + (std::ssize(sizes) - 1) / 2;
    std::ranges::nth_element(sizes, middle);
    return *middle < 1e-5 * mean;
}

RoundingErrors errorsOf(const Numbers& numbers, const Scaling& scaling, bool typedGiants) {
    RoundingErrors errors;
    std::vector<double> sizes(numbers.ofSites.size());
    numbers.forEach([&](double number, int site, int other) {
        if (std::abs(number) >= scaling.huge.from) return;
        const double size = std::abs(number) * scaling.factor;
        sizes[site] += size;
        sizes[other] += size;
        const double error = std::abs(size - static_cast<double>(nearestAmount(size)));
        if (error <= std::min(size * 1e-15, 1e-3)) return;
        double& greatest = site == other ? errors.ofSite : errors.ofFlow;
        greatest = std::max(greatest, error);
        errors.total += error;
        if (error > errors.worstShare * size) errors.worstShare = error / size;
    });
    errors.ofFlow /= scaling.factor;
    errors.ofSite *= (numbers.countLocal ? 2 : 1) / scaling.factor;
    errors.total /= scaling.factor;
    errors.coarse =
        errors.total > 0 &&
        (typedGiants || (errors.worstShare > RoundingErrors::harmlessShare && areDwarfed(std::move(sizes))));
    return errors;
}

Scaling scaleNumbers(const Numbers& numbers) {
    DecimalScale scale;
    numbers.forEach([&](double number, int, int) { scale.include(number); });
    if (!std::isfinite(scale.total()))
        throw InputError(Message::tr("The benefits or the costs are too large to add up."));
    Scaling scaling = scalingWithin(scale, roomForAmounts);
    if (scale.isExactWithin(roomForAmounts)) return scaling;

    if (const std::optional<Scaling> withStandIns = scalingWithStandIns(numbers)) {
        scaling = *withStandIns;
        scale = {};
        numbers.forEach([&](double number, int, int) {
            if (std::abs(number) < scaling.huge.from) scale.include(number);
        });
    }
    scaling.errors = errorsOf(numbers, scaling, scale.hasTypedGiants());
    scaling.roundsUp = numbers.areCosts() && (scaling.errors.coarse || scaling.huge.error > 0);
    return scaling;
}

}  // namespace

Amount Scaling::unusualAmountOf(double number) const {
    if (std::abs(number) < huge.from) {
        return errors.coarse ? static_cast<Amount>(std::ceil(number * factor))
                             : nearestAmount(number * factor);
    }
    const UnitsAndRest parts = inUnits(number, huge.unit, roundsUp && huge.error > 0);
    return static_cast<Amount>(parts.units) * huge.standIn +
           (huge.error > 0 ? 0 : nearestAmount(parts.rest * factor));
}

Scaling scaleBenefits(std::span<const double> ofSites, const Flows& flows, bool countLocal,
                      const std::stop_token& stop) {
    return scaleNumbers({ofSites, &flows, countLocal, stop});
}

Scaling scaleCosts(std::span<const Site> sites) {
    std::vector<double> costs;
    for (const Site& site : sites) {
        if (site.cost.value_or(0) < 0) {
            throw InputError(
                Message::tr("Site %1 has a negative cost. Enter a grant as the site's own benefit.")
                    .arg(site.id));
        }
        costs.push_back(site.cost.value_or(0));
    }
    return scaleNumbers({costs});
}

}  // namespace waypost
