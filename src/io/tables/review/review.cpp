#include "io/tables/cells/text.h"
#include "io/tables/formats/bytes.h"
#include "io/tables/review/steps.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {

std::string Review::describe(const std::vector<int>& labels) const {
    std::vector<std::string> texts;
    texts.reserve(labels.size());
    for (const int label : labels) {
        const Label& text = table.labels[label];
        texts.push_back(text.name.empty() || text.name == text.id ? text.id : text.id + ' ' + text.name);
    }
    return listedInQuotes(texts, 12);
}

void settleLabels(const Review& review, bool hasSites) {
    joinLookAlikes(review);
    if (!review.layout.qualifiers.empty()) settleNamesakes(review);
    if (!hasSites || review.isMatrix()) joinSpellings(review);
    joinAffixed(review);
}

void dropNonSites(const Review& review) {
    for (const auto step : {dropFooter, dropSubtotals, dropMargins, dropTotals, dropPlaceholders}) {
        throwIfStopped(review.stop);
        step(review);
    }
}

double roundingOf(double sum, int terms, bool hasFractions) {
    return std::min(hasFractions ? 1.0 : 5.0 * (terms + 1), 0.02 * std::abs(sum));
}

}  // namespace waypost::io
