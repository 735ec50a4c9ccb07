#include "cli/arguments/site_names.h"
#include "cli/commands.h"
#include "cli/text_table.h"
#include "model/site_rules.h"
#include "planning/robustness_parts.h"
#include "planning/rule_parts.h"

namespace waypost::cli {
namespace {

constexpr auto percent = io::Column::Style::Share;

void describeForcing(Output& output, const Results& results, int site, bool equipped) {
    const std::vector<Site>& sites = results.study->sites;
    const Shared<std::optional<Forcing>> solved = forcingPart(site).in(results);
    const std::optional<Forcing> forcing = solved ? *solved : std::nullopt;
    const Forcing shown = forcing.value_or(Forcing{});
    output.figures.insert(
        output.figures.end(),
        {{{"forcing_cost"}, forcing ? io::Datum(shown.cost) : io::Datum()},
         {{"forcing_proven"},
          forcing ? io::Datum(shown.answer.proven && results.status() == PlanStatus::Optimal) : io::Datum()},
         {{"entering"}, idsOf(shown.entering, sites)},
         {{"leaving"}, idsOf(shown.leaving, sites)}});
    const std::string action = equipped ? "Forcing it out" : "Forcing it in";
    if (!forcing) {
        output.sentences.push_back(action + (solved
                                                 ? " is not possible: no such network answers this question."
                                                 : " gave no allowed network in the time allowed."));
        return;
    }
    const auto names = [&](const std::vector<int>& list) {
        return list.empty() ? "none" : cellText(io::SiteList{list}, {}, sites);
    };
    output.sentences.push_back(action +
                               (results.question.kind == Question::Kind::Size ? " at this size" : "") +
                               (shown.cost < 0 ? " gains " : " costs ") + roundedText(std::abs(shown.cost)) +
                               ". In: " + names(shown.entering) + ". Out: " + names(shown.leaving) + '.');
    if (!shown.answer.proven) {
        output.cautions.push_back("The forced network is the best found, within " +
                                  percentText(shown.answer.gap()) + '.');
    }
}

void describeRulesInTheWay(Output& output, const Results& results, int site, bool equipped) {
    std::vector<io::Datum> numbers;
    for (const int rule : rulesInTheWay(results, site)) {
        numbers.push_back(io::countCell(rule + 1));
        output.sentences.push_back((equipped ? "Without it" : "With it") +
                                   (", the plan would break the rule \"" +
                                    describe(results.assumptions().rules[rule], *results.study) + "\"."));
    }
    output.laterFigures.push_back({{"rules_in_the_way"}, numbers});
}

Output runExplain(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    const int mostPartners = wholeOption(options, "partners").value_or(5);
    if (!options.isSet("site")) refuse("Say which site to explain, with --site ID.");
    const Results& results = invocation.load();
    const Problem& problem = *results.problem;
    const std::vector<Site>& sites = results.study->sites;
    const std::vector<int> named = sitesNamed(*results.study, "site", options.values("site"));
    if (named.size() != 1) refuse("--site takes one site.");
    const int site = named.front();

    // Under a budget the penalty's limit is given too, as it was released.
    const bool byMargin = invocation.question().kind == Question::Kind::Margin;
    const RegimeAxis axis = byMargin ? RegimeAxis::Margin : RegimeAxis::Penalty;
    invocation.solveWithPlan({forcingPart(site)});
    // Where regimes take a search, one figure of the answer is not worth a long wait.
    constexpr double secondsForRegimes = 3;
    if (!regimesPart(axis).terms().endsSoon(results)) invocation.limitUnlessGiven(secondsForRegimes);
    if (results.answer) invocation.solve({regimesPart(results.axis()), regimesPart(axis)});

    Output output;
    if (!describeAnswer(output, results)) return output;
    throwFailure(results, {regimesPart(axis), regimesPart(results.axis())});
    const Regimes& regimes = *results.regimesBy(axis);
    const SiteExplanation why =
        explainSite(problem, regimes, results.answer.value().network, site, mostPartners);
    if (axis != results.axis()) {
        output.laterFigures.push_back(
            {{"enters_at", "Enters at a margin of"},
             results.marginRegimes->proven
                 ? io::numberCell(stayingLimits(*results.marginRegimes, problem.siteCount())[site])
                 : io::Datum()});
    }
    output.figures.insert(output.figures.end(),
                          {{{"site", "Site"}, sites[site].id},
                           {{"name", "Name"}, io::textCell(sites[site].name)},
                           {{"status", "Status"}, io::keyOf(problem.site(site).status)},
                           {{"equipped", "In the network"}, why.equipped},
                           {{"adds", why.equipped ? "Adds" : "Would add"}, problem.benefitValue(why.adds)},
                           {byMargin ? io::Column{"enters_at", "Enters at a margin of"}
                                     : io::Column{"stays_to", "Stays up to a penalty of"},
                            regimes.proven ? io::numberCell(why.staysTo) : io::Datum()}});
    io::Table partners{
        "Main partners",
        {{"id", "Id"}, {"name", "Name"}, {"benefit", "Link's benefit"}, {"equipped", "In the network"}}};
    for (const Partner& partner : why.partners) {
        partners.rows.push_back({sites[partner.site].id, io::textCell(sites[partner.site].name),
                                 problem.benefitValue(partner.benefit), partner.equipped});
    }
    output.listings.push_back({"partners", std::move(partners)});
    output.csvIsFigures = true;
    describeRulesInTheWay(output, results, site, why.equipped);
    describeForcing(output, results, site, why.equipped);
    if (!regimes.proven) {
        output.cautions.emplace_back(
            "The regimes are not proven, so the site's limit is not known. A longer --time-limit may tell.");
    }
    return output;
}

void describeGrid(Output& output, const DemandGrid& grid) {
    io::Table cells{.columns = {{"demand"}, {"margin"}, {"k"}}};
    io::Table chart{"Sites in the most profitable network, by margin (rows) and demand (columns)",
                    {{"", "Margin"}}};
    for (std::size_t column = 1; column < grid.demands.size(); column += 2) {
        chart.columns.push_back({"", roundedText(grid.demands[column])});
    }
    for (std::size_t row = 0; row < grid.margins.size(); ++row) {
        std::vector<io::Datum> shown{grid.margins[row]};
        for (std::size_t column = 0; column < grid.demands.size(); ++column) {
            cells.rows.push_back(
                {grid.demands[column], grid.margins[row], io::countCell(grid.sizes[row][column])});
            if (column % 2 == 1) shown.push_back(cells.rows.back().back());
        }
        if (row % 2 == 1) chart.rows.push_back(std::move(shown));
    }
    output.figures.push_back({{"demand_grid_proven"}, grid.proven});
    output.listings.insert(output.listings.end(),
                           {{"demand_grid", std::move(cells)}, {"", std::move(chart)}});
    if (!grid.proven) {
        output.cautions.emplace_back("Some sizes by demand and margin are the best found, not proven.");
    }
}

void describeDraws(Output& output, const Results& results) {
    const Robustness robustness = *robustnessPart().in(results);
    const bool budgeted = results.question.kind == Question::Kind::Budget;
    const auto finding = [&](auto figure) {
        return robustness.draws > 0 ? io::Datum(static_cast<double>(figure)) : io::Datum();
    };
    output.figures.insert(
        output.figures.end(),
        {{{"draws", "Draws"}, io::countCell(robustness.draws)},
         {{"unproven_draws"}, io::countCell(robustness.unprovenDraws)},
         {{"draws_plan_is_best", "Draws with no better plan"}, finding(robustness.drawsPlanIsBest)},
         {{"draws_over_budget", budgeted ? "Draws over budget" : ""}, finding(robustness.drawsOverBudget)},
         {{"smallest_k", "Smallest best network"}, finding(robustness.smallestSize)},
         {{"largest_k", "Largest best network"}, finding(robustness.largestSize)},
         {{"mean_loss", "Mean loss"}, finding(robustness.meanLoss)},
         {{"mean_loss_share", "  as a share", percent}, finding(robustness.meanLossShare)},
         {{"worst_loss", "Worst loss"}, finding(robustness.worstLoss)},
         {{"worst_loss_share", "  as a share", percent}, finding(robustness.worstLossShare)}});

    io::Table all = robustnessTable(results).value_or(PlanTable{}).filled();
    io::Table chosen = all;
    const auto never = std::erase_if(chosen.rows, [](const std::vector<io::Datum>& row) {
        return row[2] == io::Datum(false) && row[3] == io::Datum(0.0);
    });
    all.title.clear();
    output.listings.insert(output.listings.end(), {{"robustness", std::move(all)}, {"", std::move(chosen)}});
    if (never > 0) output.sentences.push_back("Other sites, never chosen: " + std::to_string(never) + '.');
    describeUnfinishedDraws(output, robustness);
}

Output runRobustness(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    std::ignore = readDrawOptions(options);
    const Results& results = invocation.load(
        {}, [&](Study& study) { study.robustness = readDrawOptions(options, study.robustness); });
    invocation.solveWithPlan({breakEvenPart(), robustnessPart()});

    Output output;
    if (!describeAnswer(output, results)) return output;
    throwFailure(results, {robustnessPart()});
    describeDraws(output, results);

    const Shared<BreakEven> solved = breakEvenPart().in(results);
    const BreakEven breakEven = solved ? *solved : BreakEven{};
    output.figures.push_back({{"break_even_demand", "Break-even demand"}, io::numberCell(breakEven.demand)});
    if (solved && !breakEven.demand)
        output.sentences.emplace_back("No demand covers this network's fixed costs.");
    if (breakEven.grid) {
        describeGrid(output, *breakEven.grid);
    } else if (breakEvenPart().appliesTo(results)) {
        output.cautions.emplace_back("Stopped before the sizes by demand and margin were found.");
    }
    return output;
}

}  // namespace

QList<QCommandLineOption> drawOptions() {
    return {{"draws", "How many draws to solve (200).", "N"},
            {"seed", "The same seed gives the same draws (1).", "N"},
            {"site-spread", "How far each site's volume is typically off; 0.2 is 20% (0.2).", "SHARE"},
            {"link-spread", "The same for each link on its own (0.1).", "SHARE"},
            {"cost-spread", "The same for each site's cost (0.1).", "SHARE"},
            {"draw-time-limit", "A draw that takes longer uses the best network found (1).", "SECONDS"}};
}

RobustnessSettings readDrawOptions(const QCommandLineParser& options, const RobustnessSettings& usual) {
    return {.draws = wholeOption(options, "draws", 1).value_or(usual.draws),
            .seed = static_cast<std::uint32_t>(wholeOption(options, "seed").value_or(usual.seed)),
            .siteSpread = nonNegativeOption(options, "site-spread").value_or(usual.siteSpread),
            .linkSpread = nonNegativeOption(options, "link-spread").value_or(usual.linkSpread),
            .costSpread = nonNegativeOption(options, "cost-spread").value_or(usual.costSpread),
            .secondsPerDraw = nonNegativeOption(options, "draw-time-limit").value_or(usual.secondsPerDraw)};
}

void describeUnfinishedDraws(Output& output, const Robustness& robustness) {
    if (robustness.draws == 0) {
        output.cautions.emplace_back(
            "No draw was finished in the time allowed, so nothing is known of robustness.");
    } else if (robustness.draws + robustness.drawsWithoutNetwork < robustness.settings.draws) {
        output.cautions.push_back("Stopped after " + std::to_string(robustness.draws) + " of " +
                                  std::to_string(robustness.settings.draws) + " draws.");
    }
    if (robustness.drawsWithoutNetwork > 0) {
        output.cautions.push_back("Draws left out, since no network was found that meets the rules: " +
                                  std::to_string(robustness.drawsWithoutNetwork) + '.');
    }
    if (robustness.unprovenDraws > 0) {
        output.cautions.push_back("Draws that used the best network found, without proof: " +
                                  std::to_string(robustness.unprovenDraws) +
                                  ". Raise --draw-time-limit to prove more.");
    }
}

Command explainCommand() {
    return {"explain",
            QString(studyOrTables) + " QUESTION --site ID",
            "Say why a site is in the best network, or out of it.",
            {{"site", "The site's id or name.", "ID"},
             {"partners", "How many of its partners to list (5).", "N"}},
            &runExplain};
}

Command robustnessCommand() {
    return {"robustness", QString(studyOrTables) + " QUESTION",
            "Solve again under drawn volumes and costs, and see which sites stay.", drawOptions(),
            &runRobustness};
}

}  // namespace waypost::cli
