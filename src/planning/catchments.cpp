#include "planning/catchments.h"

#include "model/catchments.h"
#include "model/nearness.h"
#include "planning/deadline.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost {
namespace {

constexpr int stepsOfReachCurve = 8;

double mailOf(const Problem& problem, int town) {
    return problem.site(town).sent + problem.site(town).received;
}

/// The next of 1, 2, 4 and 8 times a power of ten, whose eighths are round too.
double roundedUpForSteps(double distance) {
    const double power = std::pow(10.0, std::floor(std::log10(distance)));
    for (const double factor : {1, 2, 4, 8}) {
        if (factor * power >= distance) return factor * power;
    }
    return 10 * power;
}

std::vector<ReachPoint> traceReachCurve(const Results& results, const Control& control,
                                        const Improved<std::vector<ReachPoint>>& improved) {
    const Answer& plan = results.answer.value();
    const double own = results.assumptions().reach.value();
    std::vector<ReachPoint> points{
        {own, plan.network.size(), results.problem->benefitValue(plan.network.benefit), plan.proven}};
    const double longest =
        std::max(longestUsualReach(*results.study).value_or(1), own > 0 ? roundedUpForSteps(own) : 0);
    for (int step = 0; step <= stepsOfReachCurve && !control.shouldStop(); ++step) {
        Assumptions assumptions = results.assumptions();
        const double reach = assumptions.reach.emplace(longest * step / stepsOfReachCurve);
        if (reach == own) continue;
        const Problem problem = makeProblem(*results.study, assumptions, DeadlineStop(control).token());
        Control share{control.stop, control.deadline, control.threads};
        if (control.deadline) {
            const auto now = std::chrono::steady_clock::now();
            share.deadline = now + (*control.deadline - now) / (stepsOfReachCurve + 1 - step);
        }
        const Answer answer = solve(problem, results.question, share);
        if (!answer.found) continue;
        points.insert(
            std::ranges::lower_bound(points, reach, {}, &ReachPoint::reach),
            {reach, answer.network.size(), problem.benefitValue(answer.network.benefit), answer.proven});
        improved(points);
    }
    return points;
}

}  // namespace

Catchment::Catchment(const Problem& problem, const Network& network)
    : serving(servingSites(problem, network.sites)),
      townCount(problem.siteCount()),
      mail(problem.siteCount()) {
    double allMail = 0;
    double reachedMail = 0;
    for (int town = 0; town < problem.siteCount(); ++town) {
        allMail += mailOf(problem, town);
        if (serving[town] < 0) continue;
        reached.push_back(town);
        ++townCount[serving[town]];
        mail[serving[town]] += mailOf(problem, town);
        reachedMail += mailOf(problem, town);
    }
    shareOfTowns = static_cast<double>(reached.size()) / std::max(1, problem.siteCount());
    if (allMail > 0) shareOfMail = reachedMail / allMail;
}

std::optional<double> longestUsualReach(const Study& study) {
    constexpr int mostSampled = 15;
    constexpr int mostNeighbours = 100;
    const int count = static_cast<int>(study.sites.size());
    const int neighbours = std::clamp(count / 12, 2, mostNeighbours);
    std::vector<double> radii;
    for (int site = 0; site < count; site += 1 + count / mostSampled) {
        std::vector<double> distances;
        for (int town = 0; town < count; ++town) {
            if (const double distance = distanceFrom(study, site, town).value_or(0); distance > 0)
                distances.push_back(distance);
        }
        if (distances.empty()) continue;
        const auto last = distances.begin() + std::min<std::ptrdiff_t>(neighbours, std::ssize(distances)) - 1;
        std::ranges::nth_element(distances, last);
        radii.push_back(*last);
    }
    if (radii.empty()) return std::nullopt;
    std::ranges::sort(radii);
    return roundedUpForSteps(0.7 * radii[radii.size() / 2]);
}

const PartOf<std::vector<ReachPoint>>& reachCurvePart() {
    static const PartOf<std::vector<ReachPoint>> part(
        {.key = "reach curve",
         .activity = Planning::tr("Trying other reaches"),
         .basis = Basis::Plan,
         .seconds = 8,
         .applies = [](const Results& results) { return results.problem->hasReach(); }},
        {.solve = traceReachCurve,
         .isSettled =
             [](const std::vector<ReachPoint>& points) {
                 return std::ssize(points) > stepsOfReachCurve &&
                        std::ranges::all_of(points, &ReachPoint::proven);
             },
         .replaces = [](const auto& fresh, const auto& known) { return fresh.size() >= known.size(); }});
    return part;
}

std::optional<PlanTable> catchmentTable(const Results& results) {
    if (!results.answer || !results.problem->hasReach()) return {};
    using enum PlanTable::Kind;
    const Shared<Problem>& problem = results.problem;
    const auto serving =
        std::make_shared<std::vector<int>>(servingSites(*problem, results.answer->network.sites));
    const auto towns = std::make_shared<std::vector<int>>(serving->size());
    std::iota(towns->begin(), towns->end(), 0);
    std::ranges::stable_sort(*towns, {}, [&](int town) {
        const int site = (*serving)[town];
        return std::tuple(site < 0, site, site != town, -mailOf(*problem, town));
    });

    const QString unit = QString::fromStdString(distanceUnit(*results.study));
    PlanTable table = siteRows(Planning::tr("Catchments"), results, *towns);
    table.columns.insert(table.columns.end(),
                         {{"served_by", Planning::tr("Served by"), Text,
                           [serving, towns](int row) {
                               const int site = (*serving)[(*towns)[row]];
                               return site < 0 ? io::Datum() : io::Datum(io::SiteList{{site}});
                           },
                           Planning::tr("The nearest equipped site, if one is within reach")},
                          {"distance", titleWithUnit(Planning::tr("Distance"), unit), Number,
                           [serving, towns, study = results.study](int row) {
                               const int town = (*towns)[row];
                               return (*serving)[town] < 0
                                          ? io::Datum()
                                          : io::numberCell(distanceFrom(*study, (*serving)[town], town));
                           }},
                          {"mail", Planning::tr("Mail"), Volume,
                           [problem, towns](int row) { return mailOf(*problem, (*towns)[row]); },
                           Planning::tr("The volume that the town sends and receives")}});
    table.addAttributes();
    return table;
}

std::optional<PlanTable> reachCurveTable(const Results& results) {
    using enum PlanTable::Kind;
    const Shared<std::vector<ReachPoint>> points = reachCurvePart().in(results);
    if (!points) return {};
    const auto own = std::ranges::find(*points, results.assumptions().reach.value_or(0), &ReachPoint::reach);
    return PlanTable{.title = Planning::tr("Benefit by Reach"),
                     .study = results.study,
                     .rowCount = static_cast<int>(points->size()),
                     .columns = {{"reach",
                                  titleWithUnit(Planning::tr("Reach"),
                                                QString::fromStdString(distanceUnit(*results.study))),
                                  Number, [points](int row) { return (*points)[row].reach; }},
                                 {"k", Planning::tr("Sites"), Count,
                                  [points](int row) { return io::countCell((*points)[row].size); }},
                                 {"benefit", Planning::tr("Benefit"), Benefit,
                                  [points](int row) { return (*points)[row].benefit; }},
                                 {"proven", Planning::tr("Proven"), Text,
                                  [points](int row) { return (*points)[row].proven; }}},
                     .markedRow = static_cast<int>(own - points->begin())};
}

}  // namespace waypost
