#pragma once

#include "ui/compare/side_choice.h"

#include <QString>

#include <waypost/problem.h>
#include <waypost/study.h>

namespace waypost::ui {

struct ComparedSide {
    SideChoice choice;
    Network network;        ///< Valued under the current scenario, whichever scenario chose it.
    bool proven = false;    ///< For the optimum and a scenario: no network of its kind is better.
    bool revalued = false;  ///< It was chosen under a scenario that values networks in another way.
};

/// Two networks in plain words: "Building in this order gives up 1.4% at 12 sites: it has Denver where the
/// optimum has Boston." The optimum is spoken of second, whichever side it is on. Costs follow
/// where `terms` weigh them, or a scenario is compared. Safe on any thread.
[[nodiscard]] QString comparisonSentence(const Study& study, const Problem& problem, const ComparedSide& left,
                                         const ComparedSide& right, const Question& terms = {});

}  // namespace waypost::ui
