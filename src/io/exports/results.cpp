#include "io/exports/results.h"

#include "io/exports/keys.h"
#include "solve/analysis/comparison.h"
#include "solve/analysis/explain.h"

#include <waypost/error.h>

#include <numeric>

namespace waypost::io {
namespace {

constexpr auto asShare = Column::Style::Share;

Datum costCell(const Problem& problem, int site) {
    const std::optional<Amount> cost = problem.site(site).cost;
    return cost ? Datum(problem.costValue(*cost)) : Datum();
}

std::string statusKey(const Problem& problem, int site) {
    return keyOf(problem.site(site).status);
}

Table networkTable(const Results& results) {
    const Problem& problem = results.problem;
    const Network& network = results.answer->network;
    const std::vector<Amount> adds = contributions(problem, network);
    std::vector<int> places(adds.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::stable_sort(places, std::greater{}, [&](int place) { return adds[place]; });

    Table table{"Network",
                {{"id", "Id"}, {"name", "Name"}, {"status", "Status"}, {"adds", "Adds"}, {"cost", "Cost"}}};
    for (const int place : places) {
        const int site = network.sites[place];
        table.rows.push_back({results.study.sites[site].id, textCell(results.study.sites[site].name),
                              statusKey(problem, site), problem.benefitValue(adds[place]),
                              costCell(problem, site)});
    }
    return table;
}

Table regimeTable(const Results& results) {
    const Problem& problem = results.problem;
    const std::string axis = titleOf(results.regimes->axis);
    Table table{"Regimes",
                {{"k", "Sites"},
                 {"benefit", "Benefit"},
                 {"cost", "Cost"},
                 {"from", axis + " from"},
                 {"to", axis + " to"},
                 {"added", "Sites added"},
                 {"removed", "Sites removed"}},
                {},
                results.study.sites};
    for (const Regime& regime : results.regimes->list) {
        table.rows.push_back({countCell(regime.k), problem.benefitValue(regime.benefit),
                              problem.costValue(regime.cost), regime.from, numberCell(regime.to),
                              SiteList{regime.added}, SiteList{regime.removed}});
    }
    return table;
}

Table frontierTable(const Results& results) {
    const Problem& problem = results.problem;
    Table table{
        "Frontier",
        {{"k", "Sites"}, {"benefit", "Benefit"}, {"bound", "Bound"}, {"proven", "Proven"}, {"cost", "Cost"}}};
    for (const FrontierPoint& point : results.frontier->points()) {
        table.rows.push_back({countCell(point.k), problem.benefitValue(point.benefit),
                              problem.benefitValue(point.bound), point.proven(),
                              problem.costValue(point.cost)});
    }
    return table;
}

Table orderTable(const Results& results) {
    const Problem& problem = results.problem;
    const BuildOrder& order = *results.order;
    Table table{"Build order",
                {{"step", "Step"},
                 {"id", "Id"},
                 {"name", "Name"},
                 {"adds", "Adds"},
                 {"benefit", "Benefit"},
                 {"share", "Share of all", asShare},
                 {"cost", "Cost so far"}}};
    Amount benefit = 0;
    Amount cost = 0;
    for (std::size_t step = 0; step < order.sites.size(); ++step) {
        const Site& site = results.study.sites[order.sites[step]];
        const Amount adds = order.benefits[step] - benefit;
        benefit += adds;
        cost += problem.site(order.sites[step]).cost.value_or(0);
        const Amount all = order.benefits.back();
        const Datum share =
            all > 0 ? Datum(static_cast<double>(benefit) / static_cast<double>(all)) : Datum();
        table.rows.push_back({countCell(step + 1), site.id, textCell(site.name), problem.benefitValue(adds),
                              problem.benefitValue(benefit), share, problem.costValue(cost)});
    }
    if (!results.frontier) return table;

    table.columns.insert(table.columns.end(),
                         {{"loss", "Price of nesting"}, {"loss_share", "As a share", asShare}});
    for (std::vector<Datum>& row : table.rows) row.resize(table.columns.size());
    for (const NestingPrice& price : priceOfNesting(order.benefits, *results.frontier)) {
        if (price.k == 0) continue;
        std::vector<Datum>& row = table.rows[price.k - 1];
        row[row.size() - 2] = problem.benefitValue(price.loss());
        row.back() = price.lossShare();
    }
    return table;
}

Table robustnessTable(const Results& results) {
    const Robustness& robustness = *results.robustness;
    std::vector<int> sites(results.study.sites.size());
    std::iota(sites.begin(), sites.end(), 0);
    std::ranges::stable_sort(sites, std::greater{}, [&](int site) { return robustness.timesChosen[site]; });

    Table table{"Robustness",
                {{"id", "Id"},
                 {"name", "Name"},
                 {"in_plan", "In the plan"},
                 {"times_chosen", "Times chosen"},
                 {"share", "Share of draws", asShare},
                 {"standing", "Standing"}}};
    for (const int site : sites) {
        const Datum inPlan =
            results.answer ? Datum(std::ranges::binary_search(results.answer->network.sites, site)) : Datum();
        table.rows.push_back({results.study.sites[site].id, textCell(results.study.sites[site].name), inPlan,
                              countCell(robustness.timesChosen[site]), robustness.shareChosen(site),
                              keyOf(robustness.standing(site))});
    }
    return table;
}

using Rows = std::vector<std::vector<Datum>>;

void listAssumptions(Rows& rows, const Results& results) {
    const Assumptions& assumptions = results.study.scenario().assumptions;
    rows.push_back({"Measure", titleOf(assumptions.measure)});
    if (assumptions.measure == Measure::Profit) {
        const ProfitRates& rates = assumptions.profit;
        rows.insert(rows.end(), {{"Demand", rates.demand},
                                 {"Rate", rates.rate},
                                 {"Rate per km", rates.ratePerKm},
                                 {"Unit cost", rates.unitCost},
                                 {"Unit cost per km", rates.unitCostPerKm}});
    }
    rows.push_back({"Flows", titleOf(assumptions.estimate)});
    if (assumptions.estimate == Estimate::Gravity) {
        rows.push_back({"Distance decay", assumptions.distanceDecay});
    }
    rows.push_back({"Local volume counts", assumptions.countLocalVolume});
    rows.push_back({"Loss-making links are served", assumptions.serveLossMakingLinks});
    rows.push_back({"Required sites", SiteList{results.problem.sitesWith(Status::Required)}});
    rows.push_back({"Excluded sites", SiteList{results.problem.sitesWith(Status::Excluded)}});
}

void listOutcomes(Rows& rows, const Results& results) {
    if (const auto& question = results.study.scenario().question) {
        rows.push_back({"Question: " + titleOf(question->kind), question->value});
    }
    if (const auto& answer = results.answer) {
        rows.insert(rows.end(), {{"Sites in the network", countCell(answer->network.size())},
                                 {"Benefit", results.problem.benefitValue(answer->network.benefit)},
                                 {"Cost", results.problem.costValue(answer->network.cost)},
                                 {"Objective", answer->objective},
                                 {"Bound on the objective", answer->bound},
                                 {"Network proven optimal", answer->proven}});
    }
    if (results.regimes) rows.push_back({"Regimes proven", results.regimes->proven});
    if (const auto& order = results.order) {
        rows.insert(rows.end(), {{"Build order",
                                  results.orderMethod ? titleOf(*results.orderMethod) : "The planner's own"},
                                 {"Area", order->area},
                                 {"Bound on the area", order->bound},
                                 {"Build order proven optimal", order->proven}});
    }
    if (const auto& robustness = results.robustness) {
        rows.insert(rows.end(), {{"Draws", countCell(robustness->draws)},
                                 {"Draws not proven", countCell(robustness->unprovenDraws)},
                                 {"Seed of the draws", countCell(robustness->settings.seed)},
                                 {"Spread of site volumes", robustness->settings.siteSpread},
                                 {"Spread of links", robustness->settings.linkSpread},
                                 {"Spread of costs", robustness->settings.costSpread},
                                 {"Mean loss of the plan", robustness->meanLoss},
                                 {"Worst loss of the plan", robustness->worstLoss}});
    }
}

Table assumptionTable(const Results& results) {
    const Study& study = results.study;
    Table table{"Assumptions",
                {{"item", "Item"}, {"value", "Value"}},
                {{"Study", textCell(study.title)}, {"Scenario", study.scenario().name}},
                study.sites};
    listAssumptions(table.rows, results);
    listOutcomes(table.rows, results);
    for (const Source& source : study.sources) {
        table.rows.push_back(
            {"Source", source.note.empty() ? source.name : source.name + ": " + source.note});
    }
    for (const std::string& warning : study.warnings) table.rows.push_back({"Import warning", warning});
    return table;
}

}  // namespace

bool hasTable(const Results& results, ResultTable which) {
    switch (which) {
        case ResultTable::Network: return results.answer.has_value();
        case ResultTable::Regimes: return results.regimes.has_value();
        case ResultTable::Frontier: return results.frontier.has_value();
        case ResultTable::BuildOrder: return results.order.has_value();
        case ResultTable::Robustness: return results.robustness.has_value();
        case ResultTable::Assumptions: break;
    }
    return true;
}

Table makeTable(const Results& results, ResultTable which) {
    if (!hasTable(results, which)) {
        throw InputError("That table has not been solved yet. Export it once it has.");
    }
    switch (which) {
        case ResultTable::Network: return networkTable(results);
        case ResultTable::Regimes: return regimeTable(results);
        case ResultTable::Frontier: return frontierTable(results);
        case ResultTable::BuildOrder: return orderTable(results);
        case ResultTable::Robustness: return robustnessTable(results);
        case ResultTable::Assumptions: break;
    }
    return assumptionTable(results);
}

}  // namespace waypost::io
