#pragma once

#include <waypost/solve.h>

namespace waypost {

struct Alternatives {
    std::vector<Answer> answers;  ///< The plan, and then the others as findAlternatives gives them.
    bool cutShort = false;        ///< More may exist, and more were asked for.
};

/// findAlternatives for a plan that is known, which matters when the optimum is tied. `count` includes the
/// plan. `improved` gets the list each time that it grows.
[[nodiscard]] Alternatives findAlternativesTo(const Problem& problem, const Question& question,
                                              const Answer& plan, int count, int differ,
                                              const Control& control,
                                              const std::function<void(const Alternatives&)>& improved = {});

}  // namespace waypost
