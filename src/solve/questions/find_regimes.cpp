#include "solve/questions/find_regimes.h"

#include "model/rounding.h"
#include "solve/constrained/answers.h"
#include "solve/constrained/every_price.h"
#include "solve/core/rounding_verdict.h"
#include "solve/formula/surveys.h"
#include "solve/questions/searched_regimes.h"
#include "solve/regimes/blocks.h"

#include <waypost/solve.h>

#include <algorithm>
#include <cassert>
#include <limits>

namespace waypost {
namespace {

std::vector<Amount> weightsOn(RegimeAxis axis, const Problem& problem) {
    return axis == RegimeAxis::Penalty ? unitWeights(problem) : costWeights(problem);
}

/// The sites whose numbers or status differ, and the partners of the latter; nothing if the sites do.
std::optional<std::vector<int>> changedSites(const Problem& problem, const Problem& earlier) {
    if (problem.siteCount() != earlier.siteCount()) return std::nullopt;
    std::vector<int> changed;
    for (int site = 0; site < problem.siteCount(); ++site) {
        const Problem::SiteTerms& now = problem.site(site);
        const Problem::SiteTerms& then = earlier.site(site);
        const Problem::Partners row = problem.partners(site);
        const Problem::Partners old = earlier.partners(site);
        if (now.status != then.status) changed.insert(changed.end(), row.sites.begin(), row.sites.end());
        if (now.status != then.status || now.benefit != then.benefit || now.cost != then.cost ||
            !std::equal(row.sites.begin(), row.sites.end(), old.sites.begin(), old.sites.end()) ||
            !std::equal(row.benefits.begin(), row.benefits.end(), old.benefits.begin())) {
            changed.push_back(site);
        }
    }
    return changed;
}

Regimes regimesOfBlocks(const Problem& problem, RegimeAxis axis, const Blocks& blocks) {
    const Network required = problem.evaluate(problem.sitesWith(Status::Required));

    Regimes regimes{axis,
                    problem.scale(),
                    {{required.size(), required.benefit, required.cost, 0, 0, required.sites}},
                    blocks.complete};
    auto next = blocks.order.begin();
    for (const Block& block : blocks.complete ? blocks.list : pooled(blocks.list)) {
        if (block.rate.benefit <= 0) break;
        const Regime& before = regimes.list.back();
        Regime regime{before.k + block.size, before.benefit + block.rate.benefit, before.cost};
        regime.added.assign(next, next + block.size);
        for (const int site : regime.added) regime.cost += problem.site(site).cost.value_or(0);
        regimes.list.push_back(std::move(regime));
        next += block.size;
    }
    return regimes;
}

/// The value of the parameter at which two neighbours are equally good.
double breakpoint(const Problem& problem, RegimeAxis axis, const Regime& before, const Regime& after) {
    const Amount gain = after.benefit - before.benefit;
    const Amount cost = after.cost - before.cost;
    const Rounding* rounding = problem.rounding();
    const bool huge = rounding && (rounding->benefits.huge.unitsIn(gain) != 0 ||
                                   (axis == RegimeAxis::Margin && rounding->costs.huge.unitsIn(cost) != 0));
    if (axis == RegimeAxis::Penalty) {
        const int added = after.k - before.k;
        return huge ? problem.benefitValue(gain) / added : penaltyValue({gain, added}, problem.scale());
    }
    return huge ? problem.costValue(cost) / problem.benefitValue(gain)
                : marginValue({gain, cost}, problem.scale());
}

void fillInRanges(const Problem& problem, Regimes& regimes) {
    std::vector<Regime>& list = regimes.list;
    const bool byPenalty = regimes.axis == RegimeAxis::Penalty;
    (byPenalty ? list.front() : list.back()).to = std::numeric_limits<double>::infinity();
    for (std::size_t index = 1; index < list.size(); ++index) {
        Regime& before = list[index - 1];
        Regime& regime = list[index];
        assert(regime.benefit > before.benefit);
        const double value = breakpoint(problem, regimes.axis, before, regime);
        (byPenalty ? before.from : before.to) = value;
        (byPenalty ? regime.to : regime.from) = value;
    }
}

}  // namespace

Regimes regimesAsScaled(const Problem& problem, RegimeAxis axis, const Control& control) {
    Regimes regimes =
        constrained::isConstrained(problem) ? constrained::findEveryPrice(problem, axis, control)
        : problem.lacksLinks()              ? regimesOfFormula(problem, axis, control)
        : problem.hasNegativeLinks()
            ? searchRegimes(problem, axis, control)
            : regimesOfBlocks(problem, axis, findBlocks(problem, weightsOn(axis, problem), control));
    fillInRanges(problem, regimes);
    return regimes;
}

bool comeFromCuts(const Problem& problem) {
    return !constrained::isConstrained(problem) && !problem.lacksLinks() && !problem.hasNegativeLinks();
}

Regimes findRegimesAfterEdit(const Problem& problem, const Problem& earlier, const Regimes& itsRegimes,
                             const Control& control) {
    const RegimeAxis axis = itsRegimes.axis;
    const bool canServe = itsRegimes.proven && comeFromCuts(problem) && comeFromCuts(earlier) &&
                          (axis == RegimeAxis::Penalty || problem.hasCosts());
    const std::optional<std::vector<int>> changed = canServe ? changedSites(problem, earlier) : std::nullopt;
    if (!changed || 2 * std::ssize(*changed) > problem.siteCount())
        return findRegimes(problem, axis, control);

    Regimes regimes = regimesOfBlocks(
        problem, axis, findBlocksAgain(problem, weightsOn(axis, problem), itsRegimes, *changed, control));
    fillInRanges(problem, regimes);
    regimes.proven = regimes.proven && !roundingLimits(problem, regimes);
    return regimes;
}

Regimes findRegimes(const Problem& problem, RegimeAxis axis, const Control& control) {
    if (axis == RegimeAxis::Margin) checkQuestion(problem, {Question::Kind::Margin, 1});
    Regimes regimes = regimesAsScaled(problem, axis, control);
    regimes.proven = regimes.proven && !roundingLimits(problem, regimes);
    return regimes;
}

}  // namespace waypost
