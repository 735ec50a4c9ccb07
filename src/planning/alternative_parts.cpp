#include "planning/alternative_parts.h"

#include "solve/analysis/objective_lead.h"

#include <QStringList>

#include <algorithm>

namespace waypost {
namespace {

/// No solving, only a place in the results for the planner's choice.
const PartOf<AlternativeTerms>& listedTermsPart() {
    static const PartOf<AlternativeTerms> part({.key = "terms of the alternatives"}, {});
    return part;
}

}  // namespace

PartOf<Alternatives> alternativesPart(const AlternativeTerms& terms) {
    const auto isFinished = [](const Alternatives& found) {
        return !found.cutShort && std::all_of(found.answers.begin() + 1, found.answers.end(),
                                              [](const Answer& answer) { return isSettled(answer); });
    };
    return {
        {.key = "alternatives " + std::to_string(terms.count) + " by " + std::to_string(terms.differ),
         .activity = Planning::tr("Finding alternatives"),
         .basis = Basis::Plan,
         .counted = true},
        {.solve =
             [terms](const Results& results, const Control& control, const Improved<Alternatives>& improved) {
                 return findAlternativesTo(*results.problem, results.question, results.answer.value(),
                                           terms.count, terms.differ, control, improved);
             },
         .isSettled = isFinished,
         .replaces =
             [](const Alternatives& fresh, const Alternatives& known) {
                 return !fresh.cutShort || fresh.answers.size() >= known.answers.size();
             }}};
}

AlternativeTerms listedAlternativeTerms(const Results& results) {
    const Shared<AlternativeTerms> terms = listedTermsPart().in(results);
    return terms ? *terms : AlternativeTerms{};
}

void listAlternativesOn(Results& results, const AlternativeTerms& terms) {
    listedTermsPart().put(results, terms);
}

int tiesAmong(const Alternatives& alternatives, const Results& results) {
    const Network& plan = alternatives.answers.front().network;
    return static_cast<int>(std::ranges::count_if(alternatives.answers, [&](const Answer& other) {
        return other.network != plan &&
               objectiveLead(*results.problem, results.question, plan, other.network) == 0;
    }));
}

QString verdictOnAlternatives(const Results& results, const AlternativeTerms& terms) {
    const Shared<Alternatives> found = alternativesPart(terms).in(results);
    if (!found || !results.answer) return {};
    const std::vector<Answer>& answers = found->answers;
    const Answer& plan = *results.answer;
    const bool isBeaten = std::ranges::any_of(answers, [&](const Answer& other) {
        return objectiveLead(*results.problem, results.question, other.network, plan.network) > 0;
    });

    QStringList sentences;
    if (isBeaten) {
        sentences << Planning::tr("The plan is not proven, and this search has found a better network.");
    } else if (tiesAmong(*found, results) > 0) {
        sentences << (plan.proven ? Planning::tr("The optimum is tied: another network does exactly as well.")
                                  : Planning::tr("Another network does exactly as well as the plan."));
    } else if (plan.proven && terms.differ == 1 && answers.size() > 1 && answers[1].proven) {
        sentences << Planning::tr("The optimum is not tied: every other network gives something up.");
    }
    if (found->cutShort) {
        sentences << Planning::tr("The search has not finished, so there may be more.");
    } else if (std::ssize(answers) < terms.count) {
        sentences << (terms.differ == 1 ? Planning::tr("No further network is allowed.")
                                        : Planning::tr("No further allowed network differs that much."));
    }
    return sentences.join(u' ');
}

}  // namespace waypost
