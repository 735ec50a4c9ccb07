#pragma once

#include "planning/part.h"
#include "solve/analysis/explain.h"
#include "solve/programs/programs.h"
#include "solve/questions/open_solve.h"

// The parts that a plan stands on.
namespace waypost {

class Ladder;

[[nodiscard]] const PartOf<Problem>& problemPart();

/// The plan. It stays missing when time runs out before any allowed network is found.
[[nodiscard]] const PartOf<Answer>& answerPart();

/// The same part, whose search goes on from `open` and leaves there where it stopped; see solveFrom.
[[nodiscard]] PartOf<Answer> continuedAnswerPart(const std::shared_ptr<Shared<OpenSolve>>& open);

[[nodiscard]] const PartOf<Regimes>& regimesPart(RegimeAxis axis);

/// Applies only without rules and reach.
[[nodiscard]] const PartOf<Ladder>& ladderPart(RegimeAxis axis);

/// Works first on the size that `focus` gives, from any thread; by default on the plan's.
[[nodiscard]] PartOf<Frontier> frontierPart(const std::function<int()>& focus = {});

/// What the plan becomes once the site is excluded, if it is in the plan, or else required. The value is
/// empty when the question then has no answer.
[[nodiscard]] PartOf<std::optional<Forcing>> forcingPart(int site);

/// A second opinion on a number of sites, from one of the report's integer programs.
[[nodiscard]] PartOf<ProgramAnswer> programPart(Program program);

/// The least that a window can show of a study, as soon as can be: the problem, regimes that may be rough or
/// void, and whatever a first answer takes. Without a question in the study, it has an opening one. Throws
/// InputError and Stopped.
[[nodiscard]] Results firstResults(Shared<Study> study, const Control& control);

/// The same, with the help of the results from before an edit, which may be empty.
[[nodiscard]] Results firstResultsAfter(const Results& earlier, Shared<Study> study, const Control& control);

}  // namespace waypost
