#include "solve/orders/shift.h"
#include "tests/support/generators.h"

#include <benchmark/benchmark.h>
#include <waypost/orders.h>

namespace waypost::test {
namespace {

/// Dense up to 3,000 sites, and sparse beyond.
Problem problemOfSize(const benchmark::State& state) {
    const int sites = static_cast<int>(state.range(0));
    return makeProblem(sites <= 3000 ? denseNationalStudy(sites) : sparsePostcodeStudy(sites, 50), {});
}

void order(benchmark::State& state, OrderMethod method) {
    const Problem problem = problemOfSize(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(findBuildOrder(problem, method));
}

void shift(benchmark::State& state) {
    const Problem problem = problemOfSize(state);
    while (state.KeepRunning()) benchmark::DoNotOptimize(findShiftedNetworks(problem));
}

void denseAndSparse(benchmark::internal::Benchmark* benchmark) {
    benchmark->Arg(900)->Arg(3000)->Arg(40'000)->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK_CAPTURE(order, increment, OrderMethod::Increment)->Apply(denseAndSparse);
BENCHMARK_CAPTURE(order, by_two, OrderMethod::IncrementByTwo)->Apply(denseAndSparse);
BENCHMARK_CAPTURE(order, by_three, OrderMethod::IncrementByThree)->Apply(denseAndSparse);
BENCHMARK_CAPTURE(order, logarithmic, OrderMethod::PotentialsLogarithmic)->Apply(denseAndSparse);
BENCHMARK_CAPTURE(order, flexible, OrderMethod::PotentialsFlexible)->Apply(denseAndSparse);
BENCHMARK(shift)->Apply(denseAndSparse);

}  // namespace
}  // namespace waypost::test
