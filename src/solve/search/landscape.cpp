#include "solve/search/landscape.h"

#include "solve/core/added_to.h"
#include "solve/core/certificate.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace waypost {
namespace {

/// Whether one of two candidates has the stronger link, or an equal one, to every third.
bool areComparable(const Problem& problem, int first, int second) {
    std::vector<Amount> lead(problem.siteCount());
    for (const int site : {first, second}) {
        const Problem::Partners partners = problem.partners(site);
        for (int at = 0; at < partners.size(); ++at) {
            if (problem.site(partners.sites[at]).status != Status::Candidate) continue;
            lead[partners.sites[at]] += site == first ? partners.benefits[at] : -partners.benefits[at];
        }
    }
    lead[first] = lead[second] = 0;
    return std::ranges::min(lead) == 0 || std::ranges::max(lead) == 0;
}

/// Sorts each block by strength if that makes the order meet Johnson's condition, as it does for the product
/// estimates. Tied sites there leave every relaxation short of a proof.
bool arrangeByJohnson(const Problem& problem, Blocks& blocks) {
    // The condition makes any two candidates comparable, and a few pairs refute it for almost every table.
    constexpr std::size_t pairsToTry = 8;
    for (std::size_t place = 1; place < std::min(blocks.order.size(), pairsToTry); ++place) {
        if (!areComparable(problem, blocks.order[place - 1], blocks.order[place])) return false;
    }

    std::vector<char> available(problem.siteCount(), 1);
    for (const int site : problem.sitesWith(Status::Excluded)) available[site] = 0;
    std::vector<Amount> strengths(problem.siteCount());
    for (const int site : blocks.order) strengths[site] = addedTo(problem, available, site);

    std::vector<int> order = problem.sitesWith(Status::Required);
    const auto requiredCount = std::ssize(order);
    order.insert(order.end(), blocks.order.begin(), blocks.order.end());
    auto begin = order.begin() + requiredCount;
    for (const Block& block : blocks.list) {
        std::stable_sort(begin, begin + block.size,
                         [&](int a, int b) { return strengths[a] > strengths[b]; });
        begin += block.size;
    }
    if (!meetsJohnsonsCondition(problem, order)) return false;
    blocks.order.assign(order.begin() + requiredCount, order.end());
    return true;
}

}  // namespace

Landscape::Landscape(const Problem& problem, Weighing weighing, const Control& control)
    : Landscape(
          problem, weighing,
          findBlocks(problem, weighing == Weighing::BySite ? unitWeights(problem) : costWeights(problem, 1),
                     control),
          control) {}

Landscape::Landscape(const Problem& problem, const Regimes& regimes, const Control& control)
    : Landscape(problem, Weighing::BySite, blocksOfRegimes(problem, regimes, control), control) {}

Landscape::Landscape(const Problem& problem, Weighing weighing, Blocks blocks, const Control& control)
    : problem_(problem),
      weights_(weighing == Weighing::BySite ? unitWeights(problem) : costWeights(problem)),
      blocks_(std::move(blocks)),
      nested_(weighing == Weighing::BySite && !control.shouldStop() && arrangeByJohnson(problem, blocks_)),
      order_(blocks_.order, problem.siteCount()) {
    assert(std::ssize(order_.sites()) == problem.largestSize() - problem.smallestSize());
    std::vector<char> in(problem.siteCount());
    const std::vector<int> required = problem.sitesWith(Status::Required);
    for (const int site : required) in[site] = 1;
    benefitOfFirst_.push_back(problem.evaluate(required).benefit);
    auto next = order_.sites().begin();
    for (const Block& block : blocks_.list) {
        const bool isKnown = block.size == 1 && !problem.hasNegativeLinks();
        for (const int site : std::span(next, block.size)) {
            benefitOfFirst_.push_back(benefitOfFirst_.back() +
                                      (isKnown ? block.rate.benefit : addedTo(problem, in, site)));
            in[site] = 1;
        }
        next += block.size;
    }
    findLevels();
    if (weighing == Weighing::BySite && blocks_.complete && !problem.hasNegativeLinks())
        places_ = placesOf(problem, blocks_.order);
}

// The blocks weighed a site without cost as one unit. Its load is still valid, but it comes free, so it is
// set apart from its block's level; both parts are rounded up.
void Landscape::findLevels() {
    for (const Block& block : blocks_.list) {
        const std::span members = std::span(order_.sites()).subspan(loads_.size(), block.size);
        Rate rate{0, 0};
        for (const int site : members) rate.weight += weights_[site];
        const Amount gain =
            rate.weight < block.rate.weight ? std::max<Amount>(block.rate.benefit, 0) : block.rate.benefit;
        const auto partOf = [&](Amount weight) {
            if (weight == block.rate.weight) return gain;
            return static_cast<Amount>((Wide{gain} * weight + block.rate.weight - 1) / block.rate.weight);
        };
        rate.benefit = partOf(rate.weight);
        for (const int site : members) {
            if (weights_[site] == 0) weightlessGain_ += partOf(1);
            loads_.push_back(weights_[site] == 0 ? static_cast<double>(partOf(1))
                                                 : rate.value() * static_cast<double>(weights_[site]));
        }
        if (rate.weight > 0) levels_.push_back({rate});
    }
    std::ranges::stable_sort(levels_, [](const Level& a, const Level& b) { return b.rate < a.rate; });

    // A last level that adds nothing, for a budget that buys everything.
    levels_.push_back({{0, 1}});
    Rate above{0, 0};
    for (Level& level : levels_) {
        level.above = above;
        above = {above.benefit + level.rate.benefit, above.weight + level.rate.weight};
    }
}

Choice Landscape::choiceOf(std::vector<int> sites) const {
    const PackedSites packed = order_.pack(sites);
    Choice choice{std::move(sites), benefitOfFirst_[packed.size]};
    for (const int site : choice.sites) choice.weight += weights_[site];
    if (packed.differences.empty()) return choice;

    std::vector<char> in(problem_.siteCount());
    for (int site = 0; site < problem_.siteCount(); ++site) {
        const int place = order_.placeOf(site);
        in[site] = place < 0 ? problem_.site(site).status == Status::Required : place < packed.size;
    }
    for (const int site : packed.differences) {
        const Amount gain = addedTo(problem_, in, site);
        choice.benefit += in[site] ? -gain : gain;
        in[site] = !in[site];
    }
    return choice;
}

Choice Landscape::firstGuess(const Goal& goal) const {
    return bestBeginning(goal, order_.sites(), benefitOfFirst_, weights_);
}

Landscape::Tangent Landscape::tangent(const Goal& goal) const {
    const auto isTaken = [&](const Level& level) {
        const bool fits =
            goal.kind == Goal::Kind::Priced || level.above.weight + level.rate.weight <= goal.capacity;
        return fits && (goal.kind == Goal::Kind::Exactly || goal.price < level.rate);
    };
    const auto next = std::partition_point(levels_.begin(), levels_.end() - 1, isTaken);
    const Amount whole = benefitOfFirst_[0] + weightlessGain_ + next->above.benefit;
    if (goal.kind == Goal::Kind::Priced) {
        const double paid = goal.price.value() * static_cast<double>(next->above.weight);
        return {whole, 1e-14 * (paid + std::abs(static_cast<double>(whole))) - paid, goal.price.value()};
    }
    if (goal.kind == Goal::Kind::AtMost && next->rate.benefit <= 0) return {whole, 0, 0};

    const Rate rate = next->rate;
    const Wide share = Wide{rate.benefit} * (goal.capacity - next->above.weight);
    const Wide remainder = (share % rate.weight + rate.weight) % rate.weight;
    const bool takesAll =
        goal.kind == Goal::Kind::Exactly && next + 1 == levels_.end() && next != levels_.begin();
    return {whole + static_cast<Amount>((share - remainder) / rate.weight),
            static_cast<double>(remainder) / static_cast<double>(rate.weight),
            takesAll ? (next - 1)->rate.value() : rate.value()};
}

double Landscape::bound(const Goal& goal) const {
    if (nested_ && goal.kind == Goal::Kind::Exactly)
        return static_cast<double>(benefitOfFirst_[goal.capacity]);
    const Tangent line = tangent(goal);
    return static_cast<double>(line.whole) + (goal.kind == Goal::Kind::Priced ? line.part : 0);
}

Landscape::Window Landscape::window(const Incumbent& incumbent) const {
    const Tangent line = tangent(incumbent.goal());
    const double slack = static_cast<double>(line.whole) - incumbent.objectiveToReach(0) + line.part;
    const int companions = static_cast<int>(incumbent.goal().capacity) - 1;
    Window window;
    for (std::size_t place = 0; place < loads_.size(); ++place) {
        const int site = order_.sites()[place];
        const double price = line.price * static_cast<double>(weights_[site]);
        const double lead = loads_[place] - price;
        const double rounding = 1e-14 * (std::abs(loads_[place]) + std::abs(price) + std::abs(slack));
        if (std::abs(lead) <= slack + rounding) {
            if (!gainLimits_ || gainLimits_->mostGain(site, companions) >= incumbent.leastMemberGain())
                window.open.push_back(site);
        } else if (lead > 0) {
            window.in.push_back(site);
        }
    }
    return window;
}

Landscape::Span Landscape::blocksAround(int place, int margin) const {
    const auto last = levels_.end() - 1;
    const auto levelAt = [&](Amount at) {
        return std::partition_point(levels_.begin(), last - 1, [at](const Level& level) {
            return level.above.weight + level.rate.weight <= at;
        });
    };
    const auto own = levelAt(place);
    const auto begin = levelAt(own->above.weight - margin);
    const auto end = levelAt(own->above.weight + own->rate.weight - 1 + margin) + 1;
    constexpr Amount beyondAny = Problem::largestTotal + 1;
    return {static_cast<int>(begin->above.weight), static_cast<int>(end->above.weight),
            begin == levels_.begin() ? Rate{beyondAny, 1} : (begin - 1)->rate,
            end == last ? Rate{-beyondAny, 1} : end->rate};
}

Piece Landscape::pieceOf(const Span& span) const {
    return waypost::pieceOf(problem_, weights_,
                            std::span(blocks_.order).subspan(span.begin, span.end - span.begin), span.begin,
                            places_);
}

}  // namespace waypost
