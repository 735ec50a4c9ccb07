#pragma once

#include "solve/analysis/robustness.h"

#include <QCoreApplication>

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
    const char* title;
};

/// The Keyed entries of a type of choice.
template <class Choice>
inline constexpr auto choices = nullptr;

template <>
inline constexpr auto choices<Coordinates> = std::to_array<Keyed<Coordinates>>({
    {Coordinates::None, "none", QT_TRANSLATE_NOOP("Choices", "None")},
    {Coordinates::Geographic, "geographic", QT_TRANSLATE_NOOP("Choices", "Latitude and longitude")},
    {Coordinates::Planar, "planar", QT_TRANSLATE_NOOP("Choices", "Planar x and y")},
});

template <>
inline constexpr auto choices<Status> = std::to_array<Keyed<Status>>({
    {Status::Candidate, "candidate", QT_TRANSLATE_NOOP("Choices", "Candidate")},
    {Status::Required, "required", QT_TRANSLATE_NOOP("Choices", "Required")},
    {Status::Excluded, "excluded", QT_TRANSLATE_NOOP("Choices", "Excluded")},
});

template <>
inline constexpr auto choices<Measure> = std::to_array<Keyed<Measure>>({
    {Measure::Volume, "volume", QT_TRANSLATE_NOOP("Choices", "Volume")},
    {Measure::Service, "service", QT_TRANSLATE_NOOP("Choices", "Service (volume × distance)")},
    {Measure::Profit, "profit", QT_TRANSLATE_NOOP("Choices", "Profit")},
});

template <>
inline constexpr auto choices<Estimate> = std::to_array<Keyed<Estimate>>({
    {Estimate::None, "none", QT_TRANSLATE_NOOP("Choices", "As in the flow table")},
    {Estimate::Proportional, "proportional",
     QT_TRANSLATE_NOOP("Choices", "Estimated in proportion to the sites' volumes")},
    {Estimate::NonLocal, "non-local",
     QT_TRANSLATE_NOOP("Choices", "Estimated in proportion to the sites' volumes, without local mail")},
    {Estimate::Gravity, "gravity",
     QT_TRANSLATE_NOOP("Choices", "Estimated from the sites' volumes and distances")},
});

template <>
inline constexpr auto choices<Question::Kind> = std::to_array<Keyed<Question::Kind>>({
    {Question::Kind::Size, "k", QT_TRANSLATE_NOOP("Choices", "Number of sites")},
    {Question::Kind::Penalty, "penalty", QT_TRANSLATE_NOOP("Choices", "Penalty per site")},
    {Question::Kind::Margin, "margin", QT_TRANSLATE_NOOP("Choices", "Margin")},
    {Question::Kind::Budget, "budget", QT_TRANSLATE_NOOP("Choices", "Budget")},
});

template <>
inline constexpr auto choices<RegimeAxis> = std::to_array<Keyed<RegimeAxis>>({
    {RegimeAxis::Penalty, "penalty", QT_TRANSLATE_NOOP("Choices", "Penalty")},
    {RegimeAxis::Margin, "margin", QT_TRANSLATE_NOOP("Choices", "Margin")},
});

template <>
inline constexpr auto choices<OrderMethod> = std::to_array<Keyed<OrderMethod>>({
    {OrderMethod::Best, "best", QT_TRANSLATE_NOOP("Choices", "Best order")},
    {OrderMethod::RankingSent, "ranking", QT_TRANSLATE_NOOP("Choices", "Ranking by volume sent")},
    {OrderMethod::RankingSentAndReceived, "ranking-both",
     QT_TRANSLATE_NOOP("Choices", "Ranking by volume sent and received")},
    {OrderMethod::Increment, "increment", QT_TRANSLATE_NOOP("Choices", "Maximum increment")},
    {OrderMethod::IncrementByTwo, "increment-2", QT_TRANSLATE_NOOP("Choices", "Maximum increment by two")},
    {OrderMethod::IncrementByThree, "increment-3",
     QT_TRANSLATE_NOOP("Choices", "Maximum increment by three")},
    {OrderMethod::PotentialsLogarithmic, "potentials",
     QT_TRANSLATE_NOOP("Choices", "Potentials, logarithmic fit")},
    {OrderMethod::PotentialsDirect, "potentials-direct",
     QT_TRANSLATE_NOOP("Choices", "Potentials, direct fit")},
    {OrderMethod::PotentialsFlexible, "potentials-flexible",
     QT_TRANSLATE_NOOP("Choices", "Potentials, flexible fit")},
});

template <>
inline constexpr auto choices<Standing> = std::to_array<Keyed<Standing>>({
    {Standing::Core, "core", QT_TRANSLATE_NOOP("Choices", "Core")},
    {Standing::Marginal, "marginal", QT_TRANSLATE_NOOP("Choices", "Marginal")},
    {Standing::Never, "never", QT_TRANSLATE_NOOP("Choices", "Never chosen")},
    {Standing::Untested, "untested", QT_TRANSLATE_NOOP("Choices", "Not tested")},
});

template <>
inline constexpr auto choices<Units::Period> = std::to_array<Keyed<Units::Period>>({
    {Units::Period::Unstated, "unstated", QT_TRANSLATE_NOOP("Choices", "Not stated")},
    {Units::Period::Day, "day", QT_TRANSLATE_NOOP("Choices", "A day")},
    {Units::Period::Week, "week", QT_TRANSLATE_NOOP("Choices", "A week")},
    {Units::Period::Month, "month", QT_TRANSLATE_NOOP("Choices", "A month")},
    {Units::Period::Year, "year", QT_TRANSLATE_NOOP("Choices", "A year")},
});

template <>
inline constexpr auto choices<Units::SiteCosts> = std::to_array<Keyed<Units::SiteCosts>>({
    {Units::SiteCosts::Unstated, "unstated", QT_TRANSLATE_NOOP("Choices", "Not stated")},
    {Units::SiteCosts::Yearly, "yearly", QT_TRANSLATE_NOOP("Choices", "Yearly")},
    {Units::SiteCosts::OneOff, "one-off", QT_TRANSLATE_NOOP("Choices", "One-off")},
});

template <class Choice>
[[nodiscard]] std::string keyOf(Choice value) {
    return std::string(std::ranges::find(choices<Choice>, value, &Keyed<Choice>::value)->key);
}

template <class Choice>
[[nodiscard]] std::string titleOf(Choice value) {
    const char* title = std::ranges::find(choices<Choice>, value, &Keyed<Choice>::value)->title;
    return QCoreApplication::translate("Choices", title).toStdString();
}

template <class Choice>
[[nodiscard]] std::optional<Choice> fromKey(std::string_view key) {
    const auto found = std::ranges::find(choices<Choice>, key, &Keyed<Choice>::key);
    return found == choices<Choice>.end() ? std::nullopt : std::optional(found->value);
}

}  // namespace waypost::io
