#pragma once

#include <waypost/problem.h>
#include <waypost/study.h>

namespace waypost::test {

struct SmallProblemShape {
    int mostSites = 9;
    bool negativeBenefits = false;
    bool statuses = true;  ///< Some sites are required or excluded.
};

/// A problem small enough to enumerate, full of ties, zeros and disconnected parts. Every site has a cost.
[[nodiscard]] Problem smallProblem(unsigned seed, SmallProblemShape shape = {});

/// Sites with volumes, costs and positions, and no flows.
[[nodiscard]] Study siteTableStudy(int siteCount, unsigned seed = 1);

/// Every pair of sites exchanges mail: heavy-tailed sizes, distance decay and noise.
[[nodiscard]] Study denseNationalStudy(int siteCount, unsigned seed = 1);

/// Towns whose sites exchange far more mail with each other than with the rest.
[[nodiscard]] Study clusteredStudy(int siteCount, unsigned seed = 1);

/// Each site sends to `partners` others, most of them near it.
[[nodiscard]] Study sparsePostcodeStudy(int siteCount, int partners, unsigned seed = 1);

}  // namespace waypost::test
