#include "ui/planner/rule_text.h"

#include "model/site_rules.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"

#include <cmath>

namespace waypost::ui {
namespace {

class RuleText {
    Q_DECLARE_TR_FUNCTIONS(RuleText)
};

}  // namespace

QString ruleText(const Rule& rule, const Study& study) {
    return QString::fromStdString(describe(rule, study)).simplified();
}

QString objectiveText(const Results& results, double amount, std::optional<double> share) {
    const Question::Kind kind = results.question.kind;
    const QString figure = amountText(amount, UnitNames(*results.study).objective(kind));
    const bool isNet = kind == Question::Kind::Penalty || kind == Question::Kind::Margin;
    if (!share) {
        return (isNet ? RuleText::tr("%1 in net benefit") : RuleText::tr("%1 in benefit")).arg(figure);
    }
    return (isNet ? RuleText::tr("%1 of the net benefit (%2)") : RuleText::tr("%1 of the benefit (%2)"))
        .arg(formatPercent(*share), figure);
}

QString priceText(const Results& results, const RulePrice& price) {
    if (price.gain > 0) {
        const QString amount = objectiveText(results, price.gain, price.share);
        return price.proven ? amount : RuleText::tr("%1, not proven").arg(amount);
    }
    if (price.proven) return RuleText::tr("nothing");
    if (std::isinf(price.mostGain)) return RuleText::tr("none found so far");
    return RuleText::tr("at most %1").arg(objectiveText(results, price.mostGain, {}));
}

QString swapsText(const Study& study, const Network& plan, const Network& other, int mostNamed) {
    QStringList sentences;
    if (const std::vector<int> added = sitesOnlyIn(other, plan); !added.empty()) {
        sentences << RuleText::tr("Adds %1.").arg(listSites(study, added, mostNamed));
    }
    if (const std::vector<int> dropped = sitesOnlyIn(plan, other); !dropped.empty()) {
        sentences << RuleText::tr("Drops %1.").arg(listSites(study, dropped, mostNamed));
    }
    return sentences.join(u' ');
}

}  // namespace waypost::ui
