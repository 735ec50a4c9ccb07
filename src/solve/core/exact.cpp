#include "solve/core/exact.h"

#include "model/rounding.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>
#include <numeric>
#include <string_view>

namespace waypost {
namespace {

/// `number` × 10^shift, from the shortest decimal that gives `number`. Digits that do not fit are dropped,
/// and a value beyond any total of the problem is replaced by another such value.
Rate decimalFraction(double number, int shift) {
    constexpr Amount limit = 100'000'000'000'000'000;
    if (!(number > 0)) return {0, 1};
    if (std::isinf(number)) return {limit, 1};

    std::array<char, 32> buffer{};
    const char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::scientific)
            .ptr;
    const std::string_view text(buffer.data(), end);
    const std::size_t exponentAt = text.find('e');
    int exponent = 0;
    std::from_chars(text.data() + exponentAt + (text[exponentAt + 1] == '+' ? 2 : 1), end, exponent);

    Rate fraction;
    exponent += shift + 1;
    for (const char digit : text.substr(0, exponentAt)) {
        if (digit == '.') continue;
        fraction.benefit = fraction.benefit * 10 + (digit - '0');
        --exponent;
    }
    for (; exponent > 0 && fraction.benefit < limit; --exponent) fraction.benefit *= 10;
    for (; exponent < 0 && fraction.weight <= limit; ++exponent) fraction.weight *= 10;
    for (; exponent < 0; ++exponent) fraction.benefit = std::max<Amount>(1, fraction.benefit / 10);

    const Amount common = std::gcd(fraction.benefit, fraction.weight);
    return {fraction.benefit / common, fraction.weight / common};
}

double scaledQuotient(Amount numerator, Amount denominator, int decimals) {
    if (denominator == 0) return std::numeric_limits<double>::infinity();
    const long double factor = std::pow(10.0L, std::abs(decimals));
    const auto above = static_cast<long double>(numerator);
    const auto below = static_cast<long double>(denominator);
    return static_cast<double>(decimals >= 0 ? above / (below * factor) : above * factor / below);
}

}  // namespace

Rate penaltyRate(double penalty, Problem::Scale scale) {
    return decimalFraction(penalty, scale.benefitDecimals);
}

Rate marginRate(double margin, Problem::Scale scale) {
    const Rate inverse = decimalFraction(margin, scale.costDecimals - scale.benefitDecimals);
    return {inverse.weight, inverse.benefit};
}

Amount budgetAmount(double budget, const Problem& problem) {
    const Rate fraction = decimalFraction(budget, problem.scale().costDecimals);
    const Amount plain = std::min(fraction.benefit / fraction.weight, Problem::largestTotal);
    if (!problem.rounding() || problem.rounding()->costs.huge.standIn == 0) return plain;

    // So many huge units, and a rest that buys at most all the ordinary costs.
    const Scaling& costs = problem.rounding()->costs;
    const auto ordinary = static_cast<double>(costs.ordinaryTotal);
    const double units = std::floor((budget + ordinary / costs.factor) / costs.huge.unit);
    if (units == 0) return std::min(plain, costs.ordinaryTotal);
    const double whole = units * static_cast<double>(costs.huge.standIn);
    if (whole >= static_cast<double>(Problem::largestTotal)) return Problem::largestTotal;
    const double rest = std::floor(std::fma(-units, costs.huge.unit, budget) * costs.factor);
    return static_cast<Amount>(whole + std::clamp(rest, -2 * ordinary, ordinary));
}

double penaltyValue(Rate rate, Problem::Scale scale) {
    return scaledQuotient(rate.benefit, rate.weight, scale.benefitDecimals);
}

double marginValue(Rate rate, Problem::Scale scale) {
    return scaledQuotient(rate.weight, rate.benefit, scale.costDecimals - scale.benefitDecimals);
}

}  // namespace waypost
