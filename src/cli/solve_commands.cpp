#include "cli/arguments/site_names.h"
#include "cli/commands.h"
#include "cli/text_table.h"
#include "planning/catchments.h"
#include "planning/questions.h"
#include "planning/verdict.h"

namespace waypost::cli {
namespace {

void cautionUnlessProven(Output& output, const Answer& answer) {
    if (answer.proven) return;
    const double gap = answer.gap();
    output.cautions.push_back(std::isfinite(gap) ? "Best found, within " + percentText(gap) + '.'
                                                 : "Best found.");
    if (answer.limitedByRounding) output.cautions.push_back(roundingCaution().toStdString());
}

Output runRegimes(Invocation& invocation) {
    const RegimeAxis axis =
        choiceOption<RegimeAxis>(invocation.options(), "by").value_or(RegimeAxis::Penalty);
    const Results& results = invocation.load();
    invocation.solve({regimesPart(axis)});
    throwFailure(results, {regimesPart(axis)});
    const Regimes& regimes = *results.regimesBy(axis);

    std::vector<io::Datum> preferred;
    for (const int index : regimes.preferred()) preferred.push_back(io::countCell(regimes.list[index].k));
    std::vector<io::Datum> standout;
    std::string sizes;
    for (const int index : standoutRegimes(regimes)) {
        standout.push_back(io::countCell(regimes.list[index].k));
        sizes += (sizes.empty() ? "" : ", ") + std::to_string(regimes.list[index].k);
    }
    Output output{{{{"by"}, io::keyOf(axis)}, {{"proven"}, regimes.proven}, {{"preferred"}, preferred}}};
    output.listings.push_back(listingOf("regimes", regimeTable(results, axis).value_or(PlanTable{})));
    output.status = statusOf(regimes.found, regimes.proven);
    output.laterFigures.push_back({{"standout"}, standout});
    if (regimes.proven) {
        output.sentences.push_back(sizes.empty()
                                       ? "No size stands out."
                                       : "Preferred sizes, the widest regime first: " + sizes + '.');
    }
    if (!regimes.proven) {
        output.cautions.emplace_back(
            regimesPart(axis).isOpenIn(results)
                ? "Stopped early: regimes may be missing, or be beaten."
                : "The study's numbers differ so much in size that rounding may have changed the regimes.");
    }
    return output;
}

Output runFrontier(Invocation& invocation) {
    const Results& results = invocation.load();
    invocation.solve({frontierPart()});
    throwFailure(results, {frontierPart()});
    const Frontier& frontier = *results.frontier;

    Output output{.listings = {listingOf("frontier", frontierTable(results).value())}};
    output.listings.back().namesEverySite = true;
    io::Table& table = output.listings.back().table;
    if (invocation.options().isSet("with-sites")) {
        table.columns.push_back({"sites", "Network"});
        table.sites = results.study->sites;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            table.rows[row].emplace_back(io::SiteList{frontier.network(frontier.points()[row].k).sites});
        }
    }
    describeFrontier(output, frontier);
    return output;
}

void solveByProgram(Invocation& invocation, Results& results, Program program, Output& output) {
    const Question question = invocation.question();
    if (question.kind != Question::Kind::Size) {
        refuse("Witzgall's programs answer only --k K. Leave out --method for other questions.");
    }
    invocation.solve({programPart(program)});
    throwFailure(results, {programPart(program)});
    const ProgramAnswer solved = *programPart(program).in(results);
    answerPart().put(results, solved.answer);
    describeAnswer(output, results);
    output.figures.push_back({{"program_optimum", "The program's optimum"}, io::numberCell(solved.optimum)});
    if (program != Program::Edmonds) return;

    output.figures.push_back({{"cuts", "Cuts added"}, io::countCell(solved.cuts)});
    if (solved.optimum && !solved.answer.proven) {
        output.cautions.emplace_back(
            "Edmonds' links form no network here, so his program gives only the bound.");
    }
}

void describeEarnings(Output& output, const Results& results) {
    const std::optional<Earnings> earnings =
        results.answer ? earningsOf(results, results.answer->network) : std::nullopt;
    if (earnings) output.laterFigures.push_back({{"net_earnings", "Net earnings"}, earnings->net()});
    if (const std::optional<Loss> loss = lossOf(results)) {
        const QString amount = withUnit(QString::fromStdString(roundedText(loss->amount)), loss->unit);
        output.sentences.push_back("This plan loses money: " + amount.toStdString() + '.');
    }
}

Output runSolve(Invocation& invocation) {
    const int method =
        wordOption(invocation.options(), "method", QStringList{"search"} + programWords()).value_or(0);
    Results& results = invocation.load();
    Output output;
    if (method == 0) {
        invocation.solveWithPlan();
        describeAnswer(output, results);
    } else {
        solveByProgram(invocation, results, static_cast<Program>(method - 1), output);
    }
    describeEarnings(output, results);
    output.listings.push_back(listingOf("network", networkTable(results).value_or(PlanTable{})));
    return output;
}

Output runOrder(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    if (options.value("method") == "shift") {
        refuse(
            "The shift variant's networks need not be nested, so they are no build order. Use \"compare "
            "--method shift\".");
    }
    const Method method = readMethod(options);
    const Results& results = invocation.load({}, [&](Study& study) { readOwnOrder(options, study); });
    const Scope scope = options.isSet("of-plan") ? Scope::Plan : widestScope(*results.problem);
    const PartOf<Sequence> part = sequencePart(method, scope);
    if (scope == Scope::AllSites) {
        invocation.solve({part});
    } else if (results.hasQuestion() || options.isSet("of-plan")) {
        invocation.solveWithPlan({part});
    } else {
        refuse(
            "Under rules a build order is of a plan's sites. Ask a question: give one of --k K, --penalty C, "
            "--margin T and --budget B.");
    }
    if (!part.appliesTo(results)) {
        Output output{{{{"order"}, io::Datum()}}};
        describeAnswer(output, results);
        return output;
    }
    throwFailure(results, {part});

    const BuildOrder order = part.in(results)->order.value();
    std::vector<io::Datum> benefits;
    benefits.reserve(order.benefits.size());
    for (const Amount benefit : order.benefits) benefits.emplace_back(results.problem->benefitValue(benefit));
    Output output{
        {{{"method", "Method"}, methodKey(method)},
         {{"area", "Area"}, order.area},
         {{"bound", "Bound"}, order.bound},
         {{"proven", "Proven optimal"}, order.proven},
         {{"fit_quality", "Quality of fit", io::Column::Style::Share}, io::numberCell(order.fitQuality)},
         {{"optimal_at_every_size"}, order.optimalAtEverySize},
         {{"order"}, idsOf(order.sites, results.study->sites)},
         {{"benefit"}, benefits}},
        {listingOf("steps", orderTable(results, method, scope).value())}};
    output.status = statusOf(true, order.proven);
    output.laterFigures.push_back({{"of_plan"}, scope == Scope::Plan});
    if (scope == Scope::Plan) {
        output.laterFigures.push_back({{"plan_status"}, statusKey(results.status())});
        cautionUnlessProven(output, results.answer.value());
    }
    if (order.optimalAtEverySize) {
        output.sentences.emplace_back("Johnson's condition holds: this order is optimal at every size.");
    }
    if (!order.proven) {
        const std::string gap = percentText(shareLost(order.bound - order.area, order.bound));
        if (method == Method{}) {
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

Method readMethod(const QCommandLineParser& options) {
    if (options.isSet("order") && options.isSet("method")) refuse("Give either --order or --method.");
    if (!options.value("order").isEmpty()) return {Method::Kind::Own};
    return {Method::Kind::Order, choiceOption<OrderMethod>(options, "method").value_or(OrderMethod::Best)};
}

void readOwnOrder(const QCommandLineParser& options, Study& study) {
    if (!options.isSet("order")) return;
    study.ownOrder.clear();
    for (const int site : sitesNamed(study, "order", options.values("order"))) {
        const std::string& id = study.sites[site].id;
        if (std::ranges::count(study.ownOrder, id) > 0) {
            refuse(QString("Step %1 of the order names a site that came earlier. List each site once.")
                       .arg(study.ownOrder.size() + 1));
        }
        study.ownOrder.push_back(id);
    }
    if (study.ownOrder.empty()) refuse("--order takes at least one site.");
}

bool describeAnswer(Output& output, const Results& results) {
    output.status = results.status();
    if (!results.answer) {
        for (const char* key : {"k", "benefit", "cost", "objective", "bound"})
            output.figures.push_back({{key}, io::Datum()});
        output.figures.insert(output.figures.end(), {{{"proven"}, false}, {{"sites"}, io::Datum()}});
        output.cautions.emplace_back(
            "No allowed network was found in the time allowed, though there may be one.");
        return false;
    }
    const Answer& answer = *results.answer;
    const Problem& problem = *results.problem;
    const Question::Kind kind = results.question.kind;
    const bool isNet = kind == Question::Kind::Penalty || kind == Question::Kind::Margin;
    output.figures.insert(
        output.figures.end(),
        {{{"k", "Sites"}, io::countCell(answer.network.size())},
         {{"benefit", "Benefit"}, problem.benefitValue(answer.network.benefit)},
         {{"cost", answer.network.cost > 0 ? "Cost" : ""}, problem.costValue(answer.network.cost)},
         {{"objective", isNet ? "Net benefit" : ""}, answer.objective},
         {{"bound", answer.proven ? "" : "Bound"}, answer.bound},
         {{"proven", "Proven optimal"}, answer.proven},
         {{"sites"}, idsOf(answer.network.sites, results.study->sites)}});
    output.laterFigures.insert(
        output.laterFigures.end(),
        {{{"share_of_all"}, io::numberCell(shareOfAll(problem, answer.network.benefit))},
         {{"limited_by_rounding"}, answer.limitedByRounding}});
    if (problem.hasReach()) {
        const Catchment catchment(problem, answer.network);
        constexpr auto share = io::Column::Style::Share;
        output.laterFigures.insert(
            output.laterFigures.end(),
            {{{"reached"}, idsOf(catchment.reached, results.study->sites)},
             {{"share_of_towns", "Towns reached", share}, catchment.shareOfTowns},
             {{"share_of_mail", "Mail reached", share}, io::numberCell(catchment.shareOfMail)}});
    }
    if (answer.network.size() == 0 && isNet) {
        output.sentences.emplace_back(
            "No network pays at this value. \"waypost-cli regimes\" shows where one does.");
    }
    cautionUnlessProven(output, answer);
    return true;
}

void describeFrontier(Output& output, const Frontier& frontier) {
    if (!output.status) output.status = statusOf(!frontier.points().empty(), isSettled(frontier));
    if (const std::size_t undecided = frontier.undecidedSizes().size(); undecided > 0) {
        output.cautions.push_back(
            "Sizes left out, since no allowed network was found in time: " + std::to_string(undecided) + '.');
    }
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
              "search (the default), or for a second opinion on --k one of Witzgall's programs, up to its "
              "limit: " +
                  listOfWords(programs) + '.',
              "NAME"}},
            &runSolve};
}

Command orderCommand() {
    return {
        "order",
        QString(studyOrTables) + " [--of-plan QUESTION]",
        "Find the order in which to equip all the sites, or those of the plan.",
        {{"of-plan", "Order the sites of the question's best network. Under rules, this is always so."},
         {"method", listOfWords(wordsOf<OrderMethod>()) + ". The default is best.", "NAME"},
         {"order", "Value your own order. Sites that it leaves out follow by maximum increment.", "ID,ID"}},
        &runOrder};
}

}  // namespace waypost::cli
