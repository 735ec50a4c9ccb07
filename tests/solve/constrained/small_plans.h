#pragma once

#include <waypost/problem.h>

#include <vector>

namespace waypost::test {

struct PlanShape {
    int leastSites = 4;
    int mostSites = 10;
    bool rules = true;
    bool reach = false;
};

/// A planar study small enough to enumerate, full of ties, with a column "area". Its scenario has some of
/// every kind of rule, and losses for every third seed.
[[nodiscard]] Study smallPlan(unsigned seed, PlanShape shape);

/// A network valued and judged straight from the study, without the model's or the solver's help.
struct Judged {
    unsigned sites = 0;  ///< One bit each.
    int size = 0;
    double benefit = 0;
    double cost = 0;
    bool allowedEarly = false;  ///< By what binds every period.
    bool allowed = false;
};

/// Indexed by `sites`.
[[nodiscard]] std::vector<Judged> judgeAll(const Study& study);

[[nodiscard]] unsigned bitsOf(const std::vector<int>& sites);

[[nodiscard]] inline Problem problemOf(const Study& study) {
    return makeProblem(study, study.scenario().assumptions);
}

}  // namespace waypost::test
