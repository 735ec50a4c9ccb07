#include "ui/compare/sentence.h"

#include "planning/allowed.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"

#include <QCoreApplication>

namespace waypost::ui {
namespace {

class Sentence {
    Q_DECLARE_TR_FUNCTIONS(Sentence)

public:
    Sentence(const Study& study, const Problem& problem, const ComparedSide& plan,
             const ComparedSide& reference)
        : study_(study),
          plan_(plan),
          reference_(reference),
          comparison_(compareNetworks(problem, plan.network, reference.network)) {}

    [[nodiscard]] QString text() const {
        const int k = plan_.network.size();
        if (!comparison_.sameSites()) {
            QStringList sentences{verdict(), differences()};
            if (plan_.revalued || reference_.revalued) {
                sentences
                    << tr("Both are valued as in “%1”.").arg(QString::fromStdString(study_.scenario().name));
            }
            return sentences.join(u' ');
        }
        if (k == 0) return tr("Both networks are empty.");
        if (!isAgainstOptimum()) return tr("Both sides have the same %Ln site(s).", nullptr, k);
        return (reference_.proven
                    ? tr("%1 gives up nothing at %Ln site(s): it has the same sites as the optimum.", nullptr,
                         k)
                    : tr("%1 gives up nothing at %Ln site(s): it has the same sites as the best network "
                         "found.",
                         nullptr, k))
            .arg(subject());
    }

    /// Empty where costs are beside the point, or the same.
    [[nodiscard]] QString costs(const Problem& problem, const Question& terms) const {
        const bool matter = needsCosts(terms.kind) || plan_.choice.kind == Kind::Scenario ||
                            reference_.choice.kind == Kind::Scenario;
        if (!matter || !problem.hasCosts() || comparison_.sameSites()) return {};
        // The second figure of a pair carries the unit for both.
        const auto unitIf = [&](const ComparedSide& side) {
            return &side == &reference_ ? UnitNames(study_).cost : QString();
        };
        const auto cost = [&](const ComparedSide& side) {
            return amountText(problem.costValue(side.network.cost), unitIf(side));
        };
        if (terms.kind == Question::Kind::Margin) {
            const auto net = [&](const ComparedSide& side) {
                return amountText(objectiveOf(problem, terms, side.network), unitIf(side));
            };
            return tr("It costs %1 against %2, and nets %3 against %4.")
                .arg(cost(plan_), cost(reference_), net(plan_), net(reference_));
        }
        if (!fitsQuestion(problem, terms, plan_.network.size(), plan_.network.cost) &&
            terms.kind == Question::Kind::Budget) {
            return tr("It costs %1 against %2, which is over the budget.").arg(cost(plan_), cost(reference_));
        }
        return tr("It costs %1 against %2.").arg(cost(plan_), cost(reference_));
    }

private:
    using Kind = SideChoice::Kind;

    [[nodiscard]] bool isAgainstOptimum() const {
        return reference_.choice.kind == Kind::Optimum && plan_.choice.kind != Kind::Optimum;
    }

    [[nodiscard]] QString subject() const {
        if (plan_.choice.isOrder() && isAgainstOptimum()) return tr("Building in this order");
        return choiceName(plan_.choice, plan_.proven);
    }

    [[nodiscard]] QString verdict() const {
        const QString share = formatPercent(std::abs(comparison_.lossShare));
        const int k = plan_.network.size();
        if (k != reference_.network.size()) {
            const QString other = formatCount(reference_.network.size());
            if (comparison_.loss == 0)
                return tr("%1 earns as much, with %Ln site(s) against %2.", nullptr, k).arg(subject(), other);
            return (comparison_.loss > 0 ? tr("%1 earns %2 less, with %Ln site(s) against %3.", nullptr, k)
                                         : tr("%1 earns %2 more, with %Ln site(s) against %3.", nullptr, k))
                .arg(subject(), share, other);
        }
        if (comparison_.loss == 0)
            return tr("%1 earns just as much at %Ln site(s).", nullptr, k).arg(subject());
        return (comparison_.loss > 0 ? tr("%1 gives up %2 at %Ln site(s).", nullptr, k)
                                     : tr("%1 earns %2 more at %Ln site(s).", nullptr, k))
            .arg(subject(), share);
    }

    [[nodiscard]] QString differences() const {
        const QString own = names(comparison_.onlyInPlan);
        const QString other = names(comparison_.onlyInReference);
        if (comparison_.onlyInPlan.empty()) return tr("It lacks %1.").arg(other);
        if (comparison_.onlyInReference.empty()) return tr("It also has %1.").arg(own);
        return (reference_.choice.kind != Kind::Optimum ? tr("It has %1 where the right side has %2.")
                : reference_.proven                     ? tr("It has %1 where the optimum has %2.")
                                    : tr("It has %1 where the best network found has %2."))
            .arg(own, other);
    }

    [[nodiscard]] QString names(const std::vector<Difference>& differences) const {
        std::vector<int> sites(differences.size());
        std::ranges::transform(differences, sites.begin(), &Difference::site);
        return listSites(study_, sites);
    }

    const Study& study_;
    const ComparedSide& plan_;
    const ComparedSide& reference_;
    Comparison comparison_;
};

}  // namespace

QString comparisonSentence(const Study& study, const Problem& problem, const ComparedSide& left,
                           const ComparedSide& right, const Question& terms) {
    const bool optimumIsLeft = left.choice.kind == SideChoice::Kind::Optimum;
    const ComparedSide& other = optimumIsLeft ? right : left;
    const bool neverPays = terms.kind == Question::Kind::Margin && other.choice.isOrder() &&
                           other.network.sites.empty() &&
                           !(optimumIsLeft ? left : right).network.sites.empty();
    if (neverPays)
        return Sentence::tr("At this margin, building in this order does not cover its costs at any step.");

    const Sentence sentence(study, problem, other, optimumIsLeft ? left : right);
    return (sentence.text() + u' ' + sentence.costs(problem, terms)).trimmed();
}

}  // namespace waypost::ui
