#include "solve/formula/formula_chain.h"

#include "model/for_each_processor.h"
#include "model/formula_tally.h"
#include "solve/core/ranked_key.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <mutex>
#include <numeric>
#include <utility>

namespace waypost {
namespace {

void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested()) throw Stopped();
}

WAYPOST_FOR_EACH_PROCESSOR
double gainsIn(std::span<const Amount> links) {
    Amount gains = 0;
    for (const Amount link : links) gains += std::max<Amount>(link, 0);
    return static_cast<double>(gains);
}

/// Takes the lost links off the gains, and returns the place of the least gain for its weight.
WAYPOST_FOR_EACH_PROCESSOR
std::size_t weakestAfter(const Amount* lost, const double* perWeight, std::size_t count,
                         Amount* __restrict gains) {
    RankedKey least = highestKey;
    for (std::size_t place = 0; place < count; ++place) {
        gains[place] -= lost[place];
        least = std::min(least, rankedKey(static_cast<double>(gains[place]) * perWeight[place],
                                          static_cast<std::int64_t>(place)));
    }
    return indexIn(least);
}

/// The candidates by falling volume, if under a product their own benefits fall in that order too.
std::optional<std::vector<int>> nestedOrder(const Problem& problem) {
    const LinkFormula& formula = *problem.formula();
    if (!formula.isProduct() || formula.hasLosses()) return std::nullopt;
    const auto own = [&](int site) { return problem.site(site).benefit; };
    std::vector<int> order = problem.sitesWith(Status::Candidate);
    std::ranges::stable_sort(order, std::greater{},
                             [&](int site) { return std::pair(formula.q(site), own(site)); });
    if (!std::ranges::is_sorted(order, std::greater{}, own)) return std::nullopt;
    return order;
}

/// Each site's links to the others of the group, which holds all but the excluded sites.
std::vector<Amount> linksWithin(const Problem& problem, const FormulaGroup& group,
                                const std::stop_token& stop) {
    const LinkFormula& formula = *problem.formula();
    const std::vector<int> excluded = problem.sitesWith(Status::Excluded);
    std::vector<Amount> sums;
    if (formula.isProduct() || 2 * excluded.size() > group.sites().size()) {
        FormulaTally tally(formula);
        for (const int site : group.sites()) {
            throwIfStopped(stop);
            tally.add(site);
        }
        for (const int site : group.sites()) sums.push_back(tally.linksOf(site));
        return sums;
    }
    for (const int site : group.sites()) sums.push_back(formula.strength(site));
    std::vector<Amount> row;
    for (const int site : excluded) {
        throwIfStopped(stop);
        group.findLinks(site, row);
        std::ranges::transform(sums, row, sums.begin(), std::minus{});
    }
    return sums;
}

/// Drops again and again the candidate that adds least for its weight, and loads it with its links to the
/// sites that are left.
void peelFormula(const Problem& problem, std::span<const Amount> weights, FormulaChain& chain,
                 const std::stop_token& stop) {
    const std::vector<int> required = problem.sitesWith(Status::Required);
    FormulaGroup group(*problem.formula(), required);
    for (const int site : problem.sitesWith(Status::Candidate)) group.add(site);
    std::vector<Amount> gains = linksWithin(problem, group, stop);
    std::vector<double> perWeight;
    for (const int site : group.sites()) {
        gains[perWeight.size()] += problem.site(site).benefit;
        perWeight.push_back(1 / static_cast<double>(weights[site]));
    }

    std::vector<Amount> row(gains.size());
    while (gains.size() > required.size()) {
        throwIfStopped(stop);
        const std::size_t first = required.size();
        const std::size_t weakest =
            first + weakestAfter(&row[first], &perWeight[first], gains.size() - first, &gains[first]);
        const int site = group.sites()[weakest];
        const Amount own = problem.site(site).benefit;
        const Amount gain = std::exchange(gains[weakest], gains.back());
        perWeight[weakest] = perWeight.back();
        gains.pop_back();
        perWeight.pop_back();
        group.remove(site);
        group.findLinks(site, row);
        chain.order.push_back(site);
        chain.benefitOfFirst.push_back(gain);
        const bool gainIsLoad = !problem.formula()->hasLosses() && !problem.formula()->isProduct();
        chain.loads.push_back(gainIsLoad ? static_cast<double>(gain)
                                         : static_cast<double>(own) + gainsIn(row));
    }
    chain.benefitOfFirst.push_back(problem.evaluate(required).benefit);
    std::ranges::reverse(chain.order);
    std::ranges::reverse(chain.loads);
    std::ranges::reverse(chain.benefitOfFirst);
    std::partial_sum(chain.benefitOfFirst.begin(), chain.benefitOfFirst.end(), chain.benefitOfFirst.begin());
}

/// Shares the links within a block anew, so that its sites carry about the same load for their weight. Each
/// link is split in the ratio of its ends' pulls, which are fitted as the strengths of Bradley and Terry's
/// players are. Any pulls give a sharing, and so a bound.
void levelBlock(const LinkFormula& formula, std::span<const int> sites, std::span<const Amount> weights,
                double rate, int sweeps, std::span<double> loads, const std::stop_token& stop) {
    const std::size_t size = sites.size();
    std::vector<Amount> row;
    std::vector<double> within(size);
    FormulaGroup block(formula);
    for (std::size_t place = 0; place < size; ++place) {
        throwIfStopped(stop);
        block.findLinks(sites[place], row);
        block.add(sites[place]);
        within[place] = gainsIn(row);
        loads[place] -= within[place];
        for (std::size_t other = 0; other < place; ++other) {
            within[other] += static_cast<double>(std::max<Amount>(row[other], 0));
        }
    }

    const auto oddsOf = [&](double part, std::size_t place) {
        const double share = std::clamp(part / std::max(within[place], 1.0), 1e-6, 1 - 1e-3);
        return share / (1 - share);
    };
    std::vector<double> wantedOdds;
    for (std::size_t place = 0; place < size; ++place) {
        wantedOdds.push_back(oddsOf(rate * static_cast<double>(weights[sites[place]]) - loads[place], place));
    }
    std::vector<double> pulls = wantedOdds;
    const auto shareOf = [&](std::size_t place) {
        throwIfStopped(stop);
        block.findLinks(sites[place], row);
        double share = 0;
        for (std::size_t other = 0; other < size; ++other) {
            share += static_cast<double>(std::max<Amount>(row[other], 0)) / (pulls[place] + pulls[other]);
        }
        return share * pulls[place];
    };
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t place = 0; place < size; ++place) {
            pulls[place] *= std::clamp(wantedOdds[place] / oddsOf(shareOf(place), place), 0.05, 20.0);
        }
    }
    for (std::size_t place = 0; place < size; ++place) loads[place] += shareOf(place);
}

void levelLoads(const LinkFormula& formula, std::span<const Amount> weights, FormulaChain& chain,
                const std::stop_token& stop) {
    std::vector<Block> singles;
    for (std::size_t place = 0; place < chain.order.size(); ++place) {
        singles.push_back({1, {static_cast<Amount>(chain.loads[place]), weights[chain.order[place]]}});
    }
    chain.boundaries = {0};
    for (const Block& block : pooled(singles)) {
        constexpr double linksForSweeps = 2e8;
        constexpr double mostSweeps = 12;
        const int begin = chain.boundaries.back();
        chain.boundaries.push_back(begin + block.size);
        if (block.size == 1) continue;
        const auto sweeps = static_cast<int>(std::min(linksForSweeps / block.size / block.size, mostSweeps));
        levelBlock(formula, std::span(chain.order).subspan(begin, block.size), weights, block.rate.value(),
                   sweeps, std::span(chain.loads).subspan(begin, block.size), stop);
    }
}

void boundSizes(const LinkFormula& formula, FormulaChain& chain) {
    std::vector<double> falling = chain.loads;
    std::ranges::sort(falling, std::greater{});
    chain.bounds = chain.benefitOfFirst;
    auto sum = static_cast<double>(chain.benefitOfFirst.front());
    double gross = std::abs(sum);
    for (std::size_t size = 1; size < falling.size(); ++size) {
        sum += falling[size - 1];
        gross += std::abs(falling[size - 1]);
        chain.bounds[size] = std::max(chain.bounds[size], static_cast<Amount>(sum + 1e-11 * gross));
    }
    if (formula.hasLosses()) return;

    // Up to a boundary the loads add up to the benefit. If they are the greatest, they are also the bound.
    double least = HUGE_VAL;
    for (std::size_t index = 1; index < chain.boundaries.size(); ++index) {
        const int size = chain.boundaries[index];
        least = std::min(least, *std::min_element(chain.loads.begin() + chain.boundaries[index - 1],
                                                  chain.loads.begin() + size));
        if (least >= falling[size - 1]) chain.bounds[size] = chain.benefitOfFirst[size];
    }
}

FormulaChain findChain(const Problem& problem, Weighing weighing, const std::stop_token& stop) {
    const LinkFormula& formula = *problem.formula();
    FormulaChain chain;
    const auto valueExactly = [&] {
        std::vector<int> sites = problem.sitesWith(Status::Required);
        sites.insert(sites.end(), chain.order.begin(), chain.order.end());
        std::vector<Amount> benefits = benefitsAlong(problem, sites, stop);
        benefits.insert(benefits.begin(), 0);
        chain.benefitOfFirst.assign(benefits.begin() + problem.smallestSize(), benefits.end());
    };
    if (std::optional<std::vector<int>> order =
            weighing == Weighing::BySite ? nestedOrder(problem) : std::nullopt) {
        chain.order = std::move(*order);
        chain.nested = true;
        valueExactly();
        chain.bounds = chain.benefitOfFirst;
        return chain;
    }

    const std::vector<Amount> weights =
        weighing == Weighing::BySite ? unitWeights(problem) : costWeights(problem, 1);
    peelFormula(problem, weights, chain, stop);
    levelLoads(formula, weights, chain, stop);
    if (formula.isProduct()) {
        // A product's networks are valued before rounding, and the loads are made of rounded links.
        valueExactly();
        const int requiredCount = problem.smallestSize();
        for (std::size_t place = 0; place < chain.loads.size(); ++place) {
            const int end = *std::ranges::upper_bound(chain.boundaries, static_cast<int>(place));
            chain.loads[place] += 0.5 * (end + requiredCount);
        }
    }
    boundSizes(formula, chain);
    return chain;
}

}  // namespace

std::shared_ptr<const FormulaChain> chainOf(const Problem& problem, Weighing weighing,
                                            const Control& control) {
    // The problems that share a formula differ only in their statuses and rules.
    struct Remembered {
        std::weak_ptr<const LinkFormula> formula;
        Weighing weighing;
        std::vector<Status> statuses;
        std::shared_ptr<const FormulaChain> chain;
    };
    constexpr std::size_t mostRemembered = 8;
    static std::mutex mutex;
    static std::deque<Remembered> remembered;

    Remembered asked{problem.formula()->weak_from_this(), weighing};
    for (int site = 0; site < problem.siteCount(); ++site)
        asked.statuses.push_back(problem.site(site).status);
    std::unique_lock lock(mutex);
    const auto known = std::ranges::find_if(remembered, [&](const Remembered& other) {
        return other.formula.lock().get() == problem.formula() && other.weighing == weighing &&
               other.statuses == asked.statuses;
    });
    if (known != remembered.end()) {
        std::rotate(known, known + 1, remembered.end());
        return remembered.back().chain;
    }
    lock.unlock();
    asked.chain = std::make_shared<FormulaChain>(findChain(problem, weighing, control.stop));
    lock.lock();
    if (remembered.size() == mostRemembered) remembered.pop_front();
    return remembered.emplace_back(std::move(asked)).chain;
}

std::vector<Amount> benefitsAlong(const Problem& problem, std::span<const int> sites,
                                  const std::stop_token& stop) {
    FormulaTally tally(*problem.formula());
    Amount own = 0;
    std::vector<Amount> benefits;
    benefits.reserve(sites.size());
    for (const int site : sites) {
        throwIfStopped(stop);
        tally.add(site);
        own += problem.site(site).benefit;
        benefits.push_back(own + tally.total());
    }
    return benefits;
}

}  // namespace waypost
