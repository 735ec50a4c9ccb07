#pragma once

#include "planning/part.h"

namespace waypost::test {

/// The best pair, B and D, is no part of the best triple: A, B and C.
inline Study fourTowns(const Question& question) {
    Study study{.sites = {{"A", "Aachen", {}, 10},
                          {"B", "Bonn", {}, 10},
                          {"C", "Celle", {}, 30},
                          {"D", "Düren", {}, 5}},
                .flows = Flows(
                    4, std::vector<Flow>{{0, 1, 5}, {0, 2, 5}, {1, 2, 5}, {1, 3, 7}, {0, 3, 1}, {2, 3, 1}})};
    study.scenario().question = question;
    return study;
}

inline Results resultsWith(Study study, const Parts& parts, const Control& control = {}) {
    Results results = resultsOf(std::make_shared<Study>(std::move(study)));
    complete(results, parts, control);
    return results;
}

}  // namespace waypost::test
