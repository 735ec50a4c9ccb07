#include "io/tables/reading/provenance.h"
#include "model/time_basis.h"
#include "planning/alternative_parts.h"
#include "planning/catchments.h"
#include "planning/plan_parts.h"
#include "planning/rollout/findings.h"
#include "planning/tables/tables.h"
#include "planning/verdict.h"
#include "ui/charts/reach_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/plan/headline_figures.h"
#include "ui/planner/rule_text.h"
#include "ui/planner/table_text.h"
#include "ui/planner/verdict_text.h"
#include "ui/report/sections/sections.h"
#include "ui/robustness/robustness_summary.h"
#include "ui/rollout/rollout_story.h"

#include <QDate>
#include <QLocale>

#include <algorithm>

namespace waypost::ui {
namespace {

/// The first page must stay one page, however long the planner's texts are.
QString shortened(const QString& text, qsizetype most) {
    return text.size() <= most
               ? text
               : text.left(most - (text[most - 1].isHighSurrogate() ? 1 : 0)) + QStringLiteral("…");
}

QString asParagraph(QStringList sentences) {
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

struct FirstPageWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(FirstPageWriter)

public:
    void write(const QString& title);

    [[nodiscard]] QString verdict() const;
    [[nodiscard]] std::vector<HeadlineFigure> headlineFigures() const;
    [[nodiscard]] QString namesOf(const std::vector<int>& sites, int most) const;
    [[nodiscard]] QString whatToBuild() const;
    [[nodiscard]] QString byWhen() const;
    [[nodiscard]] QString whatItCosts() const;
    [[nodiscard]] QString whatItGives() const;
    [[nodiscard]] QString whatRulesCost() const;
    /// Then the margin is no assumption, and the board need not hear of it.
    [[nodiscard]] bool asksMostProfit() const {
        return results_.assumptions().measure == Measure::Profit &&
               question_ == Question{Question::Kind::Margin, benefitsPerSiteCost(study_.units)};
    }

    [[nodiscard]] QString proof() const;
    [[nodiscard]] QString range() const;
    [[nodiscard]] QString howSure() const;
    [[nodiscard]] QString credit() const;

    Shared<RolloutFindings> rollout = rolloutFindings(results_, savedRolloutParts(results_));
    Shared<BudgetRisk> risk = budgetRiskPart().in(results_);
    std::optional<Loss> loss = lossOf(results_);
};

QString FirstPageWriter::verdict() const {
    const int k = plan_.size();
    const QString all = formatCount(problem_.siteCount());
    if (k == 0) return tr("Recommendation: equip no site");
    if (problem_.siteCount() == 1 && !loss) return tr("Recommendation: equip the only site");
    if (loss) return tr("Equipping %Ln of the %1 sites would lose money", nullptr, k).arg(all);
    if (!rollout || !rollout->endsInPlan())
        return tr("Recommendation: equip %Ln of the %1 sites", nullptr, k).arg(all);

    const std::vector<Network>& periods = rollout->rollout.periods;
    const auto done =
        static_cast<int>(std::ranges::find(periods, plan_.sites, &Network::sites) - periods.begin());
    return (rollout->closes()
                ? tr("Recommendation: keep %Ln of the %1 sites, and close the rest by %2", nullptr, k)
                : tr("Recommendation: equip %Ln of the %1 sites by %2", nullptr, k))
        .arg(all, shortened(RolloutStory(*rollout).label(done), 40));
}

std::vector<HeadlineFigure> FirstPageWriter::headlineFigures() const {
    const HeadlineFigures figures(results_);
    const CaptionedFigure earnings = figures.earnings();
    const bool isNetMoney = !earnings.caption.isEmpty() || question_.kind == Question::Kind::Margin;
    CaptionedFigure cost = figures.cost();
    if (!cost.warning.isEmpty()) cost.caption = tr("site costs");  // The warning stands above it.
    std::vector<HeadlineFigure> tiles;
    for (const CaptionedFigure& figure : {figures.size(), figures.share(), figures.benefit(), cost,
                                          isNetMoney ? figures.outcome() : CaptionedFigure{}}) {
        if (!figure.caption.isEmpty())
            tiles.push_back({figure.value, figure.caption, figure.unit, !figure.warning.isEmpty()});
    }
    return tiles;
}

QString FirstPageWriter::namesOf(const std::vector<int>& sites, int most) const {
    QStringList names;
    for (const int site : std::span(sites).first(std::min<std::size_t>(sites.size(), most))) {
        names << shortened(siteLabel(study_.sites[site]), 60);
    }
    return listInWords(names, most);
}

QString FirstPageWriter::whatToBuild() const {
    constexpr int mostNamed = 5;
    QStringList sentences;
    if (plan_.sites.empty()) {
        sentences << (answer_.proven ? tr("No network does better than equipping nothing.")
                                     : tr("No network was found that does better than equipping nothing."));
    } else {
        sentences << (plan_.size() > mostNamed ? tr("The sites that add the most are %1.")
                                               : tr("The plan's site(s) (is|are) %1.", nullptr, plan_.size()))
                         .arg(namesOf(networkTable(results_).value().sites, mostNamed));
    }
    if (const int required = problem_.smallestSize(); required > 0) {
        sentences << tr("%Ln site(s) (was|were) required.", nullptr, required);
    }
    if (const int excluded = problem_.siteCount() - problem_.largestSize(); excluded > 0) {
        sentences << (problem_.hasReach() ? tr("%Ln town(s) cannot be equipped.", nullptr, excluded)
                                          : tr("%Ln site(s) (was|were) excluded.", nullptr, excluded));
    }
    if (problem_.hasReach()) sentences << reachText(results_);
    return asParagraph(sentences);
}

QString FirstPageWriter::byWhen() const {
    if (rollout) {
        const RolloutStory story(*rollout);
        return asParagraph(
            {story.outline(), rollout->endsInPlan() ? QString() : story.ending(2), story.money()});
    }
    if (study_.scenario().schedule) {
        const Failure* failure = savedRolloutParts(results_).rollout.failureIn(results_);
        return asParagraph({tr("The scenario's roll-out could not be planned."),
                            failure && !failure->stopped ? shortened(failure->message, 300) : QString()});
    }
    if (plan_.sites.empty()) return {};
    constexpr int mostNamed = 3;
    const Shared<Sequence> steps = planOrderPart(results_).in(results_);
    const bool hasStart = steps && steps->order && plan_.size() > mostNamed;
    return asParagraph(
        {tr("No dates have been set."),
         hasStart ? tr("The build order begins with %1.").arg(namesOf(steps->order->sites, mostNamed))
                  : QString()});
}

QString FirstPageWriter::whatItCosts() const {
    if (plan_.sites.empty()) return {};
    if (!problem_.hasCosts())
        return tr("That is not known, since the study does not give every site a cost.");
    const QString cost = costText(plan_.cost);
    if (question_.kind != Question::Kind::Budget) {
        return (study_.units.siteCosts == Units::SiteCosts::OneOff ? tr("The sites cost %1, once.")
                                                                   : tr("The sites cost %1."))
            .arg(cost);
    }
    return asParagraph(
        {tr("The sites cost %1, which leaves %2 of the budget.")
             .arg(cost,
                  withUnit(formatNumber(question_.value - problem_.costValue(plan_.cost)), units_.cost)),
         !risk             ? tr("There was no time to test whether the budget holds if the costs are off.")
         : risk->isGrave() ? QString()
                           : budgetRiskText(results_)});
}

QString FirstPageWriter::whatItGives() const {
    const Measure measure = results_.assumptions().measure;
    if (measure == Measure::Profit)
        return loss ? QString() : asParagraph({earningsText(results_), mostProfitableText(results_)});
    if (plan_.sites.empty()) return {};
    const QString amount = benefitText(plan_.benefit);
    QStringList sentences;
    if (measure == Measure::Service) {
        sentences << tr("Its service, which is volume times distance, comes to %1.").arg(amount);
    } else {
        const double carried = problem_.benefitValue(plan_.benefit);
        const double periods = periodsInBenefit(study_.units, measure);
        sentences << (study_.units.volume.empty() ? tr("It carries a volume of %1.").arg(amount)
                      : periods == 1              ? tr("It carries %1.").arg(amount)
                                                  : tr("It carries %1, or %2.")
                                           .arg(amountText(carried, units_.benefit),
                                                amountText(carried / periods, units_.volume)));
    }
    if (problem_.totalBenefit() > 0)
        sentences
            << tr("That is %1 of what all the sites together would give.").arg(shareText(plan_.benefit));
    if (!loss) sentences << earningsText(results_);
    return asParagraph(sentences);
}

QString FirstPageWriter::whatRulesCost() const {
    QStringList rules;
    for (const Rule& rule : results_.assumptions().rules) {
        if (rule.enabled) rules << tr("“%1”").arg(shortened(ruleText(rule, study_), 70));
    }
    if (rules.empty()) return {};
    const auto count = static_cast<int>(rules.size());
    const std::optional<RulePrice> price = priceOfRule(results_, allRulesInForce(study_));
    return asParagraph(
        {tr("The plan meets the rule(s) %1.", nullptr, count).arg(listInWords(rules)),
         price ? tr("The price of (the rule|all the rules together): %1.", nullptr, count)
                     .arg(priceText(results_, *price))
               : tr("(Its|Their) price could not be worked out in the time allowed.", nullptr, count)});
}

QString FirstPageWriter::proof() const {
    if (answer_.limitedByRounding) return tr("%1.").arg(proofText(answer_)) + u' ' + roundingCaution();
    if (!answer_.proven) {
        return tr("%1: the search ended before a proof, and a better network may exist.")
            .arg(proofText(answer_));
    }
    if (asksMostProfit()) return tr("Proven optimal, on these figures.");
    const QString asked = withUnit(formatNumber(question_.value, 6), units_.asked(question_.kind));
    switch (question_.kind) {
        case Question::Kind::Size:
            return tr("Proven optimal: on these figures, no allowed network of this size gives more.");
        case Question::Kind::Budget:
            return tr("Proven optimal: on these figures, no allowed network gives more within a budget of "
                      "%1.")
                .arg(asked);
        case Question::Kind::Penalty:
            return tr("Proven optimal: on these figures, no allowed network does better when each site has a "
                      "penalty of %1.")
                .arg(asked);
        case Question::Kind::Margin: break;
    }
    return tr("Proven optimal: on these figures, no allowed network does better at a margin of %1.")
        .arg(asked);
}

QString FirstPageWriter::range() const {
    const Regime* regime = results_.regimeOfPlan();
    const bool isOnAxis =
        question_.kind == Question::Kind::Penalty || question_.kind == Question::Kind::Margin;
    if (!isOnAxis || asksMostProfit() || !regime || !results_.regimesBy(results_.axis())->proven) return {};
    const bool byPenalty = question_.kind == Question::Kind::Penalty;
    const QString unit = units_.asked(question_.kind);
    const auto [from, to] = formatRange(regime->from, regime->to);
    if (std::isinf(regime->to)) {
        return (byPenalty ? tr("It stays the best at any penalty from %1 up.")
                          : tr("It stays the best at any margin from %1 up."))
            .arg(withUnit(from, unit));
    }
    return (byPenalty ? tr("It stays the best at any penalty from %1 to %2.")
                      : tr("It stays the best at any margin from %1 to %2."))
        .arg(from, withUnit(to, unit));
}

QString FirstPageWriter::howSure() const {
    QStringList sentences{proof(), range()};
    if (rollout && !rollout->rollout.proven)
        sentences << tr("The roll-out is not proven (%1).").arg(RolloutStory(*rollout).proof());
    const Shared<Alternatives> others = alternativesPart(listedAlternativeTerms(results_)).in(results_);
    if (others && tiesAmong(*others, results_) > 0)
        sentences << tr("Another network does exactly as well as this plan.");
    sentences << robustnessVerdict(results_) << (loss ? QString() : breakEvenText(results_));
    if (results_.assumptions().estimate != Estimate::None) {
        sentences << tr("The flows between sites are estimated from each site's total volume, not measured.");
    }
    if (const auto warnings = static_cast<int>(study_.warnings.size()); warnings > 0) {
        sentences << tr("Importing the tables gave (one warning|%Ln warnings).", nullptr, warnings);
    }
    return asParagraph(sentences);
}

/// The notes may hold credits, which go here when no later page has them.
QString FirstPageWriter::credit() const {
    const bool notesFollow = options_.sections.contains("assumptions");
    QStringList sources;
    for (const Source& source : study_.sources) {
        sources << titleWithUnit(QString::fromStdString(source.name),
                                 notesFollow ? QString() : QString::fromStdString(io::wordedNote(source)));
    }
    return sources.isEmpty() ? QString()
                             : shortened(tr("Data: %1").arg(sources.join(QStringLiteral("; "))), 330);
}

void FirstPageWriter::write(const QString& title) {
    QStringList byline{tr("Scenario: %1").arg(shortened(QString::fromStdString(study_.scenario().name), 80)),
                       shortened(options_.author.simplified(), 120),
                       QLocale().toString(QDate::currentDate(), tr("d MMMM yyyy"))};
    byline.removeAll(QString());
    page_.paragraph(shortened(title, 200), {title.size() > 70 ? 19 : 27, true}, 0);
    page_.paragraph(byline.join(QStringLiteral("  ·  ")), {12, false, &Theme::mutedText}, 14);

    page_.paragraph(verdict(), {19, true, loss ? &Theme::warning : &Theme::equipped});
    if (loss)
        page_.warning(
            asParagraph({earningsText(results_), mostProfitableText(results_), breakEvenText(results_)}));
    if (risk && risk->isGrave()) page_.warning(budgetRiskText(results_));
    page_.headlineFigures(headlineFigures());

    page_.topic(tr("What to build"), whatToBuild());
    page_.topic(tr("By when"), byWhen());
    page_.topic(tr("What it costs"), whatItCosts());
    page_.topic(
        results_.assumptions().measure == Measure::Profit ? tr("What it earns") : tr("What it carries"),
        whatItGives());
    page_.topic(tr("The rules"), whatRulesCost());
    page_.topic(tr("How sure"), howSure());
    page_.skip(6);

    constexpr double leastMapHeight = 150;
    const double room =
        std::max(leastMapHeight, page_.heightLeft() - page_.heightOf(credit(), Composer::note) - 8);
    page_.drawings({map({plan_.sites, {}, {}})}, std::min(room, mapHeight(page_.width(), room) + 50),
                   credit());
}

}  // namespace

Parts firstPageParts(const Results& results) {
    Parts parts{answerPart(), budgetRiskPart(), savedRolloutParts(results).rollout, mostProfitablePart()};
    if (results.problem->hasRules()) parts.push_back(withoutRulePart(allRulesInForce(*results.study)));
    parts.push_back(regimesPart(results.axis()));
    return parts;
}

void writeFirstPage(const ReportWriter& common, const QString& title) {
    FirstPageWriter{common}.write(title);
}

}  // namespace waypost::ui
