#include "solve/frontier/find_frontier.h"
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
        state.counters["gap_percent"] = 100 * answer.gap();
    });
}

/// The time is the search's alone.
void gravityBudget(benchmark::State& state) {
    const Problem problem = makeProblem(siteTableStudy(3000), {.estimate = Estimate::Gravity});
    const Question budget{Question::Kind::Budget, static_cast<double>(state.range(0))};
    while (state.KeepRunning()) {
        state.counters["gap_percent"] = 100 * solve(problem, budget, Control{}.limitedTo(15)).gap();
    }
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

/// The longest wait from Stop to the result, over stops spread across the search's first seconds.
void stopLatency(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        std::chrono::duration<double, std::milli> longest{};
        for (int delay = 1; delay < 3000; delay += 1 + delay / 2) {
            std::jthread search([&](std::stop_token stop) { (void)findFrontier(problem, {stop}); });
            std::this_thread::sleep_for(std::chrono::milliseconds(delay));
            const Clock::time_point asked = Clock::now();
            search = {};
            longest = std::max<decltype(longest)>(longest, Clock::now() - asked);
        }
        state.counters["longest_stop_ms"] = longest.count();
    });
}

/// The longest wait for the proof of a size that is on screen, while the other sizes are searched too. As in
/// the window, the regimes are known.
void focusLatency(benchmark::State& state, Generator generate) {
    measure(state, generate, [&](const Problem& problem) {
        std::chrono::duration<double, std::milli> longest{};
        const Regimes regimes = findRegimes(problem);
        for (double size = 1; size < problem.largestSize(); size = std::ceil(1.3 * size)) {
            const auto k = static_cast<int>(size);
            std::stop_source proof;
            const Clock::time_point asked = Clock::now();
            const FrontierWatcher watcher{[k] { return k; },
                                          [&](const Frontier& found) {
                                              if (found.point(k).proven()) proof.request_stop();
                                          }};
            const Frontier found =
                findFrontierFrom(problem, &regimes, Control{proof.get_token()}.limitedTo(3), watcher);
            longest = std::max<decltype(longest)>(longest, Clock::now() - asked);
            state.counters["sizes"] += 1;
            state.counters["unproven"] += !found.point(k).proven();
        }
        state.counters["longest_ms"] = longest.count();
    });
}

/// From a table of sites without flows to one answer.
void siteTable(benchmark::State& state, Estimate estimate, Question question) {
    resetPeakMemory();
    const Study study = siteTableStudy(static_cast<int>(state.range(0)));
    while (state.KeepRunning()) {
        const Answer answer =
            solve(makeProblem(study, {.estimate = estimate}), question, Control{}.limitedTo(30));
        state.counters["sites"] = answer.network.size();
        state.counters["gap_percent"] = 100 * answer.gap();
    }
    state.counters["peak_MB"] = peakMegabytes();
}

void inRealTime(benchmark::internal::Benchmark* run) {
    run->Unit(benchmark::kMillisecond)->UseRealTime();
}

void forSiteTables(benchmark::internal::Benchmark* run) {
    inRealTime(run->Arg(17000)->Arg(50000));
}

BENCHMARK_CAPTURE(regimes, dense, dense)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimes, clustered, clustered)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimes, sparse, sparse)->Arg(4000)->Arg(12000)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(regimesByLemon, dense, dense)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, dense, dense)->Arg(300)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, clustered, clustered)->Arg(300)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(frontier, sparse, sparse)->Arg(4000)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(budget, dense, dense)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(budget, sparse, sparse)->Arg(40000)->Apply(inRealTime);
BENCHMARK(gravityBudget)->Arg(10000)->Arg(50000)->Iterations(1)->Apply(inRealTime);
BENCHMARK(flat)->Arg(80)->Arg(120)->Apply(inRealTime);
BENCHMARK_CAPTURE(bestOrder, dense, dense)->Arg(300)->Arg(900)->Apply(inRealTime);
BENCHMARK_CAPTURE(stopLatency, dense, dense)->Arg(900)->Arg(3000)->Apply(inRealTime);
BENCHMARK_CAPTURE(stopLatency, sparse, sparse)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(focusLatency, sparse, sparse)->Arg(40000)->Apply(inRealTime);
BENCHMARK_CAPTURE(siteTable, proportional_size, Estimate::Proportional,
                  Question{Question::Kind::Size, 10'000})
    ->Apply(forSiteTables);
BENCHMARK_CAPTURE(siteTable, proportional_budget, Estimate::Proportional,
                  Question{Question::Kind::Budget, 1e6})
    ->Apply(forSiteTables);
BENCHMARK_CAPTURE(siteTable, gravity_small, Estimate::Gravity, Question{Question::Kind::Size, 100})
    ->Apply(forSiteTables);
BENCHMARK_CAPTURE(siteTable, gravity_modest, Estimate::Gravity, Question{Question::Kind::Size, 500})
    ->Apply(forSiteTables);
BENCHMARK_CAPTURE(siteTable, gravity_middling, Estimate::Gravity, Question{Question::Kind::Size, 2000})
    ->Apply(forSiteTables);
BENCHMARK_CAPTURE(siteTable, gravity_large, Estimate::Gravity, Question{Question::Kind::Size, 10'000})
    ->Apply(forSiteTables);

}  // namespace
}  // namespace waypost::test
