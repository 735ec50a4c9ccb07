#include "planning/robustness_parts.h"

#include "planning/deadline.h"

#include <waypost/error.h>

namespace waypost {
namespace {

BreakEven findBreakEven(const Results& results, const Control& control,
                        const Improved<BreakEven>& /*improved*/) {
    const Study& study = *results.study;
    BreakEven found{breakEvenDemand(study, results.assumptions(), results.question,
                                    results.answer.value().network, DeadlineStop(control).token())};
    try {
        found.grid = sizeByDemandAndMargin(study, results.assumptions(), results.question, control);
        if (found.grid->sizes.empty()) found.grid.reset();
    } catch (const Stopped&) {
        found.grid.reset();
    }
    return found;
}

}  // namespace

PartOf<Robustness> robustnessPart() {
    return {{.key = "robustness",
             .activity = Planning::tr("Testing robustness"),
             .basis = Basis::Plan,
             .seconds = 30,
             .counted = true},
            {.solve = [](const Results& results, const Control& control, const auto&) {
                return assessRobustness(*results.problem, results.question, results.answer.value().network,
                                        results.study->robustness, control);
            }}};
}

Shared<Robustness> robustnessFindings(const Results& results) {
    const Shared<Robustness> robustness = robustnessPart().in(results);
    return robustness && robustness->draws > 0 ? robustness : nullptr;
}

PartOf<BreakEven> breakEvenPart() {
    return {{.key = "break-even",
             .activity = Planning::tr("Varying demand"),
             .basis = Basis::Plan,
             .seconds = 10,
             .applies =
                 [](const Results& results) {
                     return canBreakEven(*results.problem, results.assumptions(), results.question);
                 }},
            {.solve = findBreakEven}};
}

}  // namespace waypost
