#include "cli/arguments/site_names.h"
#include "cli/commands.h"
#include "cli/text_table.h"
#include "solve/analysis/comparison.h"
#include "solve/orders/shift.h"

namespace waypost::cli {
namespace {

constexpr auto asPercent = io::Column::Style::Share;

/// A way to get a network of each size: a build order, or the shift variant.
struct Sequence {
    std::string key;
    std::vector<Amount> benefits;
    std::function<Network(int k)> network;
};

QStringList sequenceWords() {
    return wordsOf<OrderMethod>() << "shift";
}

/// `word` is one of sequenceWords, or "own" for the order that --order gives.
Sequence solveSequence(Invocation& invocation, const io::Results& results, const QString& word,
                       double share) {
    const Problem& problem = results.problem;
    const std::string key = word.toStdString();
    const std::vector<int> own = sitesNamed(results.study, "order", invocation.options().values("order"));
    return invocation.solving(
        "Ordering by " + key,
        [&](const Control& control) -> Sequence {
            if (key == "shift") {
                const ShiftedNetworks shifted = findShiftedNetworks(problem, control);
                return {key, shifted.benefits,
                        [&problem, shifted](int k) { return shifted.network(problem, k); }};
            }
            const std::optional<OrderMethod> method = io::fromKey<OrderMethod>(key);
            const BuildOrder order =
                method ? findBuildOrder(problem, *method, control) : evaluateOrder(problem, own, control);
            return {key, order.benefits, [&problem, order](int k) { return firstSites(problem, order, k); }};
        },
        share);
}

Output priceEverySize(Invocation& invocation, io::Results& results, QStringList words) {
    const Problem& problem = results.problem;
    if (words.empty()) words = sequenceWords();
    std::vector<Sequence> sequences;
    for (const QString& word : words) sequences.push_back(solveSequence(invocation, results, word, 1.0 / 3));
    const Frontier frontier = invocation.solving(
        "Proving sizes", [&](const Control& control) { return findFrontier(problem, control); });

    io::Table summary{"Price of nesting",
                      {{"method", "Method"},
                       {"mean_loss_share", "Mean loss", asPercent},
                       {"worst_loss_share", "Worst loss", asPercent},
                       {"worst_k", "At size"},
                       {"sizes_without_loss", "Sizes without loss"}}};
    io::Table prices{
        .columns = {{"method"}, {"k"}, {"benefit"}, {"best"}, {"loss"}, {"loss_share"}, {"proven"}}};
    io::Table bySize{"Loss at each size", {{"", "Sites"}, {"", "Best benefit"}}};
    for (const FrontierPoint& point : frontier.points()) {
        bySize.rows.push_back({io::countCell(point.k), problem.benefitValue(point.benefit)});
    }

    for (const Sequence& sequence : sequences) {
        const std::vector<NestingPrice> all = priceOfNesting(sequence.benefits, frontier);
        bySize.columns.push_back({"", sequence.key, asPercent});
        double sum = 0;
        for (std::size_t row = 0; row < all.size(); ++row) {
            const NestingPrice& price = all[row];
            prices.rows.push_back({sequence.key, io::countCell(price.k), problem.benefitValue(price.benefit),
                                   problem.benefitValue(price.best), problem.benefitValue(price.loss()),
                                   price.lossShare(), price.proven});
            bySize.rows[row].emplace_back(price.lossShare());
            sum += price.lossShare();
        }
        const NestingPrice worst = worstPrice(all);
        summary.rows.push_back({sequence.key, sum / static_cast<double>(all.size()), worst.lossShare(),
                                worst.loss() > 0 ? io::countCell(worst.k) : io::Datum(),
                                io::countCell(std::ranges::count(all, 0, &NestingPrice::loss))});
    }
    Output output{.listings = {{"prices", std::move(prices)},
                               {"", std::move(bySize)},
                               {"methods", std::move(summary)}}};
    describeFrontier(output, frontier);
    return output;
}

Network ownNetwork(const Invocation& invocation, const io::Results& results) {
    Network network = results.problem.evaluate(
        sitesNamed(results.study, "network", invocation.options().values("network")));
    for (int site = 0; site < results.problem.siteCount(); ++site) {
        const Status status = results.problem.site(site).status;
        if (status ==
            (std::ranges::binary_search(network.sites, site) ? Status::Excluded : Status::Required)) {
            tellUser("Warning: site " + results.study.sites[site].id + " is " + io::keyOf(status) +
                     ", which your network ignores.");
        }
    }
    return network;
}

/// The best network of another scenario, for the question that was asked, or else for its own.
Answer scenarioAnswer(Invocation& invocation, const io::Results& results) {
    const Scenario& other =
        results.study.scenarios[scenarioNamed(results.study, invocation.options().value("with-scenario"))];
    const Question question =
        invocation.arguments().question() || !other.question ? invocation.question() : *other.question;
    return invocation.solving("Solving " + other.name, [&](const Control& control) {
        return solve(makeProblem(results.study, other.assumptions, control.stop), question, control);
    });
}

std::string differenceSentence(const io::Results& results, const Comparison& comparison,
                               const std::string& subject) {
    const std::string reference = results.answer->proven ? "the optimum" : "the best network found";
    if (comparison.sameSites()) return subject + " has the same sites as " + reference + '.';
    const auto names = [&](const std::vector<Difference>& differences) {
        io::SiteList list;
        for (const Difference& difference : differences) list.sites.push_back(difference.site);
        return list.sites.empty() ? "no more" : cellText(list, {}, results.study.sites);
    };
    const std::string share = percentText(std::abs(comparison.lossShare));
    return subject +
           (comparison.loss == 0 ? " earns the same"
                                 : " earns " + share + (comparison.loss > 0 ? " less" : " more")) +
           ": it has " + names(comparison.onlyInPlan) + " where " + reference + " has " +
           names(comparison.onlyInReference) + '.';
}

void describeDifferences(Output& output, const io::Results& results, const Network& plan,
                         const std::string& subject) {
    const Problem& problem = results.problem;
    const Comparison comparison = compareNetworks(problem, plan, results.answer->network);
    output.figures.insert(
        output.figures.end(),
        {{{"plan_k", "Sites in the plan"}, io::countCell(plan.size())},
         {{"plan_benefit", "Benefit of the plan"}, problem.benefitValue(plan.benefit)},
         {{"plan_cost", plan.cost > 0 ? "Cost of the plan" : ""}, problem.costValue(plan.cost)},
         {{"plan_sites"}, idsOf(plan.sites, results.study.sites)},
         {{"loss", "Benefit given up"}, problem.benefitValue(comparison.loss)},
         {{"loss_share", "  as a share", asPercent}, comparison.lossShare}});
    io::Table table{"Differences",
                    {{"id", "Id"}, {"name", "Name"}, {"only_in", "Only in"}, {"adds", "Adds"}}};
    for (const auto& [side, differences] :
         {std::pair{"plan", &comparison.onlyInPlan}, {"best", &comparison.onlyInReference}}) {
        for (const Difference& difference : *differences) {
            const Site& site = results.study.sites[difference.site];
            table.rows.push_back(
                {site.id, io::textCell(site.name), side, problem.benefitValue(difference.adds)});
        }
    }
    output.listings.push_back({"differences", std::move(table)});
    output.sentences.push_back(differenceSentence(results, comparison, subject));
}

Output compareSideBySide(Invocation& invocation, io::Results& results, const QStringList& words) {
    const QCommandLineParser& options = invocation.options();
    if (words.size() + options.isSet("network") + options.isSet("with-scenario") > 1) {
        refuse(
            "One plan is set beside the best network: give just one --method, --order, --network or "
            "--with-scenario.");
    }
    Output output;
    Network plan;
    std::string subject;
    if (options.isSet("network")) {
        plan = ownNetwork(invocation, results);
        subject = "Your network";
        if (!invocation.arguments().question()) {
            results.study.scenario().question = {Question::Kind::Size, static_cast<double>(plan.size())};
        }
        invocation.answerQuestion();
    } else if (options.isSet("with-scenario")) {
        invocation.answerQuestion(0.5);
        const Answer other = scenarioAnswer(invocation, results);
        plan = results.problem.evaluate(other.network.sites);
        subject = "Valued in this scenario, the network of " + options.value("with-scenario").toStdString();
        if (!other.proven) {
            output.cautions.push_back("The other scenario's network is the best found, within " +
                                      percentText(other.gap()) + '.');
        }
    } else {
        const int k = invocation.answerQuestion(0.5).network.size();
        const Sequence sequence = solveSequence(invocation, results, words.value(0, "best"), 1);
        plan = sequence.network(k);
        subject = "At size " + std::to_string(k) + ", the plan by \"" + sequence.key + '"';
    }
    describeAnswer(output, results);
    describeDifferences(output, results, plan, subject);
    return output;
}

Output runCompare(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    QStringList words = options.values("method").join(',').split(',', Qt::SkipEmptyParts);
    for (const QString& word : words) std::ignore = indexOfWord("method", word, sequenceWords());
    if (options.isSet("order")) words << "own";

    io::Results& results = invocation.load(usualSeconds);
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
             {"with-scenario", "The best network of another scenario, valued in this one.", "NAME"}},
            &runCompare};
}

}  // namespace waypost::cli
