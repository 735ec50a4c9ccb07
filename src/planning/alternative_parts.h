#pragma once

#include "planning/part.h"
#include "solve/constrained/alternatives.h"

// The next best networks after the plan.
namespace waypost {

struct AlternativeTerms {
    int count = 6;   ///< The plan included.
    int differ = 1;  ///< From every earlier one, in sites gained and lost.

    bool operator==(const AlternativeTerms&) const = default;
};

[[nodiscard]] PartOf<Alternatives> alternativesPart(const AlternativeTerms& terms);

/// The terms that tables and reports of these results use.
[[nodiscard]] AlternativeTerms listedAlternativeTerms(const Results& results);
void listAlternativesOn(Results& results, const AlternativeTerms& terms);

/// How many of the others answer the question exactly as well as the plan.
[[nodiscard]] int tiesAmong(const Alternatives& alternatives, const Results& results);

/// Whole sentences on ties, on how far behind the next network is, and on a list that is short.
[[nodiscard]] QString verdictOnAlternatives(const Results& results, const AlternativeTerms& terms);

}  // namespace waypost
