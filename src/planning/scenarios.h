#pragma once

#include "planning/part.h"

// Other scenarios, solved over the same tables. Each part names its scenario, and applies while the study
// has one of that name.
namespace waypost {

[[nodiscard]] const Scenario* findScenario(const Study& study, const std::string& name);

/// Whether the two give every network the same benefit, whichever networks they allow.
[[nodiscard]] bool valuesAlike(Assumptions first, const Assumptions& second);

/// The question that sets a scenario on equal terms with the plan: the same budget, the same margin, or as
/// many sites. A margin means nothing under another measure, so the plan's cost then serves as a budget.
[[nodiscard]] Question equalTerms(const Results& results, const Scenario& scenario);

[[nodiscard]] PartOf<Problem> scenarioProblemPart(const std::string& name);

/// Lets a comparison follow a drag over sizes. `focus` is as for frontierPart.
[[nodiscard]] PartOf<Frontier> scenarioFrontierPart(const std::string& name,
                                                    const std::function<int()>& focus);

/// The answer may be one that is not `found`.
[[nodiscard]] PartOf<Answer> scenarioAnswerPart(const std::string& name, const Question& question);

/// One scenario's answer to one question.
struct ScenarioOutcome {
    std::string name;
    Measure measure = Measure::Volume;
    Question question;
    bool onEqualTerms = true;  ///< Otherwise the question is its own.

    PlanStatus status = PlanStatus::Unknown;
    QString refusal;  ///< Why there is no answer.
    double gap = 0;
    double ownBenefit = 0;           ///< Under its own assumptions.
    std::optional<Network> network;  ///< Valued under the current scenario.
};

/// Every scenario on equal terms with the plan, and for its own question where that is another. One that
/// differs from the current scenario in nothing else has only the latter. Applies when there are several.
[[nodiscard]] PartOf<std::vector<ScenarioOutcome>> scenariosPart();

}  // namespace waypost
