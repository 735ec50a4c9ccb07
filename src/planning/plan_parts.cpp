#include "planning/plan_parts.h"

#include "planning/deadline.h"
#include "planning/ladder.h"
#include "planning/questions.h"
#include "solve/core/rounding_verdict.h"
#include "solve/frontier/find_frontier.h"
#include "solve/questions/find_regimes.h"

#include <waypost/error.h>

#include <algorithm>

namespace waypost {
namespace {

template <class Value>
PartWays<Value> keptIn(Shared<Value> Results::*member, PartWays<Value> ways) {
    ways.read = [member](const Results& results) { return results.*member; };
    ways.write = [member](Results& results, const Shared<Value>& value) { results.*member = value; };
    return ways;
}

/// Without any of these, regimes come from minimum cuts.
bool regimesNeedSearch(const Problem& problem) {
    return problem.hasNegativeLinks() || isConstrained(problem);
}

PartOf<Regimes> makeRegimesPart(RegimeAxis axis) {
    const bool byMargin = axis == RegimeAxis::Margin;
    return {{.key = byMargin ? "margin regimes" : "regimes",
             .activity = byMargin ? Planning::tr("Finding the breakpoints of the margin")
                                  : Planning::tr("Finding the breakpoints"),
             .seconds = 10,
             .endsSoon = [](const Results& results) { return !regimesNeedSearch(*results.problem); },
             .isLimitedByRounding =
                 [axis](const Results& results) {
                     return roundingLimits(*results.problem, *results.regimesBy(axis));
                 }},
            keptIn<Regimes>(
                byMargin ? &Results::marginRegimes : &Results::regimes,
                {.solve = [axis](const Results& results, const Control& control,
                                 const auto&) { return findRegimes(*results.problem, axis, control); },
                 .isSettled = [](const Regimes& regimes) { return regimes.proven; },
                 .replaces =
                     [](const Regimes& fresh, const Regimes& known) {
                         return fresh.proven || (fresh.found && fresh.list.size() >= known.list.size());
                     }})};
}

PartOf<Ladder> makeLadderPart(RegimeAxis axis) {
    return {
        {.key = "ladder of " + regimesPart(axis).key(),
         .seconds = 0.1,
         .needs = {regimesPart(axis)},
         .applies = [](const Results& results) { return !isConstrained(*results.problem); },
         .sameInputs = [axis](const Results& then,
                              const Results& now) { return then.regimesBy(axis) == now.regimesBy(axis); }},
        {.solve = [axis](const Results& results, const Control&, const auto&) {
            return Ladder(*results.problem, *results.regimesBy(axis));
        }}};
}

bool isAtLeastAsGood(const Frontier& fresh, const Frontier& known) {
    if (fresh.points().size() != known.points().size()) return fresh.points().size() > known.points().size();
    const auto openGap = [](const Frontier& frontier) {
        double gap = 0;
        for (const FrontierPoint& point : frontier.points()) {
            gap += static_cast<double>(point.bound - point.benefit);
        }
        return gap;
    };
    return fresh.provenCount() >= known.provenCount() && openGap(fresh) <= openGap(known);
}

bool roundingLimitsFrontier(const Results& results) {
    const Frontier& frontier = *results.frontier;
    return results.problem->rounding() && frontier.undecidedSizes().empty() &&
           std::ranges::all_of(frontier.points(), [&](const FrontierPoint& point) {
               return point.proven() || roundingLimits(*results.problem, frontier.network(point.k));
           });
}

/// Leaves void regimes when the rules allow no network, so that a window always has some.
void findFirstRegimes(Results& results, RegimeAxis axis, bool canWait, const Results& earlier,
                      const Control& control) {
    const Problem& problem = *results.problem;
    const double seconds = canWait || !isConstrained(problem) ? 2 : 0.03;
    constexpr std::size_t linksWorthReuse = 200'000;
    if (earlier.regimesBy(axis) && comeFromCuts(problem) && problem.linkCount() >= linksWorthReuse) {
        regimesPart(axis).put(
            results, findRegimesAfterEdit(problem, *earlier.problem, *earlier.regimesBy(axis), control));
    } else {
        regimesPart(axis).solve(results, regimesNeedSearch(problem) ? control.limitedTo(seconds) : control);
    }
    if (results.regimesBy(axis)) {
        complete(results, {ladderPart(axis)});
    } else if (axis == RegimeAxis::Penalty) {
        results.regimes = std::make_shared<Regimes>(Regimes{axis, problem.scale(), {Regime{}}, false, false});
    }
}

}  // namespace

const PartOf<Problem>& problemPart() {
    static const PartOf<Problem> part(
        {.key = "problem", .activity = Planning::tr("Valuing the links")},
        keptIn<Problem>(
            &Results::problem, {.solve = [](const Results& results, const Control& control, const auto&) {
                return makeProblem(*results.study, results.assumptions(), DeadlineStop(control).token());
            }}));
    return part;
}

const PartOf<Answer>& answerPart() {
    static const PartOf<Answer> part = continuedAnswerPart(nullptr);
    return part;
}

PartOf<Answer> continuedAnswerPart(const std::shared_ptr<Shared<OpenSolve>>& open) {
    return {
        {.key = "answer",
         .activity = Planning::tr("Proving this network"),
         .seconds = 10,
         .sameInputs = [](const Results& then, const Results& now) { return then.question == now.question; }},
        {.solve =
             [open](const Results& results, const Control& control, const Improved<Answer>& improved) {
                 Shared<OpenSolve> forgotten;
                 return solveFrom(open ? *open : forgotten, *results.problem, results.question, control,
                                  improved);
             },
         .isSettled = [](const Answer& answer) { return isSettled(answer); },
         .read =
             [](const Results& results) {
                 return results.answer ? std::make_shared<Answer>(*results.answer) : nullptr;
             },
         .write =
             [](Results& results, const Shared<Answer>& answer) {
                 if (answer->found) results.answer = *answer;
             }}};
}

const PartOf<Regimes>& regimesPart(RegimeAxis axis) {
    static const PartOf<Regimes> byPenalty = makeRegimesPart(RegimeAxis::Penalty);
    static const PartOf<Regimes> byMargin = makeRegimesPart(RegimeAxis::Margin);
    return axis == RegimeAxis::Margin ? byMargin : byPenalty;
}

const PartOf<Ladder>& ladderPart(RegimeAxis axis) {
    static const PartOf<Ladder> byPenalty = makeLadderPart(RegimeAxis::Penalty);
    static const PartOf<Ladder> byMargin = makeLadderPart(RegimeAxis::Margin);
    return axis == RegimeAxis::Margin ? byMargin : byPenalty;
}

PartOf<Frontier> frontierPart(const std::function<int()>& focus) {
    const auto search = [focus](const Results& results, const Control& control,
                                const Improved<Frontier>& improved) {
        // Only a window, which gives a focus, has a use for the frontiers on the way.
        FrontierWatcher watcher{focus, focus ? improved : nullptr};
        if (results.frontier) watcher.earlier = *results.frontier;
        if (!focus && results.answer) watcher.focus = [k = results.answer->network.size()] { return k; };
        return findFrontierFrom(*results.problem, results.regimes.get(), control, watcher);
    };
    return {{.key = "frontier",
             .activity = Planning::tr("Proving sizes"),
             .seconds = 30,
             .counted = true,
             .isLimitedByRounding = roundingLimitsFrontier},
            keptIn<Frontier>(&Results::frontier,
                             {.solve = search,
                              .isSettled = [](const Frontier& frontier) { return isSettled(frontier); },
                              .replaces = isAtLeastAsGood})};
}

PartOf<std::optional<Forcing>> forcingPart(int site) {
    return {
        {.key = "forcing " + std::to_string(site), .basis = Basis::Plan, .seconds = 3},
        {.solve =
             [site](const Results& results, const Control& control, const auto&) {
                 return forceSite(*results.problem, results.question, results.answer.value().network, site,
                                  control);
             },
         .isSettled =
             [](const std::optional<Forcing>& forcing) { return !forcing || isSettled(forcing->answer); }}};
}

PartOf<ProgramAnswer> programPart(Program program) {
    return {{.key = "program " + std::to_string(static_cast<int>(program)),
             .activity = Planning::tr("Solving the program"),
             .sameInputs = answerPart().terms().sameInputs},
            {.solve = [program](const Results& results, const Control& control, const auto&) {
                checkQuestion(*results.problem, results.question);
                return solveProgram(*results.problem, program, static_cast<int>(results.question.value),
                                    control);
            }}};
}

Results firstResults(Shared<Study> study, const Control& control) {
    return firstResultsAfter({}, std::move(study), control);
}

Results firstResultsAfter(const Results& earlier, Shared<Study> study, const Control& control) {
    Results results = resultsOf(std::move(study));
    const bool isAsked = results.hasQuestion();
    complete(results, {}, control);
    findFirstRegimes(results, RegimeAxis::Penalty, !isAsked, earlier, control);
    if (results.problem->lacksLinks() && control.stop.stop_requested()) throw Stopped();
    if (!isAsked) results.question = openingQuestion(*results.regimes);
    if (needsCosts(results.question.kind) && results.problem->hasCosts()) {
        findFirstRegimes(results, RegimeAxis::Margin, false, earlier, control);
    }
    constexpr double secondsForFirstNetwork = 0.04;
    if (!isConstrained(*results.problem)) return results;
    const Control brief = control.limitedTo(secondsForFirstNetwork);
    answerPart().solve(results, brief);

    // A conflict that was explained in haste may name too many rules, so it is left to the search that
    // follows.
    if (results.refusal() && brief.shouldStop()) results.entries.erase(answerPart().key());
    return results;
}

}  // namespace waypost
