#include "ui/plan/site_story.h"

#include "model/nearness.h"
#include "model/site_rules.h"
#include "planning/catchments.h"
#include "planning/rule_parts.h"
#include "ui/charts/reach_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/planner/rule_text.h"
#include "ui/planner/table_text.h"

namespace waypost::ui {
namespace {

const Regimes noRegimes;

/// Whether a quota for each text has a group that only this site keeps in being.
bool isLastOfGroup(const Problem& problem, int site) {
    const Problem without = problem.withStatus(site, Status::Excluded);
    return std::ranges::any_of(problem.siteRules(), [&](const Shared<SiteRule>& rule) {
        return std::ranges::any_of(rule->groups, [&](const SiteRule::Group& group) {
            return group.least > 0 && rule->binds(group, problem) && !rule->binds(group, without);
        });
    });
}

/// In full while that is easy to read.
QString storyFigure(double amount, const QString& unit) {
    return withUnit(std::abs(amount) < 1e8 ? formatNumber(amount) : formatCompact(amount), unit);
}

}  // namespace

SiteStory::SiteStory(const Results& results, int site)
    : results_(results),
      terms_(results.problem->site(site)),
      units_(*results.study),
      site_(site),
      byMargin_(needsCosts(results.question.kind)),
      regimes_(results.regimesBy(results.axis())),
      explanation_(
          explainSite(*results.problem, regimes_ ? *regimes_ : noRegimes, results.answer->network, site)) {}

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
    const QString adds = storyFigure(problem.benefitValue(explanation_.adds), units_.benefit);
    QString text = explanation_.equipped ? tr("It adds %1.").arg(adds) : tr("It would add %1.").arg(adds);
    if (problem.hasReach()) text = catchment() + u' ' + text;
    if (terms_.cost) {
        text += u' ' + tr("It costs %1.").arg(storyFigure(problem.costValue(*terms_.cost), units_.cost));
    }
    for (const int rule : rulesInTheWay(results_, site_)) {
        text += u' ' + (explanation_.equipped ? tr("Without it, the plan would break the rule “%1”.")
                                              : tr("With it, the plan would break the rule “%1”."))
                           .arg(ruleText(results_.assumptions().rules[rule], *results_.study));
    }
    return terms_.status == Status::Candidate && regimes_ && regimes_->proven ? text + u' ' + limit() : text;
}

QString SiteStory::catchment() const {
    const Study& study = *results_.study;
    const Catchment towns(*results_.problem, results_.answer.value().network);
    const int server = towns.serving[site_];
    if (server < 0) return tr("No equipped site reaches it.");
    if (server != site_) {
        return tr("%1 serves it, from %2 away.")
            .arg(siteLabel(study.sites[server]),
                 distanceText(study, distanceFrom(study, server, site_).value_or(0)));
    }
    return tr("It serves (only its own town|%Ln towns), and handles %1.", nullptr, towns.townCount[site_])
        .arg(storyFigure(towns.mail[site_], units_.volume));
}

QString SiteStory::limit() const {
    if (!explanation_.staysTo && results_.problem->hasRules()) {
        return byMargin_ ? tr("Under these rules, it is chosen at no margin.")
                         : tr("Under these rules, it is chosen at no penalty.");
    }
    if (!explanation_.staysTo) {
        return byMargin_ ? tr("No margin makes it pay.") : tr("No penalty is low enough for it.");
    }
    const QString value = storyFigure(*explanation_.staysTo, byMargin_ ? units_.margin : units_.benefit);
    const bool isInFirst = std::ranges::count(regimes_->list.front().added, site_) > 0;
    const bool leavesAgain = std::ranges::any_of(regimes_->list, [this](const Regime& regime) {
        return std::ranges::count(regime.removed, site_) > 0;
    });
    if (isInFirst && leavesAgain) {
        return byMargin_ ? tr("It is chosen at the lowest margins, but not at every one.")
                         : tr("It is chosen at the highest penalties, but not at every one.");
    }
    if (isInFirst)
        return byMargin_ ? tr("It is chosen at every margin.") : tr("It is chosen at every penalty.");
    if (leavesAgain) {
        return byMargin_ ? tr("It is chosen at some margins above %1, but not at all of them.").arg(value)
                         : tr("It is chosen at some penalties below %1, but not at all of them.").arg(value);
    }
    return byMargin_ ? tr("It is chosen at margins above %1.").arg(value)
                     : tr("It is chosen at penalties below %1.").arg(value);
}

QString SiteStory::costOfForcing(double cost) const {
    const bool out = explanation_.equipped;
    if (cost == 0) return out ? tr("Excluding it costs nothing.") : tr("Requiring it costs nothing.");
    const Question::Kind kind = results_.question.kind;
    const QString amount = storyFigure(std::abs(cost), units_.objective(kind));
    if (kind == Question::Kind::Penalty || kind == Question::Kind::Margin) {
        if (cost < 0)
            return (out ? tr("Excluding it gains %1 in net benefit.")
                        : tr("Requiring it gains %1 in net benefit."))
                .arg(amount);
        return (out ? tr("Excluding it costs %1 in net benefit.")
                    : tr("Requiring it costs %1 in net benefit."))
            .arg(amount);
    }
    if (cost < 0)
        return (out ? tr("Excluding it gains %1 in benefit.") : tr("Requiring it gains %1 in benefit."))
            .arg(amount);
    return (out ? tr("Excluding it costs %1 in benefit.") : tr("Requiring it costs %1 in benefit."))
        .arg(amount);
}

QString SiteStory::forcing(const std::optional<Forcing>& found) const {
    if (!found) {
        return explanation_.equipped ? tr("Excluding it leaves this question without an answer.")
                                     : tr("Requiring it leaves this question without an answer.");
    }
    QString text = costOfForcing(found->cost);
    if (explanation_.equipped && results_.problem->hasRules() && isLastOfGroup(*results_.problem, site_)) {
        text += u' ' + tr("Its group has no other site, so that lifts the group's quota.");
    }
    if (found->entering.size() != found->leaving.size()) {
        text += u' ' + tr("The network would have %Ln site(s).", nullptr, found->answer.network.size());
    }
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
    if (!found->answer.proven) text += u' ' + proofText(found->answer) + u'.';
    return text;
}

}  // namespace waypost::ui
