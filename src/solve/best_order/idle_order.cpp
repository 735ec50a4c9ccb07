#include "solve/best_order/idle_order.h"

#include "solve/best_order/beam.h"
#include "solve/core/added_to.h"
#include "solve/search/search.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

/// The same control, with one part in `parts` of the time that is left.
Control partOfTime(const Control& control, int parts) {
    Control part{control.stop, control.deadline, control.threads};
    const auto now = std::chrono::steady_clock::now();
    if (part.deadline) part.deadline = now + (*part.deadline - now) / parts;
    return part;
}

/// The orders as orders of another problem's sites: its required ones first, and no excluded one.
std::vector<std::vector<int>> fittedTo(const Problem& problem, std::vector<std::vector<int>> orders) {
    for (std::vector<int>& order : orders) {
        std::erase_if(order, [&](int site) { return problem.site(site).status != Status::Candidate; });
        const std::vector<int> required = problem.sitesWith(Status::Required);
        order.insert(order.begin(), required.begin(), required.end());
    }
    return orders;
}

struct PaddedOrder {
    std::vector<int> sites;
    Amount peak = 0;
    Area area = 0;
};

PaddedOrder withIdleAtPeak(const Problem& problem, std::vector<int> order, const std::vector<int>& idle) {
    const int requiredCount = problem.smallestSize();
    std::vector<char> equipped(problem.siteCount());
    PaddedOrder padded;
    Amount benefit = 0;
    int peakSize = 0;
    for (int size = 1; size <= std::ssize(order); ++size) {
        benefit += addedTo(problem, equipped, order[size - 1]);
        equipped[order[size - 1]] = 1;
        if (size >= requiredCount) padded.area += benefit;
        if (size > requiredCount && benefit <= padded.peak) continue;
        padded.peak = benefit;
        peakSize = size;
    }
    padded.area += Area{padded.peak} * std::ssize(idle);
    order.insert(order.begin() + peakSize, idle.begin(), idle.end());
    padded.sites = std::move(order);
    return padded;
}

/// The best order that passes through these candidates.
std::vector<int> orderThrough(const Problem& problem, const std::vector<int>& candidates,
                              const std::vector<std::vector<int>>& seeds, const Control& control) {
    const Problem after = problem.withStatus(candidates, Status::Required);
    const Problem before = problem.limitedTo(after.sitesWith(Status::Required));
    std::vector<int> order = findBestOrder(before, fittedTo(before, seeds), partOfTime(control, 2)).sites;
    const std::vector<int> rest = findBestOrder(after, fittedTo(after, seeds), partOfTime(control, 1)).sites;
    order.insert(order.end(), rest.begin() + after.smallestSize(), rest.end());
    return order;
}

}  // namespace

BestOrder findBestOrderWithIdle(const Problem& problem, const std::vector<int>& idle,
                                const std::vector<std::vector<int>>& seeds, const Control& control) {
    const Problem active = problem.withStatus(idle, Status::Excluded);
    const Control forPeak = partOfTime(control, 4);
    const Landscape landscape(active, Weighing::BySite, forPeak);
    Search peak(landscape, {Goal::Kind::Priced});
    peak.run(forPeak, [] {});
    const Amount peakBound = peak.proven() ? peak.benefit() : static_cast<Amount>(std::ceil(peak.bound()));

    std::vector<std::vector<int>> orders = fittedTo(active, seeds);
    const BestOrder alone = findBestOrder(active, orders, partOfTime(control, 2));
    orders.push_back(alone.sites);
    if (withIdleAtPeak(active, alone.sites, idle).peak < peak.benefit() && !control.stop.stop_requested()) {
        orders.push_back(orderThrough(active, peak.best().sites, orders, control));
    }

    PaddedOrder best = withIdleAtPeak(active, alone.sites, idle);
    for (const std::vector<int>& order : orders) {
        PaddedOrder padded = withIdleAtPeak(active, order, idle);
        if (padded.area > best.area) best = std::move(padded);
    }
    const Area bound = alone.bound + Area{peakBound} * std::ssize(idle);
    if (best.area == bound || problem.largestSize() > mostSitesForBeam) return {std::move(best.sites), bound};

    // Few enough sites to close the gap by ordering them all together.
    BestOrder whole = findBestOrder(problem, {best.sites}, control);
    whole.bound = std::min(whole.bound, bound);
    return whole;
}

}  // namespace waypost
