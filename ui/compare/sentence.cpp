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
        if (!comparison_.sameSites()) {
            if (!plan_.revalued && !reference_.revalued) return tr("%1: %2.").arg(verdict(), differences());
            return tr("%1, valued as in “%2”: %3.")
                .arg(verdict(), QString::fromStdString(study_.scenario().name), differences());
        }
        if (plan_.network.sites.empty()) return tr("Both networks are empty.");
        if (isAgainstOptimum()) {
            return tr("%1 gives up nothing at %2: it has the same sites as %3.")
                .arg(subject(), size(plan_), object());
        }
        return tr("Both sides have the same %1.").arg(size(plan_));
    }

    /// Empty where costs are beside the point, or the same.
    [[nodiscard]] QString costs(const Problem& problem, const Question& terms) const {
        const bool matter = needsCosts(terms.kind) || plan_.choice.kind == Kind::Scenario ||
                            reference_.choice.kind == Kind::Scenario;
        if (!matter || !problem.hasCosts() || comparison_.sameSites()) return {};
        const auto cost = [&](const ComparedSide& side) {
            return formatCompact(problem.costValue(side.network.cost));
        };
        if (terms.kind == Question::Kind::Margin) {
            const auto net = [&](const ComparedSide& side) {
                return formatCompact(objectiveOf(problem, terms, side.network));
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

    [[nodiscard]] static QString size(const ComparedSide& side) { return sitesText(side.network.size()); }

    [[nodiscard]] QString subject() const {
        if (plan_.choice.isOrder() && isAgainstOptimum()) return tr("Building in this order");
        return choiceName(plan_.choice, plan_.proven);
    }

    [[nodiscard]] QString object() const {
        if (reference_.choice.kind != Kind::Optimum) return tr("the right side");
        return reference_.proven ? tr("the optimum") : tr("the best network found");
    }

    [[nodiscard]] QString verdict() const {
        const QString share = formatPercent(std::abs(comparison_.lossShare));
        if (plan_.network.size() != reference_.network.size()) {
            const QString pattern = comparison_.loss > 0   ? tr("%1 earns %2 less with %3 than %4 with %5")
                                    : comparison_.loss < 0 ? tr("%1 earns %2 more with %3 than %4 with %5")
                                                           : QString();
            if (!pattern.isEmpty()) {
                return pattern.arg(subject(), share, size(plan_), object(), size(reference_));
            }
            return tr("%1 earns as much with %2 as %3 with %4")
                .arg(subject(), size(plan_), object(), size(reference_));
        }
        if (comparison_.loss == 0) return tr("%1 earns just as much at %2").arg(subject(), size(plan_));
        return (comparison_.loss > 0 ? tr("%1 gives up %2 at %3") : tr("%1 earns %2 more at %3"))
            .arg(subject(), share, size(plan_));
    }

    [[nodiscard]] QString differences() const {
        const QString own = names(comparison_.onlyInPlan);
        const QString other = names(comparison_.onlyInReference);
        if (comparison_.onlyInPlan.empty()) return tr("it lacks %1").arg(other);
        if (comparison_.onlyInReference.empty()) return tr("it also has %1").arg(own);
        return tr("it has %1 where %2 has %3").arg(own, object(), other);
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
