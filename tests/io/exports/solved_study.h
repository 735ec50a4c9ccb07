#pragma once

#include "io/exports/results.h"

namespace waypost::test {

/// Four sites with awkward ids and names, two of them either side of 180°. The best three are the first
/// three.
inline io::Results solvedStudy() {
    io::Results results;
    Study& study = results.study;
    study = {.title = "Pacific",
             .coordinates = Coordinates::Geographic,
             .sites = {{"00501", "=1+1", Position{170, -10}, 10},
                       {"1e5", "<b>A&B</b>", Position{-170, -20}, 20.5},
                       {"@home", "Łódź, \"東京\"", Position{160, 5}, 30},
                       {"far", "", std::nullopt, 40}},
             .flows = Flows(4, std::vector<Flow>{{0, 1, 100}, {1, 0, 0.25}, {0, 2, 50}, {2, 3, 1}}),
             .warnings = {"-2 rows were left out."}};
    study.scenario().question = {Question::Kind::Size, 3};
    results.problem = makeProblem(study, {});
    results.answer = solve(results.problem, *study.scenario().question);
    results.regimes = findRegimes(results.problem);
    results.frontier = findFrontier(results.problem);
    results.order = findBuildOrder(results.problem, OrderMethod::Best);
    return results;
}

}  // namespace waypost::test
