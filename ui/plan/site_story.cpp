#include "ui/plan/site_story.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"

namespace waypost::ui {

SiteStory::SiteStory(const Results& results, int site)
    : results_(results),
      terms_(results.problem->site(site)),
      site_(site),
      byMargin_(needsCosts(results.question.kind)),
      explanation_(explainSite(*results.problem, byMargin_ ? *results.marginRegimes : *results.regimes,
                               results.answer->network, site)) {}

QString SiteStory::verdict() const {
    switch (terms_.status) {
        case Status::Required: return tr("In the network, because it is required.");
        case Status::Excluded: return tr("Out, because it is excluded.");
        case Status::Candidate: break;
    }
    return explanation_.equipped ? tr("In the network.") : tr("Not in the network.");
}

QString SiteStory::reasons() const {
    const Problem& problem = *results_.problem;
    const QString adds = formatNumber(problem.benefitValue(explanation_.adds));
    QString text = explanation_.equipped ? tr("It adds %1.").arg(adds) : tr("It would add %1.").arg(adds);
    if (byMargin_ && terms_.cost) {
        text += u' ' + tr("It costs %1.").arg(formatNumber(problem.costValue(*terms_.cost)));
    }
    return terms_.status == Status::Candidate ? text + u' ' + limit() : text;
}

QString SiteStory::limit() const {
    if (!explanation_.staysTo) {
        return byMargin_ ? tr("No margin makes it pay.") : tr("No penalty is low enough for it.");
    }
    const QString value = formatNumber(*explanation_.staysTo);
    return byMargin_ ? tr("It is chosen at margins above %1.").arg(value)
                     : tr("It is chosen at penalties below %1.").arg(value);
}

QString SiteStory::forcing(const std::optional<Forcing>& found) const {
    const bool out = explanation_.equipped;
    const Question::Kind kind = results_.question.kind;
    const QString setting = kind == Question::Kind::Budget   ? tr("on this budget")
                            : kind == Question::Kind::Margin ? tr("at this margin")
                                                             : tr("at this size");
    if (!found) {
        return (out ? tr("No network %1 can do without it.") : tr("No network %1 has room for it."))
            .arg(setting);
    }

    const QString amount = formatNumber(std::abs(found->cost));
    QString text =
        found->cost > 0 ? (out ? tr("Forcing it out %1 costs %2.") : tr("Forcing it in %1 costs %2."))
                              .arg(setting, amount)
        : found->cost < 0
            ? (out ? tr("Leaving it out %1 would gain %2.") : tr("Letting it in %1 would gain %2."))
                  .arg(setting, amount)
            : (out ? tr("Forcing it out %1 costs nothing.") : tr("Forcing it in %1 costs nothing."))
                  .arg(setting);

    const auto others = [&](std::vector<int> sites) {
        std::erase(sites, site_);
        return sites.empty() ? QString() : listSites(*results_.study, sites);
    };
    if (const QString names = others(found->entering); !names.isEmpty()) {
        text += u' ' + tr("%1 would come in.").arg(names);
    }
    if (const QString names = others(found->leaving); !names.isEmpty()) {
        text += u' ' + tr("%1 would go.").arg(names);
    }
    if (!found->answer.proven) text += u' ' + proofText(false, found->answer.gap()) + u'.';
    return text;
}

}  // namespace waypost::ui
