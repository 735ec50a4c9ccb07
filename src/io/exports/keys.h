#pragma once

#include "solve/analysis/robustness.h"

#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/study.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

// The words for each choice. Keys are in study files, exports and scripts, so they can never change.
namespace waypost::io {

template <class Choice>
struct Keyed {
    Choice value;
    std::string_view key;
    std::string_view title;
};

/// The Keyed entries of a type of choice.
template <class Choice>
inline constexpr auto choices = nullptr;

template <>
inline constexpr auto choices<Coordinates> = std::to_array<Keyed<Coordinates>>({
    {Coordinates::None, "none", "None"},
    {Coordinates::Geographic, "geographic", "Latitude and longitude"},
    {Coordinates::Planar, "planar", "Planar x and y"},
});

template <>
inline constexpr auto choices<Status> = std::to_array<Keyed<Status>>({
    {Status::Candidate, "candidate", "Candidate"},
    {Status::Required, "required", "Required"},
    {Status::Excluded, "excluded", "Excluded"},
});

template <>
inline constexpr auto choices<Measure> = std::to_array<Keyed<Measure>>({
    {Measure::Volume, "volume", "Volume"},
    {Measure::Service, "service", "Service (volume × distance)"},
    {Measure::Profit, "profit", "Profit"},
});

template <>
inline constexpr auto choices<Estimate> = std::to_array<Keyed<Estimate>>({
    {Estimate::None, "none", "As in the flow table"},
    {Estimate::Proportional, "proportional", "Estimated in proportion to the sites' volumes"},
    {Estimate::NonLocal, "non-local", "Estimated in proportion to the sites' volumes, without local mail"},
    {Estimate::Gravity, "gravity", "Estimated from the sites' volumes and distances"},
});

template <>
inline constexpr auto choices<Question::Kind> = std::to_array<Keyed<Question::Kind>>({
    {Question::Kind::Size, "k", "Number of sites"},
    {Question::Kind::Penalty, "penalty", "Penalty per site"},
    {Question::Kind::Margin, "margin", "Margin"},
    {Question::Kind::Budget, "budget", "Budget"},
});

template <>
inline constexpr auto choices<RegimeAxis> = std::to_array<Keyed<RegimeAxis>>({
    {RegimeAxis::Penalty, "penalty", "Penalty"},
    {RegimeAxis::Margin, "margin", "Margin"},
});

template <>
inline constexpr auto choices<OrderMethod> = std::to_array<Keyed<OrderMethod>>({
    {OrderMethod::Best, "best", "Best order"},
    {OrderMethod::RankingSent, "ranking", "Ranking by volume sent"},
    {OrderMethod::RankingSentAndReceived, "ranking-both", "Ranking by volume sent and received"},
    {OrderMethod::Increment, "increment", "Maximum increment"},
    {OrderMethod::IncrementByTwo, "increment-2", "Maximum increment by two"},
    {OrderMethod::IncrementByThree, "increment-3", "Maximum increment by three"},
    {OrderMethod::PotentialsLogarithmic, "potentials", "Potentials, logarithmic fit"},
    {OrderMethod::PotentialsDirect, "potentials-direct", "Potentials, direct fit"},
    {OrderMethod::PotentialsFlexible, "potentials-flexible", "Potentials, flexible fit"},
});

template <>
inline constexpr auto choices<Standing> = std::to_array<Keyed<Standing>>({
    {Standing::Core, "core", "Core"},
    {Standing::Marginal, "marginal", "Marginal"},
    {Standing::Never, "never", "Never chosen"},
    {Standing::Untested, "untested", "Not tested"},
});

template <class Choice>
[[nodiscard]] std::string keyOf(Choice value) {
    return std::string(std::ranges::find(choices<Choice>, value, &Keyed<Choice>::value)->key);
}

template <class Choice>
[[nodiscard]] std::string titleOf(Choice value) {
    return std::string(std::ranges::find(choices<Choice>, value, &Keyed<Choice>::value)->title);
}

template <class Choice>
[[nodiscard]] std::optional<Choice> fromKey(std::string_view key) {
    const auto found = std::ranges::find(choices<Choice>, key, &Keyed<Choice>::key);
    return found == choices<Choice>.end() ? std::nullopt : std::optional(found->value);
}

}  // namespace waypost::io
