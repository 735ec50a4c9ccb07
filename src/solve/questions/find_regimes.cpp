#include "solve/questions/searched_regimes.h"
#include "solve/regimes/blocks.h"

#include <waypost/regimes.h>
#include <waypost/solve.h>

#include <limits>

namespace waypost {
namespace {

Regimes regimesOfBlocks(const Problem& problem, RegimeAxis axis, const Control& control) {
    const bool byPenalty = axis == RegimeAxis::Penalty;
    const Blocks blocks =
        findBlocks(problem, byPenalty ? unitWeights(problem) : costWeights(problem), control);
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

void fillInRanges(Regimes& regimes) {
    std::vector<Regime>& list = regimes.list;
    const bool byPenalty = regimes.axis == RegimeAxis::Penalty;
    (byPenalty ? list.front() : list.back()).to = std::numeric_limits<double>::infinity();
    for (std::size_t index = 1; index < list.size(); ++index) {
        Regime& before = list[index - 1];
        Regime& regime = list[index];
        const Amount gain = regime.benefit - before.benefit;
        if (byPenalty) {
            before.from = regime.to = penaltyValue({gain, regime.k - before.k}, regimes.scale);
        } else {
            before.to = regime.from = marginValue({gain, regime.cost - before.cost}, regimes.scale);
        }
    }
}

}  // namespace

Regimes findRegimes(const Problem& problem, RegimeAxis axis, const Control& control) {
    if (axis == RegimeAxis::Margin) checkQuestion(problem, {Question::Kind::Margin, 1});
    Regimes regimes = problem.hasNegativeLinks() ? searchRegimes(problem, axis, control)
                                                 : regimesOfBlocks(problem, axis, control);
    fillInRanges(regimes);
    return regimes;
}

}  // namespace waypost
