#pragma once

#include "planning/result_files.h"

namespace waypost::test {

/// Four sites with awkward ids and names, two of them either side of 180°. The best three are the first
/// three.
inline Study awkwardStudy() {
    Study study{.title = "Pacific",
                .coordinates = Coordinates::Geographic,
                .sites = {{"00501", "=1+1", Position{170, -10}, 10},
                          {"1e5", "<b>A&B</b>", Position{-170, -20}, 20.5},
                          {"@home", "Łódź, \"東京\"", Position{160, 5}, 30},
                          {"far", "", std::nullopt, 40}},
                .flows = Flows(4, std::vector<Flow>{{0, 1, 100}, {1, 0, 0.25}, {0, 2, 50}, {2, 3, 1}}),
                .warnings = {"-2 rows were left out."}};
    study.scenario().question = {Question::Kind::Size, 3};
    return study;
}

/// With all that its workbook needs.
inline Results solvedStudy(Study study = awkwardStudy()) {
    Results results = resultsOf(std::make_shared<Study>(std::move(study)));
    complete(results, {});
    complete(results, workbookParts(results));
    return results;
}

}  // namespace waypost::test
