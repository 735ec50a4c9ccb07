#pragma once

#include "io/tables/reading/flow_table.h"

namespace waypost::io {

/// Where to look for labels that are the sums of others.
struct SumScope {
    const FlowTable& table;
    std::vector<char> isPart{};  ///< By label: it may be a sum, or a part of one.
    std::vector<char> isLine{};  ///< By label: in its row or column, sums must add up.

    /// Once some sums are known: whether they stand after their parts. A region of one town is then found
    /// too.
    std::optional<bool> sumsFollow{};
};

struct SupposedSum {
    int label = 0;
    std::vector<int> parts;
    bool followsParts = false;
    double bitsSearched = 0;  ///< The logarithm of how many such guesses were tried.
};

/// Quick guesses, to be tested. A table of any size is searched for sums of neighbouring rows or columns, in
/// one pass. A small one is also searched for sums of any.
[[nodiscard]] std::vector<SupposedSum> findSupposedSums(const SumScope& scope);

}  // namespace waypost::io
