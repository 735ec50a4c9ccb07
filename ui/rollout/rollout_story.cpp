#include "ui/rollout/rollout_story.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/planner/table_text.h"

#include <algorithm>

namespace waypost::ui {

QString RolloutStory::label(int period) const {
    const QString text = QString::fromStdString(labelOf(found_.schedule, period)).simplified();
    return found_.schedule.labels.empty() ? tr("Period %1").arg(text) : text;  // A bare number reads badly.
}

QStringList RolloutStory::labels() const {
    QStringList all;
    for (int period = 0; period < periodCount(found_.schedule); ++period) all << label(period);
    return all;
}

QString RolloutStory::periodTitle(int period) const {
    return tr("%1: %Ln site(s)", nullptr, found_.rollout.periods[period].size()).arg(label(period));
}

MapContent RolloutStory::mapOf(int period) const {
    std::vector<std::vector<int>> networks;
    networks.reserve(found_.rollout.periods.size());
    for (const Network& network : found_.rollout.periods) networks.push_back(network.sites);
    SiteColouring colouring = colourByPeriod(found_.problem->siteCount(), labels(), networks);
    // Marks for sites that are yet to open, or long closed, would hide the network.
    const std::vector<int>& marked = networks[found_.closes() ? std::max(period - 1, 0) : period];
    for (int site = 0; site < std::ssize(colouring.classOf); ++site) {
        if (!std::ranges::binary_search(marked, site)) colouring.classOf[site] = -1;
    }
    return {.network = networks[period],
            .colouring = std::move(colouring),
            .notable = found_.closes() ? found_.removed(period) : found_.added(period)};
}

QString RolloutStory::proof() const {
    const Rollout& rollout = found_.rollout;
    return proofText(Answer{.objective = rollout.value,
                            .bound = rollout.bound,
                            .proven = rollout.proven,
                            .limitedByRounding = found_.limitedByRounding});
}

QString RolloutStory::outline() const {
    const std::vector<Network>& periods = found_.rollout.periods;
    const int first = periods.front().size();
    if (periods.size() == 1)
        return tr("The roll-out has %Ln site(s) in %1, its only period.", nullptr, first).arg(label(0));
    return (found_.closes() ? tr("The closures lead from %Ln site(s) in %1 to %2 in %3.", nullptr, first)
                            : tr("The roll-out leads from %Ln site(s) in %1 to %2 in %3.", nullptr, first))
        .arg(label(0), formatCount(periods.back().size()), label(periodCount(found_.schedule) - 1));
}

QString RolloutStory::ending(int mostNamed) const {
    if (!found_.plan) return {};
    if (found_.endsInPlan()) return tr("The last network is the plan.");
    const QString beyond = listSites(*found_.study, sitesOnlyIn(found_.last(), *found_.plan), mostNamed);
    const QString lacking = listSites(*found_.study, sitesOnlyIn(*found_.plan, found_.last()), mostNamed);
    if (lacking.isEmpty()) return tr("The last network is not the plan: it adds %1.").arg(beyond);
    if (beyond.isEmpty()) return tr("The last network is not the plan: it lacks %1.").arg(lacking);
    return tr("The last network is not the plan: it adds %1, and lacks %2.").arg(beyond, lacking);
}

QString RolloutStory::money() const {
    if (found_.study->scenario().assumptions.measure != Measure::Profit) return {};
    if (!found_.countsMoney()) return tr("Give every site a cost to see the net present value.");
    const Accounts& accounts = found_.accounts;
    const QString net = amountText(accounts.netPresentValue, UnitNames(*found_.study).total);
    if (accounts.payback) {
        return tr("The net present value is %1, and it pays back in %2.").arg(net, label(*accounts.payback));
    }
    return (accounts.netPresentValue < 0
                ? tr("The net present value is %1: it does not pay back within the horizon.")
                : tr("The net present value is %1, with nothing spent on opening sites."))
        .arg(net);
}

QStringList RolloutStory::comparisons() const {
    QStringList sentences;
    if (const RivalOutcome* freed = found_.rival(Rival::Kind::WithoutPins)) {
        sentences << (freed->difference > 0 ? tr("Pinning costs %1 of the value.").arg(shareText(*freed))
                      : freed->exact        ? tr("Pinning costs nothing.")
                                            : tr("Nothing better was found without pins."));
    }
    if (const RivalOutcome* freed = found_.rival(Rival::Kind::AnyEnd); freed && freed->difference > 0) {
        sentences << tr("Ending in the plan costs %1 of the value.").arg(shareText(*freed));
    }
    sentences << nesting() << foresight();
    sentences.removeAll(QString());
    return sentences;
}

QString RolloutStory::nesting() const {
    const RivalOutcome* alone = found_.rival(Rival::Kind::FromScratch);
    if (!alone) return {};
    if (alone->difference == 0) {
        return alone->exact ? tr("Nesting costs nothing: every period has its best network.")
                            : tr("No better network was found for any period from scratch.");
    }
    const auto costsNothing = [this](Rival::Kind kind) {
        return found_.rival(kind) && found_.rival(kind)->difference == 0;
    };
    const bool isNestingAlone = (found_.pins.empty() || costsNothing(Rival::Kind::WithoutPins)) &&
                                (!found_.schedule.endsInPlan || costsNothing(Rival::Kind::AnyEnd));
    return (isNestingAlone ? tr("Nesting costs %1 against each period's best network from scratch.")
                           : tr("In all, it gives up %1 against each period's best network from scratch."))
        .arg(shareText(*alone));
}

QString RolloutStory::foresight() const {
    const RivalOutcome* greedy = found_.rival(Rival::Kind::YearByYear);
    if (!greedy) return {};
    if (greedy->difference > 0) {
        return tr("Choosing one period at a time does %1 better than the search has done so far.")
            .arg(shareText(*greedy));
    }
    const RivalOutcome* ranking = found_.rival(Rival::Kind::Ranking);
    const RivalOutcome* increment = found_.rival(Rival::Kind::Increment);
    const auto isFair = [](const RivalOutcome* order) {
        return order && order->allowed && order->difference <= 0;
    };
    if (!isFair(ranking) || !isFair(increment)) {
        return tr("Planning ahead gains %1 over one period at a time.").arg(shareText(*greedy));
    }
    if (greedy->difference == 0 && ranking->difference == 0 && increment->difference == 0) {
        return tr("Here the simple ways, such as ranking the sites, do just as well.");
    }
    return tr("Planning ahead gains %1 over one period at a time, %2 over ranking and %3 over maximum "
              "increment.")
        .arg(shareText(*greedy), shareText(*ranking), shareText(*increment));
}

QString RolloutStory::shareText(const RivalOutcome& rival) {
    const QString share = formatPercent(std::abs(rival.share));
    return rival.exact || !isRelaxation(rival.kind) ? share : tr("about %1").arg(share);
}

}  // namespace waypost::ui
