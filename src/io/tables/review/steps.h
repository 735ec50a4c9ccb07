#pragma once

#include "io/tables/review/review.h"

// The steps of a review, in their order. Each warns of what it changes.
namespace waypost::io {

/// Joins labels that look the same, such as a composed and a decomposed accent.
void joinLookAlikes(const Review& review);

/// Towns of one name stay apart, as "Springfield/IL". All other labels lose their qualifiers.
void settleNamesakes(const Review& review);

/// Joins a label that is only an origin with one that is only a destination, if they are one id spelt in two
/// ways.
void joinSpellings(const Review& review);

/// The same where all of one side carry a word more: "Leeds" and "Leeds 2024", "From Leeds" and "To Leeds".
void joinAffixed(const Review& review);

/// The last rows of a list, if they are a footer that happens to have the table's shape.
void dropFooter(const Review& review);

/// Labels whose figures are the sums of some others, in every line: regions among their towns.
void dropSubtotals(const Review& review);

/// Rows and columns beside a matrix that say something of each site: sent, received, net, share.
void dropMargins(const Review& review);

/// Totals. A name alone proves nothing, since a site may be called "Total" and a total "Exits". So every
/// suspect is held against the sums of the others: a named one may be off by rounding or by withheld figures,
/// and an unnamed one must agree in every line. A site that the site table lists is dropped only if name and
/// sums both say so.
void dropTotals(const Review& review);

/// "NULL" and its like. They go last, because totals count their flows.
void dropPlaceholders(const Review& review);

/// The groups of several labels with one key, in the order of the table.
[[nodiscard]] std::vector<std::vector<int>> alikeLabels(
    const FlowTable& table, const std::function<std::string(std::string_view)>& keyOf);

/// How far a published sum of so many rounded terms may lie from their sum. Never much of it.
[[nodiscard]] double roundingOf(double sum, int terms, bool hasFractions);

}  // namespace waypost::io
