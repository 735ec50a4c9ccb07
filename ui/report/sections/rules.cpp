#include "planning/tables/rules.h"

#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/planner/rule_text.h"
#include "ui/report/sections/sections.h"

#include <numeric>

// What the rules cost, and what else could be built.
namespace waypost::ui {
namespace {

struct RulesWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(RulesWriter)

public:
    static QString name() { return tr("Rules and their prices"); }

    void write();
    void writeGroups(const std::string& column);
};

struct AlternativesWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(AlternativesWriter)

public:
    static QString name() { return tr("Alternatives"); }

    void write();
};

void RulesWriter::write() {
    const std::optional<PlanTable> listed = ruleTable(results_);
    if (!listed) return;
    const std::vector<Rule>& rules = results_.assumptions().rules;
    const bool isNet = question_.kind == Question::Kind::Penalty || question_.kind == Question::Kind::Margin;
    page_.heading(name(), 150);
    QStringList sentences{
        isNet ? tr("A rule's price is the net benefit that the best network would gain if that "
                   "rule alone were dropped.")
              : tr("A rule's price is the benefit that the best network would gain if "
                   "that rule alone were dropped.")};
    if (const std::optional<RulePrice> all = priceOfRule(results_, everyRule)) {
        sentences << tr("Rules overlap, so their prices need not add up.")
                  << tr("The price of all the rules together: %1.").arg(priceText(results_, *all));
    }
    page_.paragraph(sentences.join(u' '));

    std::vector<Printed> columns{{"number", tr("No.")}, {"rule"}, {"price"}, {"price_share"}, {"proven"}};
    if (!std::ranges::all_of(rules, &Rule::enabled))
        columns.insert(columns.begin() + 2, {"enabled", tr("In force")});
    table(*listed, columns, "rules");
    for (int rule = 0; rule < std::ssize(rules); ++rule) {
        const std::optional<RulePrice> price = priceOfRule(results_, rule);
        if (!price || price->gain == 0) continue;
        constexpr int mostNamed = 12;
        page_.bullet(
            tr("Without rule %1, the best network found has %Ln site(s).", nullptr, price->without.size())
                .arg(formatCount(rule + 1)) +
            u' ' + swapsText(study_, plan_, price->without, mostNamed));
    }
    for (const std::string& column : quotaColumns(study_)) writeGroups(column);
}

void RulesWriter::writeGroups(const std::string& column) {
    const PlanTable groups = groupTable(results_, {column}).value_or(PlanTable{});
    const QString heading = QString::fromStdString(column);
    page_.subheading(tr("The plan by %1").arg(heading), 130);
    page_.paragraph(
        tr("“Served” is the share of the group's mail to other sites that the plan serves. A quota is "
           "binding where the plan has just the minimum or the maximum that it allows."),
        Composer::note);
    constexpr int mostRows = 400;
    std::vector<int> rows(std::min(groups.rowCount, mostRows));
    std::iota(rows.begin(), rows.end(), 0);
    page_.table(printed(
        groups, {{"group", heading}, {"k"}, {"cost"}, {"mail_share", tr("Served")}, {"binding"}}, rows));
    noteRowsLeftOut(groups.rowCount - mostRows, "groups");
}

void AlternativesWriter::write() {
    const AlternativeTerms terms = listedAlternativeTerms(results_);
    const std::optional<PlanTable> listed = alternativeTable(results_, terms);
    const bool hasOthers = listed && listed->rowCount > 1;
    page_.heading(name(), hasOthers ? 220 : 40);
    const QString verdict = verdictOnAlternatives(results_, terms);
    if (!hasOthers) {
        const Failure* failure = alternativesPart(terms).failureIn(results_);
        if (failure && !failure->stopped) return page_.paragraph(failure->message);
        return page_.paragraph(verdict.isEmpty() ? tr("None was found in the time allowed.") : verdict);
    }
    const QString lead =
        terms.differ == 1
            ? tr("These are the next best answers to the same question, after the plan, which is shaded.")
            : tr("After the plan, which is shaded, each is the best answer to the same question that differs "
                 "from all before it in at least %Ln site(s).",
                 nullptr, terms.differ);
    page_.paragraph(lead + u' ' + verdict);
    table(*listed, {{"rank"}, {"k"}, {"benefit"}, {"cost"}, {"loss"}, {"loss_share"}, {"proven"}},
          "alternatives");
    const Shared<Alternatives> found = alternativesPart(terms).in(results_);
    for (int row = 1; row < listed->rowCount; ++row) {
        constexpr int mostNamed = 12;
        page_.bullet(
            tr("Alternative %1: %2")
                .arg(formatCount(row + 1), swapsText(study_, plan_, found->answers[row].network, mostNamed)));
    }
}

}  // namespace

ReportSection rulesSection() {
    return {.key = "rules",
            .name = RulesWriter::name(),
            .write = writeWith<RulesWriter>,
            .needs =
                [](const Results& results) {
                    Parts parts = rulePriceParts(*results.study);
                    if (!quotaColumns(*results.study).empty()) parts.push_back(assumedMailPart());
                    return parts;
                },

            .whyNot =
                [](const Study& study) {
                    return std::ranges::any_of(study.scenario().assumptions.rules, &Rule::enabled)
                               ? QString()
                               : ReportWriter::tr("Add a rule in the Rules tab, or switch one on.");
                }};
}

ReportSection alternativesSection() {
    return {.key = "alternatives",
            .name = AlternativesWriter::name(),
            .write = writeWith<AlternativesWriter>,
            .needs = [](const Results& results) {
                return Parts{alternativesPart(listedAlternativeTerms(results))};
            }};
}

}  // namespace waypost::ui
