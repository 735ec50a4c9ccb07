#include "solve/best_order/best_order.h"

#include "solve/best_order/beam.h"
#include "solve/best_order/reinsertion.h"
#include "solve/core/parallel.h"
#include "solve/search/landscape.h"

#include <waypost/frontier.h>

#include <algorithm>
#include <cassert>
#include <mutex>
#include <numeric>

namespace waypost {
namespace {

/// Places in the landscape's order that some best order keeps together.
struct Stage {
    int begin = 0;
    int size = 0;
    std::vector<std::vector<int>> orders;  ///< Of its sites, numbered from zero; in the end, only the best.
    Area shortfall = 0;                    ///< How much more area an order of it might have.
};

std::vector<Stage> stagesOf(const Landscape& landscape, const std::vector<std::vector<int>>& seeds) {
    const int candidates = static_cast<int>(landscape.order().sites().size());
    std::vector<Stage> stages;
    std::vector<int> stageAt;
    const auto addStage = [&](int size) {
        stages.push_back(
            {static_cast<int>(stageAt.size()), size, std::vector<std::vector<int>>(seeds.size())});
        stageAt.insert(stageAt.end(), size, static_cast<int>(stages.size()) - 1);
    };
    if (landscape.blocks().complete && !landscape.problem().hasNegativeLinks()) {
        for (const Block& block : landscape.blocks().list) addStage(block.size);
    } else if (candidates > 0) {
        addStage(candidates);
    }

    // Sorting an order into the blocks never costs it area; that is the proof of Sidney's theorem.
    for (std::size_t seed = 0; seed < seeds.size(); ++seed) {
        for (const int site : seeds[seed]) {
            const int place = landscape.order().placeOf(site);
            if (place >= 0) {
                stages[stageAt[place]].orders[seed].push_back(place - stages[stageAt[place]].begin);
            }
        }
    }
    for (Stage& stage : stages) {
        std::vector<int>& peeled = stage.orders.emplace_back(stage.size);
        std::iota(peeled.begin(), peeled.end(), 0);
    }
    return stages;
}

/// A stage's sites alone, with their links to the sites before them as their own benefits. Only a plain
/// problem can be contracted like this.
Problem problemOf(const Landscape& landscape, const Stage& stage) {
    const Problem& problem = landscape.problem();
    assert(!problem.hasRules() && !problem.hasReach());
    std::vector<Problem::SiteTerms> sites(stage.size);
    std::vector<Problem::Link> links;
    for (int local = 0; local < stage.size; ++local) {
        const int site = landscape.order().sites()[stage.begin + local];
        sites[local].benefit = problem.site(site).benefit;
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            const int other = landscape.order().placeOf(partners.sites[at]) - stage.begin;
            if (other < 0 && problem.site(partners.sites[at]).status != Status::Excluded) {
                sites[local].benefit += partners.benefits[at];
            } else if (other > local && other < stage.size) {
                links.push_back({local, other, partners.benefits[at]});
            }
        }
    }
    return {std::move(sites), links};
}

/// Bounds on what the first 0, 1, ... of a stage's sites add.
std::vector<Amount> ceilingsOf(const Landscape& landscape, const Stage& stage, const Problem& alone,
                               const Control& control) {
    std::vector<Amount> ceilings;
    for (int size = stage.begin; size < stage.begin + stage.size; ++size) {
        const auto bound = static_cast<Amount>(landscape.bound({Goal::Kind::Exactly, size}));
        ceilings.push_back(bound - landscape.benefitOfFirst(stage.begin));
    }
    ceilings.push_back(alone.totalBenefit());

    constexpr int mostSitesToEnumerate = 8;
    if (stage.size <= mostSitesToEnumerate || stage.size > mostSitesForBeam || control.shouldStop()) {
        return ceilings;
    }
    Control share{control.stop, control.deadline, 1};
    if (share.deadline) *share.deadline -= (*share.deadline - std::chrono::steady_clock::now()) / 2;
    const Frontier frontier = findFrontier(alone, share);
    for (const FrontierPoint& point : frontier.points()) {
        ceilings[point.k] = std::min(ceilings[point.k], point.bound);
    }
    return ceilings;
}

void orderStage(const Landscape& landscape, Stage& stage, const Control& control) {
    const Problem alone = problemOf(landscape, stage);
    std::vector<int> best;
    Area bestArea = 0;
    for (std::vector<int>& order : stage.orders) {
        if (alone.linkCount() > 0 || landscape.problem().hasNegativeLinks()) {
            reinsertSites(alone, order, control);
        }
        const Area area = sumOfBeginnings(alone, order);
        if (!best.empty() && area <= bestArea) continue;
        best = std::move(order);
        bestArea = area;
    }

    const std::vector<Amount> ceilings = ceilingsOf(landscape, stage, alone, control);
    const Area bound = stage.size <= mostSitesForBeam
                           ? orderByBeam(alone, ceilings, best, control)
                           : std::accumulate(ceilings.begin(), ceilings.end(), Area{0});
    stage.shortfall = bound - sumOfBeginnings(alone, best);
    stage.orders = {std::move(best)};
}

}  // namespace

BestOrder findBestOrder(const Problem& problem, const std::vector<std::vector<int>>& seeds,
                        const Control& control) {
    const Landscape landscape(problem, Weighing::BySite, control);
    std::vector<Stage> stages = stagesOf(landscape, seeds);

    // Small stages first, so that a hard one cannot use up their time.
    std::vector<Stage*> bySize;
    for (Stage& stage : stages) {
        if (stage.size > 1) bySize.push_back(&stage);
    }
    std::ranges::stable_sort(bySize, {}, &Stage::size);
    std::mutex progressMutex;
    int done = 0;
    forEachInParallel(static_cast<int>(bySize.size()), threadCount(control), [&](int index) {
        orderStage(landscape, *bySize[index], control);
        const std::scoped_lock lock(progressMutex);
        if (control.progress) control.progress(++done, static_cast<int>(bySize.size()));
    });

    BestOrder best{problem.sitesWith(Status::Required)};
    best.bound = landscape.benefitOfFirst(0) - sumOfBeginnings(problem, best.sites);
    for (const Stage& stage : stages) {
        for (const int local : stage.orders.front()) {
            best.sites.push_back(landscape.order().sites()[stage.begin + local]);
        }
        best.bound += stage.shortfall;
    }
    best.bound += sumOfBeginnings(problem, best.sites);
    return best;
}

Area quickAreaBound(const Problem& problem, const Control& control) {
    const Landscape landscape(problem, Weighing::BySite, control);
    const int candidates = static_cast<int>(landscape.order().sites().size());
    Area bound = landscape.benefitOfFirst(candidates);
    for (int size = 0; size < candidates; ++size) {
        bound += static_cast<Amount>(landscape.bound({Goal::Kind::Exactly, size}));
    }
    return bound;
}

}  // namespace waypost
