#include "io/exports/keys.h"
#include "model/site_lists.h"
#include "planning/catchments.h"
#include "planning/robustness_parts.h"
#include "planning/tables/rollout.h"
#include "planning/tables/tables.h"
#include "solve/analysis/explain.h"
#include "solve/analysis/valuation.h"

#include <algorithm>
#include <numeric>

// Tables with a row for each site.
namespace waypost {
namespace {

/// A column whose cells follow from their row's site.
template <class Cell>
PlanTable::Column siteColumn(const Shared<std::vector<int>>& rows, std::string key, const QString& title,
                             PlanTable::Kind kind, Cell cell, const QString& description = {}) {
    return {std::move(key), title, kind, [rows, cell](int row) -> io::Datum { return cell((*rows)[row]); },
            description};
}

PlanTable::Column statusColumn(const Shared<std::vector<int>>& rows, const Shared<Problem>& problem) {
    return siteColumn(rows, "status", Planning::tr("Status"), PlanTable::Kind::Text,
                      [problem](int site) { return io::keyOf(problem->site(site).status); });
}

PlanTable::Column costColumn(const Shared<std::vector<int>>& rows, const Shared<Study>& study) {
    return siteColumn(rows, "cost", Planning::tr("Cost"), PlanTable::Kind::Cost,
                      [study](int site) { return io::numberCell(study->sites[site].cost); });
}

PlanTable::Column limitColumn(const Shared<std::vector<int>>& rows, const Shared<Problem>& problem,
                              const Regimes& regimes) {
    const bool byMargin = regimes.axis == RegimeAxis::Margin;
    const auto limits =
        std::make_shared<std::vector<std::optional<double>>>(stayingLimits(regimes, problem->siteCount()));
    const auto isRequired = [problem](int site) { return problem->site(site).status == Status::Required; };
    PlanTable::Column column = siteColumn(
        rows, byMargin ? "enters_at" : "stays_to",
        byMargin ? Planning::tr("Pays from") : Planning::tr("Stays to"), kindOf(regimes.axis),
        [limits, isRequired](int site) {
            return isRequired(site) ? io::Datum() : io::numberCell((*limits)[site]);
        },
        byMargin ? Planning::tr("The lowest margin at which the site is chosen")
                 : Planning::tr("The highest penalty at which the site is chosen"));
    column.words = [rows, limits, isRequired](int row) {
        if (isRequired((*rows)[row])) return Planning::tr("Required");
        return std::isinf((*limits)[(*rows)[row]].value_or(0)) ? Planning::tr("No limit") : QString();
    };
    return column;
}

PlanTable::Column stepColumn(const Shared<std::vector<int>>& rows, const Problem& problem,
                             const Shared<Sequence>& sequence) {
    const auto steps = std::make_shared<std::vector<std::optional<double>>>(problem.siteCount());
    if (sequence && sequence->order) {
        int step = 0;
        for (const int site : sequence->order->sites) (*steps)[site] = ++step;
    }
    return siteColumn(
        rows, "step", Planning::tr("Step"), PlanTable::Kind::Count,
        [steps](int site) { return io::numberCell((*steps)[site]); },
        Planning::tr("Its place in the plan's build order"));
}

void addCatchmentColumns(PlanTable& table, const Shared<std::vector<int>>& rows,
                         const Shared<Catchment>& catchment) {
    table.columns.push_back(siteColumn(
        rows, "towns", Planning::tr("Towns"), PlanTable::Kind::Count,
        [catchment](int site) { return io::countCell(catchment->townCount[site]); },
        Planning::tr("The towns to which it is the nearest equipped site, itself included")));
    table.columns.push_back(siteColumn(
        rows, "handles", Planning::tr("Handles"), PlanTable::Kind::Volume,
        [catchment](int site) { return catchment->mail[site]; },
        Planning::tr("The volume that its towns send and receive")));
}

std::vector<int> everySite(const Study& study) {
    std::vector<int> sites(study.sites.size());
    std::iota(sites.begin(), sites.end(), 0);
    return sites;
}

}  // namespace

std::optional<PlanTable> networkTable(const Results& results) {
    if (!results.answer) return {};
    const Shared<Problem>& problem = results.problem;
    const Network& plan = results.answer->network;
    const auto adds = std::make_shared<std::vector<Amount>>(problem->siteCount());
    const std::vector<Amount> added = contributions(*problem, plan);
    for (int place = 0; place < plan.size(); ++place) (*adds)[plan.sites[place]] = added[place];
    const auto rows = std::make_shared<std::vector<int>>(byFallingAmount(plan.sites, added));

    PlanTable table = siteRows(Planning::tr("Network"), results, *rows);
    table.columns.push_back(statusColumn(rows, problem));
    table.columns.push_back(siteColumn(
        rows, "adds", Planning::tr("Adds"), PlanTable::Kind::Benefit,
        [problem, adds](int site) { return problem->benefitValue((*adds)[site]); },
        Planning::tr("The benefit that this network would lose without the site")));
    table.columns.push_back(costColumn(rows, results.study));
    if (const Shared<Regimes>& regimes = results.regimesBy(results.axis()); regimes && regimes->proven) {
        table.columns.push_back(limitColumn(rows, problem, *regimes));
    }
    if (const Shared<Sequence> order = planOrderPart(results).in(results)) {
        table.columns.push_back(stepColumn(rows, *problem, order));
    }
    if (problem->hasReach()) addCatchmentColumns(table, rows, std::make_shared<Catchment>(*problem, plan));
    table.addAttributes();
    return table;
}

PlanTable studySiteTable(const Results& results) {
    using enum PlanTable::Kind;
    const Shared<Study>& study = results.study;
    const auto rows = std::make_shared<std::vector<int>>(everySite(*study));
    PlanTable table = siteRows(Planning::tr("Sites"), results, *rows);
    const auto coordinate = [&](const char* key, const QString& title, Coordinates kind,
                                double Position::*axis) {
        return siteColumn(rows, key, title, Number, [study, kind, axis](int site) {
            const std::optional<Position>& position = study->sites[site].position;
            return position && study->coordinates == kind ? io::Datum((*position).*axis) : io::Datum();
        });
    };
    table.columns.insert(table.columns.end(),
                         {coordinate("lat", Planning::tr("Latitude"), Coordinates::Geographic, &Position::y),
                          coordinate("lon", Planning::tr("Longitude"), Coordinates::Geographic, &Position::x),
                          coordinate("x", "x", Coordinates::Planar, &Position::x),
                          coordinate("y", "y", Coordinates::Planar, &Position::y), costColumn(rows, study),
                          siteColumn(rows, "site_benefit", Planning::tr("Own benefit"), OwnBenefit,
                                     [study](int site) { return study->sites[site].benefit; }),
                          siteColumn(rows, "volume", Planning::tr("Volume"), Volume,
                                     [study](int site) { return io::numberCell(study->sites[site].volume); }),
                          statusColumn(rows, results.problem)});
    if (std::ranges::any_of(study->sites, &Site::located)) {
        table.columns.push_back(siteColumn(rows, "located", Planning::tr("Located by name or code"), Text,
                                           [study](int site) { return study->sites[site].located; }));
    }
    table.addAttributes();
    return table;
}

PlanTable siteFeatureTable(const Results& results) {
    using enum PlanTable::Kind;
    const Shared<Problem>& problem = results.problem;
    const auto rows = std::make_shared<std::vector<int>>(everySite(*results.study));
    const auto plan = std::make_shared<Valuation>(*problem, results.answer.value_or(Answer{}).network.sites);
    const Scope scope = results.answer ? Scope::Plan : Scope::AllSites;

    PlanTable table = siteRows(Planning::tr("Sites"), results, *rows);
    // Not "id": GDAL takes a property of that name for the feature's number, which the links would lack.
    table.columns.front().key = "site";
    table.columns.insert(table.columns.begin(), {"kind", {}, Text, [](int) { return std::string("site"); }});
    table.columns.insert(
        table.columns.end(),
        {statusColumn(rows, problem),
         siteColumn(rows, "equipped", {}, Text, [plan](int site) { return plan->isEquipped(site); }),
         siteColumn(rows, "adds", {}, Benefit,
                    [plan, problem](int site) {
                        return plan->isEquipped(site) ? io::Datum(problem->benefitValue(plan->adds(site)))
                                                      : io::Datum();
                    }),
         costColumn(rows, results.study),
         stepColumn(rows, *problem, sequencePart(results.method, scope).in(results)),
         siteColumn(rows, "share_chosen", {}, Share, [robustness = robustnessFindings(results)](int site) {
             return robustness ? io::Datum(robustness->shareChosen(site)) : io::Datum();
         })});
    if (problem->hasReach() && results.answer) {
        const auto catchment = std::make_shared<Catchment>(*problem, results.answer->network);
        table.columns.push_back(
            siteColumn(rows, "served_by", {}, Text, [catchment, study = results.study](int town) {
                const int site = catchment->serving[town];
                return site < 0 ? io::Datum() : io::Datum(study->sites[site].id);
            }));
        addCatchmentColumns(table, rows, catchment);
    }
    addRolloutColumns(table, results);
    table.addAttributes();
    return table;
}

PlanTable differenceTable(const Results& results, const Comparison& comparison,
                          const std::array<std::string, 2>& sides) {
    const auto differences = std::make_shared<std::vector<Difference>>(comparison.onlyInPlan);
    differences->insert(differences->end(), comparison.onlyInReference.begin(),
                        comparison.onlyInReference.end());
    const auto rows = std::make_shared<std::vector<int>>();
    for (const Difference& difference : *differences) rows->push_back(difference.site);

    PlanTable table = siteRows(Planning::tr("Differences"), results, *rows);
    table.columns.insert(table.columns.end(), {{"only_in", Planning::tr("Only in"), PlanTable::Kind::Text,
                                                [sides, firsts = std::ssize(comparison.onlyInPlan)](int row) {
                                                    return row < firsts ? sides[0] : sides[1];
                                                }},
                                               {"adds", Planning::tr("Adds"), PlanTable::Kind::Benefit,
                                                [differences, problem = results.problem](int row) {
                                                    return problem->benefitValue((*differences)[row].adds);
                                                },
                                                Planning::tr("To the benefit of the network that has it")},
                                               costColumn(rows, results.study)});
    return table;
}

}  // namespace waypost
