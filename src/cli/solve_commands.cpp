#include "cli/arguments/site_names.h"
#include "cli/commands.h"
#include "cli/text_table.h"
#include "solve/analysis/comparison.h"

namespace waypost::cli {
namespace {

using io::ResultTable;

Output runRegimes(Invocation& invocation) {
    const RegimeAxis axis =
        choiceOption<RegimeAxis>(invocation.options(), "by").value_or(RegimeAxis::Penalty);
    io::Results& results = invocation.load();
    const Regimes& regimes =
        results.regimes.emplace(invocation.solving("Finding regimes", [&](const Control& control) {
            return findRegimes(results.problem, axis, control);
        }));

    std::vector<io::Datum> preferred;
    std::string sizes;
    for (const int index : regimes.preferred()) {
        preferred.push_back(io::countCell(regimes.list[index].k));
        sizes += (sizes.empty() ? "" : ", ") + std::to_string(regimes.list[index].k);
    }
    Output output{{{{"by"}, io::keyOf(axis)}, {{"proven"}, regimes.proven}, {{"preferred"}, preferred}},
                  {{"regimes", io::makeTable(results, ResultTable::Regimes)}}};
    if (!sizes.empty()) {
        output.sentences.push_back("Preferred sizes, the widest regime first: " + sizes + '.');
    }
    if (!regimes.proven) output.cautions.emplace_back("Stopped early: regimes may be missing, or be beaten.");
    return output;
}

Output runFrontier(Invocation& invocation) {
    io::Results& results = invocation.load();
    const Frontier& frontier = results.frontier.emplace(invocation.solving(
        "Proving sizes", [&](const Control& control) { return findFrontier(results.problem, control); }));

    Output output;
    io::Table& table =
        output.listings.emplace_back(Listing{"frontier", io::makeTable(results, ResultTable::Frontier), true})
            .table;
    if (invocation.options().isSet("with-sites")) {
        table.columns.push_back({"sites", "Network"});
        table.sites = results.study.sites;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            table.rows[row].emplace_back(io::SiteList{frontier.network(frontier.points()[row].k).sites});
        }
    }
    describeFrontier(output, frontier);
    return output;
}

void solveByProgram(Invocation& invocation, io::Results& results, Program program, Output& output) {
    const Question question = invocation.question();
    if (question.kind != Question::Kind::Size) {
        refuse("The report's programs answer only --k K. Leave out --method for other questions.");
    }
    checkQuestion(results.problem, question);
    const ProgramAnswer solved = invocation.solving("Solving", [&](const Control& control) {
        return solveProgram(results.problem, program, static_cast<int>(question.value), control);
    });
    results.answer = solved.answer;
    describeAnswer(output, results);
    output.figures.push_back({{"program_optimum", "The program's optimum"}, io::numberCell(solved.optimum)});
    if (program != Program::Edmonds) return;

    output.figures.push_back({{"cuts", "Cuts added"}, io::countCell(solved.cuts)});
    if (solved.optimum && !solved.answer.proven) {
        output.cautions.emplace_back(
            "Edmonds' links form no network here, so his program gives only the bound.");
    }
}

Output runSolve(Invocation& invocation) {
    const int method =
        wordOption(invocation.options(), "method", QStringList{"search"} + programWords()).value_or(0);
    io::Results& results = invocation.load();
    Output output;
    if (method == 0) {
        invocation.answerQuestion();
        describeAnswer(output, results);
    } else {
        solveByProgram(invocation, results, static_cast<Program>(method - 1), output);
    }
    output.listings.push_back({"network", io::makeTable(results, ResultTable::Network)});
    return output;
}

Output runOrder(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    if (options.value("method") == "shift") {
        refuse(
            "The shift variant's networks need not be nested, so they are no build order. Use \"compare "
            "--method shift\".");
    }
    std::ignore = choiceOption<OrderMethod>(options, "method");
    io::Results& results = invocation.load();
    solveOrder(invocation, results);

    const BuildOrder& order = *results.order;
    std::vector<io::Datum> benefits;
    benefits.reserve(order.benefits.size());
    for (const Amount benefit : order.benefits) benefits.emplace_back(results.problem.benefitValue(benefit));
    Output output{
        {{{"method", "Method"}, results.orderMethod ? io::keyOf(*results.orderMethod) : "own"},
         {{"area", "Area"}, order.area},
         {{"bound", "Bound"}, order.bound},
         {{"proven", "Proven optimal"}, order.proven},
         {{"fit_quality", "Quality of fit", io::Column::Style::Share}, io::numberCell(order.fitQuality)},
         {{"optimal_at_every_size"}, order.optimalAtEverySize},
         {{"order"}, idsOf(order.sites, results.study.sites)},
         {{"benefit"}, benefits}},
        {{"steps", io::makeTable(results, ResultTable::BuildOrder)}}};
    if (order.optimalAtEverySize) {
        output.sentences.emplace_back("Johnson's condition holds: this order is optimal at every size.");
    }
    if (!order.proven) {
        const std::string gap = percentText(shareLost(order.bound - order.area, order.bound));
        if (results.orderMethod == OrderMethod::Best) {
            output.cautions.push_back("Best found, within " + gap + " of the greatest area.");
        } else {
            output.sentences.push_back("This order is within " + gap + " of the greatest area.");
        }
    }
    return output;
}

}  // namespace

QStringList programWords() {
    return {"goldman", "shier", "edmonds", "quadratic", "concave"};
}

void solveOrder(Invocation& invocation, io::Results& results, double share) {
    const QCommandLineParser& options = invocation.options();
    if (options.isSet("order") && options.isSet("method")) refuse("Give either --order or --method.");
    const std::vector<int> own = sitesNamed(results.study, "order", options.values("order"));
    results.orderMethod = choiceOption<OrderMethod>(options, "method").value_or(OrderMethod::Best);
    if (!own.empty()) results.orderMethod.reset();
    results.order = invocation.solving(
        "Ordering",
        [&](const Control& control) {
            return own.empty() ? findBuildOrder(results.problem, *results.orderMethod, control)
                               : evaluateOrder(results.problem, own, control);
        },
        share);
}

void describeAnswer(Output& output, const io::Results& results) {
    const Answer& answer = *results.answer;
    const Problem& problem = results.problem;
    const Question::Kind kind = results.study.scenario().question->kind;
    const bool isNet = kind == Question::Kind::Penalty || kind == Question::Kind::Margin;
    output.figures.insert(
        output.figures.end(),
        {{{"k", "Sites"}, io::countCell(answer.network.size())},
         {{"benefit", "Benefit"}, problem.benefitValue(answer.network.benefit)},
         {{"cost", answer.network.cost > 0 ? "Cost" : ""}, problem.costValue(answer.network.cost)},
         {{"objective", isNet ? "Net benefit" : ""}, answer.objective},
         {{"bound", answer.proven ? "" : "Bound"}, answer.bound},
         {{"proven", "Proven optimal"}, answer.proven},
         {{"sites"}, idsOf(answer.network.sites, results.study.sites)}});
    if (answer.network.size() == 0 && isNet) {
        output.sentences.emplace_back(
            "No network pays at this value. \"waypost-cli regimes\" shows where one does.");
    }
    if (!answer.proven) output.cautions.push_back("Best found, within " + percentText(answer.gap()) + '.');
}

void describeFrontier(Output& output, const Frontier& frontier) {
    const auto open = std::ssize(frontier.points()) - frontier.provenCount();
    if (open > 0) {
        output.cautions.push_back("Not proven at " + std::to_string(open) + " of " +
                                  std::to_string(frontier.points().size()) +
                                  " sizes: those have the best network found.");
    }
}

Command regimesCommand() {
    return {"regimes",
            studyOrTables,
            "List the best network for every penalty per site, or every margin.",
            {{"by", "penalty (the default) or margin.", "NAME"}},
            &runRegimes};
}

Command frontierCommand() {
    return {"frontier",
            studyOrTables,
            "Find and prove the best network of every size.",
            {{"with-sites", "List the sites of each network."}},
            &runFrontier};
}

Command solveCommand() {
    QStringList programs = programWords();
    for (int index = 0; index < programs.size(); ++index) {
        programs[index] += QString(" (%1 sites)").arg(mostSitesFor(static_cast<Program>(index)));
    }
    return {"solve",
            QString(studyOrTables) + " QUESTION",
            "Find the best network for one size, penalty, margin or budget.",
            {{"method",
              "search (the default), or for a second opinion on --k one of the report's programs, up to its "
              "limit: " +
                  listOfWords(programs) + '.',
              "NAME"}},
            &runSolve};
}

Command orderCommand() {
    return {
        "order",
        studyOrTables,
        "Find the order in which to equip the sites.",
        {{"method", listOfWords(wordsOf<OrderMethod>()) + ". The default is best.", "NAME"},
         {"order", "Value your own order. Sites that it leaves out follow by maximum increment.", "ID,ID"}},
        &runOrder};
}

}  // namespace waypost::cli
