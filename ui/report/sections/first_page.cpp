#include "planning/tables/tables.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/planner/rule_text.h"
#include "ui/planner/table_text.h"
#include "ui/report/sections/sections.h"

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

struct FirstPageWriter : ReportWriter {
    [[nodiscard]] QString recommendation() const;
    [[nodiscard]] QString questionOutcome() const;
    [[nodiscard]] QString rulesInForce() const;
    [[nodiscard]] QStringList findings(const QStringList& ofSections) const;
    [[nodiscard]] std::vector<HeadlineFigure> headlineFigures() const;
    void write(const QString& title, const QStringList& ofSections);
};

QString FirstPageWriter::recommendation() const {
    const QString asked = questionText(question_);
    if (plan_.sites.empty()) {
        return (answer_.proven ? tr("For %1, no network does better than equipping nothing.")
                               : tr("For %1, no network was found that does better than equipping nothing."))
            .arg(asked);
    }
    QStringList sentences;
    if (question_.kind == Question::Kind::Size) {
        sentences << (answer_.proven ? tr("This is the best network of its size.")
                                     : tr("This is the best network of its size that was found."));
    } else {
        sentences << (answer_.proven ? tr("This is the best network for %1.")
                                     : tr("This is the best network found for %1."))
                         .arg(asked);
    }
    sentences
        << (problem_.totalBenefit() > 0
                ? tr("It earns a benefit of %1 (%2), which is %3 of what all sites together would earn.")
                      .arg(benefitText(plan_.benefit), unit_, shareText(plan_.benefit))
                : tr("It earns a benefit of %1 (%2).").arg(benefitText(plan_.benefit), unit_));

    constexpr int mostNamed = 5;
    QStringList names;
    const std::vector<int> byBenefit = networkTable(results_).value().sites;
    for (const int site : std::span(byBenefit).first(std::min(plan_.size(), mostNamed))) {
        names << shortened(siteLabel(study_.sites[site]), 60);
    }
    const QString lead = plan_.size() > mostNamed ? tr("The sites that add the most are %1.")
                         : plan_.size() > 1       ? tr("Its sites are %1.")
                                                  : tr("Its site is %1.");
    sentences << lead.arg(listInWords(names, mostNamed));
    return sentences.join(' ');
}

QString FirstPageWriter::questionOutcome() const {
    if (question_.kind == Question::Kind::Budget) {
        return tr("Its sites cost %1, which leaves %2 of the budget.")
            .arg(costText(plan_.cost), formatNumber(question_.value - problem_.costValue(plan_.cost)));
    }
    const Regime* regime = results_.regimeOfPlan();
    if (!regime || !results_.regimesBy(results_.axis())->proven) return {};
    return (results_.axis() == RegimeAxis::Penalty ? tr("This choice is the best at any penalty per site %1.")
                                                   : tr("This choice is the best at any margin %1."))
        .arg(rangeText(*regime));
}

QString FirstPageWriter::rulesInForce() const {
    QStringList rules;
    for (const Rule& rule : results_.assumptions().rules) {
        if (rule.enabled) rules << tr("“%1”").arg(shortened(ruleText(rule, study_), 70));
    }
    if (rules.empty()) return {};
    return (rules.size() == 1 ? tr("Only networks that meet the rule %1 are allowed.")
                              : tr("Only networks that meet the rules %1 are allowed."))
        .arg(listInWords(rules));
}

QStringList FirstPageWriter::findings(const QStringList& ofSections) const {
    QStringList points{questionOutcome()};
    const int required = problem_.smallestSize();
    const int excluded = problem_.siteCount() - problem_.largestSize();
    if (required + excluded > 0) {
        points << (problem_.hasReach()
                       ? tr("The plan was given %1 as required, and %2 as towns that cannot be equipped.")
                       : tr("The plan was given %1 as required and %2 as excluded."))
                      .arg(sitesText(required), formatCount(excluded));
    }
    points << rulesInForce() << ofSections;
    if (results_.assumptions().estimate != Estimate::None) {
        points << tr("The flows between sites are estimated from each site's total volume, not measured.");
    }
    if (!study_.warnings.empty()) {
        points << (study_.warnings.size() == 1 ? tr("Importing the tables gave one warning.")
                                               : tr("Importing the tables gave %1 warnings.")
                                                     .arg(formatCount(std::ssize(study_.warnings))));
    }
    points.removeAll(QString());
    return points;
}

std::vector<HeadlineFigure> FirstPageWriter::headlineFigures() const {
    std::vector<HeadlineFigure> figures{
        {formatCount(plan_.size()), plan_.size() == 1 ? tr("site equipped") : tr("sites equipped")},
        {formatCompact(problem_.benefitValue(plan_.benefit)), tr("benefit (%1)").arg(unit_)}};
    if (problem_.totalBenefit() > 0) figures.push_back({shareText(plan_.benefit), tr("of all benefit")});
    const QString net = formatCompact(answer_.objective);
    if (question_.kind == Question::Kind::Penalty) figures.push_back({net, tr("net of the penalty")});
    if (question_.kind == Question::Kind::Margin) figures.push_back({net, tr("earned after costs")});
    if (problem_.hasCosts()) {
        figures.push_back({formatCompact(problem_.costValue(plan_.cost)), tr("cost of the sites")});
    }
    return figures;
}

void FirstPageWriter::write(const QString& title, const QStringList& ofSections) {
    QStringList byline{tr("Scenario: %1").arg(shortened(QString::fromStdString(study_.scenario().name), 80)),
                       shortened(options_.author.simplified(), 120),
                       QLocale().toString(QDate::currentDate(), tr("d MMMM yyyy"))};
    byline.removeAll(QString());
    page_.paragraph(shortened(title, 200), {title.size() > 70 ? 19 : 27, true}, 0);
    page_.paragraph(byline.join(QStringLiteral("  ·  ")), {12, false, &Theme::mutedText}, 0);

    page_.heading(plan_.sites.empty() ? tr("Recommendation: equip no site")
                                      : tr("Recommendation: equip %1 of %2")
                                            .arg(formatCount(plan_.size()), sitesText(problem_.siteCount())),
                  0);
    page_.paragraph(recommendation());
    for (const QString& point : findings(ofSections)) page_.bullet(point);
    page_.skip(10);
    page_.headlineFigures(headlineFigures());

    page_.paragraph(proofText(answer_), {14, true, answer_.proven ? &Theme::good : &Theme::warning}, 0);
    page_.paragraph(
        answer_.proven
            ? tr("On these tables and assumptions, no allowed network answers the question better.")
        : answer_.limitedByRounding
            ? roundingCaution()
            : tr("The search ended before a proof. A better network may exist, but only within that gap."),
        Composer::body, 12);

    // The notes may hold credits, which go here when no later page has them.
    const bool notesFollow = options_.sections.contains("assumptions");
    QStringList sources;
    for (const Source& source : study_.sources) {
        const QString name = QString::fromStdString(source.name);
        sources << (source.note.empty() || notesFollow
                        ? name
                        : tr("%1 (%2)").arg(name, QString::fromStdString(source.note)));
    }
    const QString credit = sources.isEmpty()
                               ? QString()
                               : shortened(tr("Data: %1").arg(sources.join(QStringLiteral("; "))), 330);
    const double room = page_.heightLeft() - page_.heightOf(credit, Composer::note) - 8;
    page_.drawings({map({plan_.sites, {}, {}})}, std::min(room, mapHeight(page_.width(), room) + 50), credit);
}

}  // namespace

void writeFirstPage(const ReportWriter& common, const QString& title, const QStringList& findings) {
    FirstPageWriter{common}.write(title, findings);
}

}  // namespace waypost::ui
