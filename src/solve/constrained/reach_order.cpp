#include "solve/constrained/reach_order.h"

#include "solve/constrained/chain.h"
#include "solve/constrained/tree_search.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace waypost::constrained {
namespace {

/// Longer orders are improved only in their first steps, where most is at stake, and are not proven.
constexpr int mostStepsToSearch = 60;

double gainOf(Chain& chain, int site, double needed) {
    const Chain::Move move{site, 0};
    chain.beginTrial({&move, 1});
    const double gain = chain.trialGain(needed);
    chain.undo();
    return gain;
}

void equip(Chain& chain, int site) {
    const Chain::Move move{site, 0};
    chain.make({&move, 1});
}

}  // namespace

std::vector<int> orderByIncrementUnderReach(const Problem& problem, std::span<const int> beginning,
                                            const Control& control) {
    const Program program(problem);
    Chain chain(program, program.openingsOf({}));
    std::vector<int> order = problem.sitesWith(Status::Required);
    std::vector<int> waiting = problem.sitesWith(Status::Candidate);
    const auto take = [&](int site) {
        if (std::erase(waiting, site) == 0) return;
        equip(chain, site);
        order.push_back(site);
    };
    for (const int site : beginning) take(site);
    while (!waiting.empty() && !control.shouldStop()) {
        // Where nothing gains yet, the site with most mail ahead of it goes first.
        std::pair best{-std::numeric_limits<double>::infinity(), 0.0};
        int next = waiting.front();
        for (const int site : waiting) {
            const double gain = gainOf(chain, site, best.first);
            if (gain < best.first) continue;
            const std::pair rank{gain, chain.worthOf(site, 0, 1)};
            if (rank > best) next = site;
            best = std::max(best, rank);
        }
        take(next);
    }
    std::ranges::stable_sort(waiting, std::greater{}, [&](int site) { return chain.worthOf(site, 0); });
    order.insert(order.end(), waiting.begin(), waiting.end());
    return order;
}

BuildOrder valueOrderUnderReach(const Problem& problem, std::vector<int> sites) {
    const Program program(problem.withStatus(problem.sitesWith(Status::Required), Status::Candidate));
    Chain chain(program, program.openingsOf({}));
    const double most = program.ceiling();
    const int required = problem.smallestSize();
    BuildOrder order{std::move(sites)};
    double area = 0;
    double bound = 0;
    for (const int site : order.sites) {
        equip(chain, site);
        order.benefits.push_back(static_cast<Amount>(chain.value()));
        const auto size = std::ssize(order.benefits);
        if (size < required) continue;
        area += chain.value();
        bound += size == required || size == std::ssize(order.sites) ? chain.value() : most;
    }
    order.area = area * problem.benefitValue(1);
    order.bound = bound * problem.benefitValue(1);
    order.proven = area == bound;
    return order;
}

BuildOrder findBestOrderUnderReach(const Problem& problem, const std::vector<std::vector<int>>& seeds,
                                   const Control& control) {
    BuildOrder best = valueOrderUnderReach(problem, seeds.front());
    for (const std::vector<int>& seed : seeds) {
        BuildOrder order = valueOrderUnderReach(problem, seed);
        if (order.area > best.area) best = std::move(order);
    }
    if (best.proven) return best;

    const int required = problem.smallestSize();
    const int steps = std::min(problem.largestSize() - required, mostStepsToSearch);
    const bool isWhole = required + steps == problem.largestSize();
    const std::span<const int> searched(best.sites.data(), required + steps);
    Program program(problem.limitedTo(searched));
    std::vector<Stage> stages;
    stages.reserve(steps);
    for (int step = 1; step <= steps; ++step) stages.push_back({Stage::Limit::Size, required + step});
    program.setStages(std::move(stages));
    Openings openings = program.openingsOf({});
    for (int place = 0; place < std::ssize(searched); ++place) {
        openings[searched[place]] = static_cast<std::uint8_t>(std::max(0, place - required));
    }
    TreeSearch search(program);
    search.suggest(openings);
    constexpr std::int64_t effortForABeginning = 200'000'000;
    search.run(control, isWhole ? TreeSearch::unlimited : effortForABeginning);

    const Solution& found = search.best().value();
    std::stable_sort(best.sites.begin() + required, best.sites.begin() + required + steps,
                     [&](int a, int b) { return found.openings[a] < found.openings[b]; });
    best = valueOrderUnderReach(problem, std::move(best.sites));
    if (isWhole) {
        best.bound = std::min(best.bound,
                              best.area + std::floor(search.bound() - found.value) * problem.benefitValue(1));
        best.proven = search.proven();
    }
    return best;
}

}  // namespace waypost::constrained
