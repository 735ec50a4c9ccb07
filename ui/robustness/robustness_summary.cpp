#include "ui/robustness/robustness_summary.h"

#include "planning/robustness_parts.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace waypost::ui {
namespace {

class RobustnessText {
    Q_DECLARE_TR_FUNCTIONS(RobustnessText)

public:
    static QString sites(const Robustness& found, const Network& plan) {
        const auto core = std::ranges::count_if(
            plan.sites, [&](int site) { return found.standing(site) == Standing::Core; });
        qint64 outsiders = 0;
        for (int site = 0; site < std::ssize(found.timesChosen); ++site) {
            outsiders += found.timesChosen[site] > 0 && !std::ranges::binary_search(plan.sites, site);
        }
        return tr("Core sites, chosen in at least %1 of the draws: %2 of the plan's %3. Others chosen at "
                  "times: %4.")
            .arg(formatPercent(Robustness::coreShare), formatCount(core), formatCount(plan.size()),
                 formatCount(outsiders));
    }

    static QString losses(const Robustness& found) {
        if (found.drawsPlanIsBest == found.draws) return tr("No draw had a better network than the plan.");
        return tr("Against each draw's best, the plan gives up %1 (%2) on average and %3 (%4) at worst.")
            .arg(formatPercent(found.meanLossShare), formatCompact(found.meanLoss),
                 formatPercent(found.worstLossShare), formatCompact(found.worstLoss));
    }

    static QString breakEven(const BreakEven& found, const Assumptions& assumptions) {
        if (!found.demand) return tr("At no demand does the plan cover its fixed costs.");
        return tr("It breaks even at a demand of %1 of the volume; %2 is assumed.")
            .arg(formatPercent(*found.demand), formatPercent(assumptions.profit.demand));
    }

    static QStringList cautions(const Robustness& found) {
        QStringList sentences;
        const auto count = [&](const QString& pattern, int part, int whole) {
            sentences << pattern.arg(formatCount(part), formatCount(whole));
        };
        if (found.draws + found.drawsWithoutNetwork < found.settings.draws) {
            count(tr("Stopped after %1 of %2 draws."), found.draws, found.settings.draws);
        }
        if (found.drawsWithoutNetwork > 0) {
            count(tr("%1 of %2 draws are left out, since no network was found that meets the rules."),
                  found.drawsWithoutNetwork, found.settings.draws);
        }
        if (found.drawsOverBudget > 0) {
            count(tr("It breaks the budget in %1 of %2 draws."), found.drawsOverBudget, found.draws);
        }
        if (found.unprovenDraws > 0) {
            count(tr("%1 of %2 draws were not proven in time, so the losses may be greater."),
                  found.unprovenDraws, found.draws);
        }
        return sentences;
    }
};

}  // namespace

QString robustnessSummary(const Results& results) {
    const Shared<Robustness> found = robustnessFindings(results);
    if (!found || !results.answer) return {};
    QStringList sentences{RobustnessText::sites(*found, results.answer->network),
                          RobustnessText::losses(*found)};
    if (const Shared<BreakEven> breakEven = breakEvenPart().in(results)) {
        sentences << RobustnessText::breakEven(*breakEven, results.assumptions());
    }
    return (sentences + RobustnessText::cautions(*found)).join(u' ');
}

}  // namespace waypost::ui
