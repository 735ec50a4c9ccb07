#include "cli/arguments/rule_arguments.h"
#include "cli/commands.h"
#include "model/site_rules.h"
#include "planning/rule_parts.h"
#include "planning/tables/rules.h"

namespace waypost::cli {
namespace {

/// Programs get the whole table, and people all but the `wide` columns.
void addListings(Output& output, const std::string& key, std::optional<PlanTable> listed,
                 const QStringList& wide) {
    PlanTable table = std::move(listed).value_or(PlanTable{});
    output.listings.push_back(listingOf(key, table));
    output.listings.back().table.title.clear();
    std::erase_if(table.columns, [&](const PlanTable::Column& column) {
        return wide.contains(QString::fromStdString(column.key));
    });
    output.listings.push_back(listingOf({}, table));
}

Output runAlternatives(Invocation& invocation) {
    const AlternativeTerms terms = readAlternativeOptions(invocation.options());
    const Results& results = invocation.load();
    invocation.solveWithPlan({alternativesPart(terms)});

    Output output;
    describeAnswer(output, results);
    const Shared<Alternatives> found = alternativesPart(terms).in(results);
    output.laterFigures.insert(output.laterFigures.end(),
                               {{{"differ"}, io::countCell(terms.differ)},
                                {{"tied"}, found ? io::Datum(tiesAmong(*found, results) > 0) : io::Datum()},
                                {{"complete"}, found && !found->cutShort}});
    addListings(output, "alternatives", alternativeTable(results, terms), {"objective", "bound", "sites"});
    if (const QString verdict = verdictOnAlternatives(results, terms); !verdict.isEmpty()) {
        (alternativesPart(terms).isOpenIn(results) ? output.cautions : output.sentences)
            .push_back(verdict.toStdString());
    }
    return output;
}

void describePriceOfAll(Output& output, const Results& results) {
    const std::span rules = results.problem->siteRules();
    const std::optional<RulePrice> price =
        priceOfRule(results, rules.size() == 1 ? rules.front()->number : everyRule);
    const RulePrice shown = price.value_or(RulePrice{});
    output.figures.insert(
        output.figures.end(),
        {{{"price", "Price of all rules"}, price ? io::Datum(shown.gain) : io::Datum()},
         {{"price_share", "  as a share", io::Column::Style::Share}, io::numberCell(shown.share)},
         {{"price_proven"}, price ? io::Datum(shown.proven) : io::Datum()}});
}

Output runRules(Invocation& invocation) {
    invocation.tolerateFaultyRules();
    const Results& results = invocation.load();
    Output output;
    if (results.hasQuestion() && faultsOfRules(*results.study).empty()) {
        const Parts prices = rulePriceParts(*results.study);
        invocation.solveWithPlan(prices);
        if (describeAnswer(output, results)) describePriceOfAll(output, results);
        if (std::ranges::any_of(prices, [&](const Part& part) { return part.isOpenIn(results); })) {
            output.cautions.emplace_back(
                "Some prices are not proven: they come from the best networks found.");
        }
    } else if (!results.hasQuestion()) {
        output.sentences.emplace_back("Ask a question, such as --k K, to see what each rule costs.");
    }
    if (results.assumptions().rules.empty()) output.sentences = {"The scenario has no rules."};
    addListings(output, "rules", ruleTable(results), {"price_bound", "fault"});
    return output;
}

Output runGroups(Invocation& invocation) {
    const Results& results = invocation.load();
    std::vector<std::string> columns;
    for (const QString& heading : invocation.options().values("column")) {
        columns.push_back(attributeColumnNamed(*results.study, "column", heading));
    }
    if (columns.empty()) columns = quotaColumns(*results.study);
    if (columns.empty()) refuse("Say which column of the site table to group by, with --column NAME.");
    invocation.solveWithPlan({assumedMailPart()});

    Output output;
    describeAnswer(output, results);
    addListings(output, "groups", groupTable(results, columns), {});
    return output;
}

}  // namespace

QList<QCommandLineOption> alternativeOptions() {
    return {
        {"count", QString("How many networks to list, the best included (%1).").arg(AlternativeTerms{}.count),
         "N"},
        {"differ", "Each differs from all before it in at least D sites, gained or lost (1).", "D"}};
}

AlternativeTerms readAlternativeOptions(const QCommandLineParser& options) {
    const AlternativeTerms usual;
    return {wholeOption(options, "count", 1).value_or(usual.count),
            wholeOption(options, "differ", 1).value_or(usual.differ)};
}

Command alternativesCommand() {
    return {"alternatives", QString(studyOrTables) + " QUESTION",
            "List the next best networks, with what each gives up and swaps.", alternativeOptions(),
            &runAlternatives};
}

Command rulesCommand() {
    return {"rules",
            QString(studyOrTables) + " [QUESTION]",
            "List the rules, and what each of them costs the plan.",
            {},
            &runRules};
}

Command groupsCommand() {
    return {"groups",
            QString(studyOrTables) + " QUESTION",
            "Count the plan's sites, cost and mail in each state or other group.",
            {{"column", "The site table's column to group by. By default, those that have quotas.", "NAME"}},
            &runGroups};
}

}  // namespace waypost::cli
