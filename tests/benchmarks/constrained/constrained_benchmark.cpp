#include "model/districts.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/generators.h"

#include <benchmark/benchmark.h>
#include <waypost/rollout.h>
#include <waypost/solve.h>

#include <algorithm>
#include <numeric>

// Every time runs from the loaded tables to the answer, so making the problem is included.
namespace waypost::test {
namespace {

constexpr double secondsAllowed = 10;

/// A grid of about 50 states over the sites.
Study withStates(Study study) {
    study.attributeColumns = {"State"};
    for (Site& site : study.sites) {
        const Position place = site.position.value();
        site.attributes["State"] =
            std::to_string(static_cast<int>(place.x / 5)) + std::to_string(static_cast<int>(place.y / 4));
    }
    return study;
}

/// Only the busiest sites can be equipped.
Study withCandidates(Study study, int count) {
    std::vector<int> sites(study.sites.size());
    std::iota(sites.begin(), sites.end(), 0);
    std::ranges::sort(sites, std::greater{}, [&](int site) { return study.sites[site].volume; });
    for (const int site : std::span(sites).subspan(count)) study.sites[site].status = Status::Excluded;
    return study;
}

template <class Search>
void measure(benchmark::State& state, const Study& study, const Assumptions& assumptions, Search search) {
    resetPeakMemory();
    while (state.KeepRunning()) {
        const Control control = Control().limitedTo(secondsAllowed);
        state.counters["gap_percent"] = 100 * search(makeProblem(study, assumptions), control).gap();
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void measureSize(benchmark::State& state, const Study& study, const Assumptions& assumptions, double k) {
    measure(state, study, assumptions, [k](const Problem& problem, const Control& control) {
        return solve(problem, {Question::Kind::Size, k}, control);
    });
}

void siteInEachState(benchmark::State& state) {
    measureSize(state, withStates(denseNationalStudy(static_cast<int>(state.range(0)))),
                {.rules = {{Quota{"State", {}, 1, {}}}}}, 70);
}

void spacing(benchmark::State& state) {
    measureSize(state, denseNationalStudy(static_cast<int>(state.range(0))), {.rules = {{Spacing{200}}}}, 30);
}

void fiveYears(benchmark::State& state) {
    measure(state, clusteredStudy(static_cast<int>(state.range(0))), {},
            [](const Problem& problem, const Control& control) {
                return findRollout(problem, {.amounts = {10, 20, 30, 40, 50}, .discount = 0.06}, {}, control);
            });
}

void reachOfSparseTowns(benchmark::State& state) {
    measureSize(state, withCandidates(sparsePostcodeStudy(3000, 70), 300), {.reach = 100}, 30);
}

void reachOfDenseTowns(benchmark::State& state) {
    measureSize(state, withCandidates(denseNationalStudy(3000), 300), {.reach = 100}, 30);
}

void mergingTowns(benchmark::State& state) {
    const Study study = withCandidates(sparsePostcodeStudy(40'000, 70), 300);
    resetPeakMemory();
    while (state.KeepRunning())
        benchmark::DoNotOptimize(mergedIntoDistricts(study, districtsByNearest(study)).flows.count());
    state.counters["peak_MB"] = peakMegabytes();
}

void once(benchmark::internal::Benchmark* run) {
    run->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK(siteInEachState)->Arg(300)->Arg(900)->Apply(once);
BENCHMARK(spacing)->Arg(300)->Arg(900)->Apply(once);
BENCHMARK(fiveYears)->Arg(300)->Arg(900)->Apply(once);
BENCHMARK(reachOfSparseTowns)->Apply(once);
BENCHMARK(reachOfDenseTowns)->Apply(once);
BENCHMARK(mergingTowns)->Apply(once);

}  // namespace
}  // namespace waypost::test
