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
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::RobustnessText)

public:
    static QStringList sites(const Robustness& found, const Network& plan) {
        int sure = 0;
        int doubtful = 0;
        int rivals = 0;
        for (int site = 0; site < std::ssize(found.timesChosen); ++site) {
            const bool isPlanned = std::ranges::binary_search(plan.sites, site);
            sure += isPlanned && found.standing(site) == Standing::Core ? 1 : 0;
            doubtful += isPlanned && found.shareChosen(site) < 0.5 ? 1 : 0;
            rivals += !isPlanned && found.shareChosen(site) > 0.5 ? 1 : 0;
        }
        QStringList sentences;
        if (!plan.sites.empty()) {
            sentences << tr("%Ln of the plan's %1 sites (is|are) chosen in at least %2 of the draws.",
                            nullptr, sure)
                             .arg(formatCount(plan.size()), formatPercent(Robustness::coreShare));
        }
        if (doubtful > 0) sentences << tr("%Ln (is|are) chosen in fewer than half.", nullptr, doubtful);
        if (rivals > 0)
            sentences << tr("%Ln site(s) outside the plan (is|are) chosen in more than half.", nullptr,
                            rivals);
        return sentences;
    }

    static QStringList cautions(const Robustness& found) {
        QStringList sentences;
        const int asked = found.settings.draws;
        if (found.drawsOverBudget > 0) {
            sentences << tr("The plan breaks the budget in %1 of %Ln draw(s).", nullptr, found.draws)
                             .arg(formatCount(found.drawsOverBudget));
        }
        if (found.draws + found.drawsWithoutNetwork < asked) {
            sentences << tr("The test stopped after %1 of %Ln draw(s).", nullptr, asked)
                             .arg(formatCount(found.draws));
        }
        if (found.drawsWithoutNetwork > 0) {
            sentences
                << tr("%Ln of %1 draws (is|are) left out, since no network was found that meets the rules.",
                      nullptr, found.drawsWithoutNetwork)
                       .arg(formatCount(asked));
        }
        if (found.unprovenDraws > 0) {
            sentences << tr("%Ln of %1 draws (was|were) not proven in time, so the losses may be greater.",
                            nullptr, found.unprovenDraws)
                             .arg(formatCount(found.draws));
        }
        return sentences;
    }
};

}  // namespace

QString robustnessVerdict(const Results& results) {
    constexpr double slight = 0.02;
    constexpr double fair = 0.05;
    const Shared<Robustness> found = robustnessFindings(results);
    if (!found) return {};
    const int draws = found->draws;
    if (found->worstLoss <= 0) {
        return RobustnessText::tr(
            "The choice of sites holds: in %Ln draw(s) with the estimates varied at random, no better "
            "network was found.",
            nullptr, draws);
    }
    return (found->meanLossShare < slight
                ? RobustnessText::tr(
                      "The choice of sites holds up well: in %Ln draw(s) with the estimates varied at "
                      "random, it gave up %1 on average against each draw's best, and %2 at worst.",
                      nullptr, draws)
            : found->meanLossShare < fair
                ? RobustnessText::tr(
                      "The choice of sites holds up fairly well: in %Ln draw(s) with the estimates varied at "
                      "random, it gave up %1 on average against each draw's best, and %2 at worst.",
                      nullptr, draws)
                : RobustnessText::tr(
                      "The choice of sites depends on the estimates: in %Ln draw(s) with those varied at "
                      "random, it gave up %1 on average against each draw's best, and %2 at worst.",
                      nullptr, draws))
        .arg(formatPercent(found->meanLossShare), formatPercent(found->worstLossShare));
}

QString robustnessDetails(const Results& results) {
    const Shared<Robustness> found = robustnessFindings(results);
    if (!found || !results.answer) return {};
    return (RobustnessText::sites(*found, results.answer->network) + RobustnessText::cautions(*found))
        .join(u' ');
}

QString breakEvenText(const Results& results) {
    const Shared<BreakEven> found = breakEvenPart().in(results);
    if (!found || !results.answer || results.answer->network.sites.empty()) return {};
    const QString assumed = formatPercent(results.assumptions().profit.demand);
    const bool byPenalty = results.question.kind == Question::Kind::Penalty;
    if (!found->demand || *found->demand > 1) {
        return byPenalty
                   ? RobustnessText::tr(
                         "The plan would not cover its penalties even if all the mail used the service.")
                   : RobustnessText::tr(
                         "The plan would not cover its site costs even if all the mail used the service.");
    }
    return (byPenalty
                ? RobustnessText::tr(
                      "The plan covers its penalties once %1 of the mail uses the service; %2 is assumed.")
                : RobustnessText::tr(
                      "The plan covers its site costs once %1 of the mail uses the service; %2 is assumed."))
        .arg(formatPercent(*found->demand), assumed);
}

}  // namespace waypost::ui
