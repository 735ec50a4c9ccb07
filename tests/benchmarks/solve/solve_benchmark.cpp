#include "solve/regimes/reference_blocks.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/support/flat_problem.h"
#include "tests/support/generators.h"

#include <benchmark/benchmark.h>
#include <waypost/frontier.h>
#include <waypost/orders.h>
#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <algorithm>
#include <string>
#include <thread>

// Every time runs from the loaded tables to the answer, so making the problem is included.
namespace waypost::test {
namespace {

using Generator = Study (*)(int siteCount);
using Clock = std::chrono::steady_clock;

Study dense(int siteCount) {
    return denseNationalStudy(siteCount);
}

Study clustered(int siteCount) {
    return clusteredStudy(siteCount);
}

/// About 50 links a site: 2 million at 40,000 sites.
Study sparse(int siteCount) {
    return sparsePostcodeStudy(siteCount, 70);
}

template <typename Solve>
void measure(benchmark::State& state, Generator generate, Solve solveProblem) {
    resetPeakMemory();
    const Study study = generate(static_cast<int>(state.range(0)));
    while (state.KeepRunning()) {
        const Problem problem = makeProblem(study, {});
        solveProblem(problem);
        state.counters["links"] = static_cast<double>(problem.linkCount());
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void regimes(benchmark::State& state, Generator generate) {
    measure(state, generate, [](const Problem& problem) { benchmark::DoNotOptimize(findRegimes(problem)); });
}

void regimesByLemon(benchmark::State& state, Generator generate) {
    measure(state, generate, [](const Problem& problem) {
        benchmark::DoNotOptimize(findReferenceBlocks(problem, unitWeights(problem)));
    });
}

void frontier(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        const Frontier found = findFrontier(problem, Control{}.limitedTo(30));
        state.counters["unproven"] = static_cast<double>(std::ssize(found.points()) - found.provenCount());
    });
}

void budget(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        const double whole = problem.costValue(problem.evaluate(problem.sitesWith(Status::Candidate)).cost);
        const Answer answer = solve(problem, {Question::Kind::Budget, whole / 10}, Control{}.limitedTo(30));
        state.counters["unproven"] = !answer.proven;
    });
}

/// A quarter of all pairs have a link of one unit, as in the k-cluster instances.
void flat(benchmark::State& state) {
    const auto siteCount = static_cast<int>(state.range(0));
    const Problem problem = flatProblem(siteCount, 1);
    while (state.KeepRunning()) {
        const Question half{Question::Kind::Size, siteCount / 2.0};
        state.counters["unproven"] = !solve(problem, half, Control{}.limitedTo(30)).proven;
    }
}

void bestOrder(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        state.counters["unproven"] =
            !findBuildOrder(problem, OrderMethod::Best, Control{}.limitedTo(30)).proven;
    });
}

/// The longest wait from Stop to the result, over stops spread across the search's first second.
void stopLatency(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        std::chrono::duration<double, std::milli> longest{};
        for (int delay = 1; delay < 1500; delay *= 2) {
            std::jthread search([&](std::stop_token stop) { (void)findFrontier(problem, {stop}); });
            std::this_thread::sleep_for(std::chrono::milliseconds(delay));
            const Clock::time_point asked = Clock::now();
            search = {};
            longest = std::max<decltype(longest)>(longest, Clock::now() - asked);
        }
        state.counters["longest_stop_ms"] = longest.count();
    });
}

void inRealTime(benchmark::internal::Benchmark* run) {
    run->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK_CAPTURE(regimes, dense, dense)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimes, clustered, clustered)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimes, sparse, sparse)->Arg(4000)->Arg(12000)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimesByLemon, dense, dense)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, dense, dense)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, clustered, clustered)->Arg(300)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, sparse, sparse)->Arg(4000)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(budget, dense, dense)->Arg(900)->Apply(inRealTime);
BENCHMARK(flat)->Arg(80)->Arg(120)->Apply(inRealTime);
BENCHMARK_CAPTURE(bestOrder, dense, dense)->Arg(300)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(stopLatency, dense, dense)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(stopLatency, sparse, sparse)->Arg(40000)->Apply(inRealTime);

}  // namespace
}  // namespace waypost::test
