#include "cli/arguments/site_names.h"
#include "cli/commands.h"
#include "cli/text_table.h"
#include "model/site_rules.h"
#include "planning/allowed.h"
#include "planning/scenarios.h"

namespace waypost::cli {
namespace {

constexpr auto asPercent = io::Column::Style::Share;

QStringList sequenceWords() {
    return wordsOf<OrderMethod>() << "shift";
}

/// `word` is one of sequenceWords, or "own" for the order that --order gives.
Method methodNamed(const QString& word) {
    if (const std::optional<OrderMethod> order = io::fromKey<OrderMethod>(word.toStdString()))
        return {Method::Kind::Order, *order};
    return {word == "shift" ? Method::Kind::Shift : Method::Kind::Own};
}

Output priceEverySize(Invocation& invocation, const Results& results, QStringList words) {
    const Problem& problem = *results.problem;
    if (problem.hasRules()) {
        refuse(
            "Under rules a build order is of a plan's sites, so it has no price at every size. Ask a "
            "question.");
    }
    if (words.empty()) {
        words = sequenceWords();
        words.removeIf([&](const QString& word) { return !suits(methodNamed(word), problem); });
    }
    Parts parts;
    std::vector<Method> methods;
    for (const QString& word : words)
        parts.push_back(sequencePart(methods.emplace_back(methodNamed(word)), Scope::AllSites));
    parts.push_back(frontierPart());
    invocation.solve(parts);
    throwFailure(results, parts);
    const Frontier& frontier = *results.frontier;

    io::Table prices{
        .columns = {{"method"}, {"k"}, {"benefit"}, {"best"}, {"loss"}, {"loss_share"}, {"proven"}}};
    io::Table bySize{"Loss at each size", {{"", "Sites"}, {"", "Best benefit"}}};
    for (const FrontierPoint& point : frontier.points()) {
        bySize.rows.push_back({io::countCell(point.k), problem.benefitValue(point.benefit)});
    }

    const auto summaries = std::make_shared<std::vector<MethodSummary>>(summariseMethods(results, methods));
    for (const MethodSummary& summary : *summaries) {
        const std::string key = methodKey(summary.method);
        const std::vector<NestingPrice>& all = summary.prices;
        bySize.columns.push_back({"", key, asPercent});
        for (std::size_t row = 0; row < all.size(); ++row) {
            const NestingPrice& price = all[row];
            prices.rows.push_back({key, io::countCell(price.k), problem.benefitValue(price.benefit),
                                   problem.benefitValue(price.best), problem.benefitValue(price.loss()),
                                   price.lossShare(), price.proven});
            bySize.rows[row].emplace_back(price.lossShare());
        }
    }
    Output output{.listings = {{"prices", std::move(prices)},
                               {"", std::move(bySize)},
                               listingOf("methods", methodTable(results, summaries))}};
    describeFrontier(output, frontier);
    return output;
}

void warnOfBreaches(Output& output, const Results& results, const Network& network) {
    const Breaches breaches = breachesOf(*results.problem, results.question, network);
    output.laterFigures.push_back({{"plan_allowed"}, breaches.none()});
    for (const int site : breaches.sites) {
        tellUser("Warning: site " + results.study->sites[site].id + " is " +
                 io::keyOf(results.problem->site(site).status) + ", which the network compared ignores.");
    }
    for (const int rule : breaches.rules) {
        output.cautions.push_back(
            "It breaks a rule: " + describe(results.assumptions().rules[rule], *results.study) + '.');
    }
    if (breaches.overBudget > 0)
        output.cautions.push_back("It is over the budget by " + roundedText(breaches.overBudget) + '.');
}

/// The best network of another scenario on equal terms with the plan, or for its own question.
std::optional<Network> scenarioNetwork(Invocation& invocation, const Results& results, Output& output) {
    const Scenario& other =
        results.study->scenarios[scenarioNamed(*results.study, invocation.options().value("with-scenario"))];
    const auto partToSolve = [&] {
        const bool asksOwn = invocation.options().isSet("own-question") && other.question;
        return scenarioAnswerPart(other.name, asksOwn ? *other.question : equalTerms(results, other));
    };
    // Equal terms may follow from the plan, so that is solved first, with part of the time.
    invocation.solveWithPlan({scenarioProblemPart(other.name)});
    invocation.solve({partToSolve()});
    const Shared<Answer> answer = partToSolve().in(results);
    if (!answer || !answer->found) return {};
    if (!answer->proven) {
        output.cautions.push_back("The other scenario's network is the best found, within " +
                                  percentText(answer->gap()) + '.');
    }
    return results.problem->evaluate(answer->network.sites);
}

std::string differenceSentence(const Results& results, const Comparison& comparison,
                               const std::string& subject) {
    const std::string reference =
        results.status() == PlanStatus::Optimal ? "the optimum" : "the best network found";
    if (comparison.sameSites()) return subject + " has the same sites as " + reference + '.';
    const auto names = [&](const std::vector<Difference>& differences) {
        io::SiteList list;
        for (const Difference& difference : differences) list.sites.push_back(difference.site);
        return list.sites.empty() ? "no more" : cellText(list, {}, results.study->sites);
    };
    const std::string share = percentText(std::abs(comparison.lossShare));
    return subject +
           (comparison.loss == 0 ? " earns the same"
                                 : " earns " + share + (comparison.loss > 0 ? " less" : " more")) +
           ": it has " + names(comparison.onlyInPlan) + " where " + reference + " has " +
           names(comparison.onlyInReference) + '.';
}

void describeDifferences(Output& output, const Results& results, const Network& plan,
                         const std::string& subject) {
    const Problem& problem = *results.problem;
    const Answer& best = results.answer.value();
    const Comparison comparison = compareNetworks(problem, plan, best.network);
    output.figures.insert(
        output.figures.end(),
        {{{"plan_k", "Sites in the plan"}, io::countCell(plan.size())},
         {{"plan_benefit", "Benefit of the plan"}, problem.benefitValue(plan.benefit)},
         {{"plan_cost", plan.cost > 0 ? "Cost of the plan" : ""}, problem.costValue(plan.cost)},
         {{"plan_sites"}, idsOf(plan.sites, results.study->sites)},
         {{"loss", "Benefit given up"}, problem.benefitValue(comparison.loss)},
         {{"loss_share", "  as a share", asPercent}, comparison.lossShare}});
    output.laterFigures.push_back({{"plan_objective"}, objectiveOf(problem, results.question, plan)});
    output.listings.push_back(
        listingOf("differences", differenceTable(results, comparison, {"plan", "best"})));
    output.sentences.push_back(differenceSentence(results, comparison, subject));
    if (problem.hasCosts() && plan.cost != best.network.cost) {
        output.sentences.push_back("It costs " + roundedText(problem.costValue(plan.cost)) + ", against " +
                                   roundedText(problem.costValue(best.network.cost)) + '.');
    }
    warnOfBreaches(output, results, plan);
}

std::string termsText(const Question& question, int steps) {
    if (question.kind == Question::Kind::Budget) return "Followed as far as the budget allows";
    return question.kind == Question::Kind::Margin ? "Followed as far as it pays best"
                                                   : "At size " + std::to_string(steps);
}

Output compareSideBySide(Invocation& invocation, Results& results, const QStringList& words) {
    const QCommandLineParser& options = invocation.options();
    if (words.size() + options.isSet("network") + options.isSet("with-scenario") > 1) {
        refuse(
            "One plan is set beside the best network: give just one --method, --order, --network or "
            "--with-scenario.");
    }
    Output output;
    std::optional<Network> plan;
    std::string subject;
    if (options.isSet("network")) {
        plan = results.problem->evaluate(sitesNamed(*results.study, "network", options.values("network")));
        subject = "Your network";
        if (!invocation.arguments().question())
            results.question = {Question::Kind::Size, static_cast<double>(plan->size())};
        invocation.solve({answerPart()});
    } else if (options.isSet("with-scenario")) {
        plan = scenarioNetwork(invocation, results, output);
        subject = "Valued in this scenario, the network of " + options.value("with-scenario").toStdString();
    } else {
        const Method method = methodNamed(words.value(0, "best"));
        const PartOf<Sequence> part = sequencePart(method, widestScope(*results.problem));
        invocation.solveWithPlan({part});
        if (const Shared<Sequence> sequence = part.in(results); sequence && results.answer) {
            const int steps =
                stepsFor(*results.problem, *sequence, results.question, results.answer->network);
            plan = sequence->network(*results.problem, steps);
            subject = termsText(results.question, steps) + ", the plan by \"" + methodKey(method) + '"';
        }
    }
    if (!describeAnswer(output, results)) return output;
    if (plan) {
        describeDifferences(output, results, *plan, subject);
    } else {
        output.figures.push_back({{"plan_sites"}, io::Datum()});
        output.cautions.emplace_back("No network to compare with was found in the time allowed.");
    }
    return output;
}

Output runCompare(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    QStringList words = options.values("method").join(',').split(',', Qt::SkipEmptyParts);
    for (const QString& word : words) std::ignore = indexOfWord("method", word, sequenceWords());
    if (options.isSet("order")) words << "own";

    Results& results = invocation.load(usualSeconds, [&](Study& study) { readOwnOrder(options, study); });
    const bool sideBySide =
        invocation.arguments().question() || options.isSet("network") || options.isSet("with-scenario");
    return sideBySide ? compareSideBySide(invocation, results, words)
                      : priceEverySize(invocation, results, words);
}

}  // namespace

Command compareCommand() {
    return {"compare",
            QString(studyOrTables) + " [QUESTION]",
            "Show what build orders give up at every size, or set one plan beside the best.",
            {{"method",
              listOfWords(sequenceWords()) +
                  ". Repeatable. The default is all of them, or with a question, best.",
              "NAME"},
             {"order", "Your own build order.", "ID,ID"},
             {"network", "Your own network.", "ID,ID"},
             {"with-scenario", "The best network of another scenario, on equal terms and valued in this one.",
              "NAME"},
             {"own-question", "That scenario answers the question saved in it."}},
            &runCompare};
}

}  // namespace waypost::cli
