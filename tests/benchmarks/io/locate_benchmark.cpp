#include "geo/places/gazetteer.h"
#include "geo/places/locate.h"

#include <benchmark/benchmark.h>

namespace waypost::geo {
namespace {

/// Towns of the United States, whose names are the most often shared, from all through the alphabet.
Study studyOfTowns(std::size_t count, bool withStates) {
    Gazetteer gazetteer;
    std::vector<const Place*> towns;
    for (const Entry& entry : gazetteer.findStartingWith("", 1'000'000)) {
        const Place& place = *entry.place;
        if (entry.usual && place.kind == PlaceKind::Town && place.region(PlaceKind::Province) != nullptr &&
            place.region(PlaceKind::Country)->name == "United States") {
            towns.push_back(&place);
        }
    }
    Study study;
    if (withStates) study.attributeColumns = {"State"};
    for (std::size_t site = 0; site < count; ++site) {
        const Place& town = *towns[site * towns.size() / count];
        study.sites.push_back({.id = std::to_string(site), .name = town.name});
        if (withStates) study.sites.back().attributes["State"] = town.region(PlaceKind::Province)->name;
    }
    return study;
}

void locateTowns(benchmark::State& state) {
    const Study study = studyOfTowns(state.range(0), state.range(1) != 0);
    for ([[maybe_unused]] const auto pass : state) benchmark::DoNotOptimize(locateSites(study));
}

BENCHMARK(locateTowns)
    ->ArgsProduct({{3'000, 40'000}, {0, 1}})
    ->ArgNames({"sites", "states"})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace waypost::geo
