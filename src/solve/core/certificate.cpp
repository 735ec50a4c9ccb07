#include "solve/core/certificate.h"

#include <limits>
#include <vector>

namespace waypost {
namespace {

/// Tests the links of the candidate at `place`. `row` has them by place, and `linked` lists those not zero.
bool rowMeetsCondition(const std::vector<Amount>& row, const std::vector<int>& linked, int place) {
    const int last = static_cast<int>(row.size()) - 1;
    if (place == last) return true;

    // Links to later sites must not rise, and none to an earlier site may be weaker than the first of them.
    const Amount toNext = row[place + 1];
    int earlier = 0;
    for (const int other : linked) {
        if (other < place) {
            ++earlier;
            if (row[other] < toNext) return false;
        } else if ((other > place + 1 && row[other - 1] < row[other]) ||
                   (other < last && row[other] < row[other + 1])) {
            return false;
        }
    }
    return earlier == place || toNext <= 0;
}

}  // namespace

bool meetsJohnsonsCondition(const Problem& problem, std::span<const int> order) {
    const std::span<const int> candidates = order.subspan(problem.smallestSize());
    std::vector<int> placeOf(problem.siteCount(), -1);
    for (int place = 0; place < std::ssize(candidates); ++place) placeOf[candidates[place]] = place;

    std::vector<Amount> row(candidates.size());
    std::vector<int> linked;
    Amount previousBonus = std::numeric_limits<Amount>::max();
    for (int place = 0; place < std::ssize(candidates); ++place) {
        Amount bonus = problem.site(candidates[place]).benefit;
        const Problem::Partners partners = problem.partners(candidates[place]);
        for (int at = 0; at < partners.size(); ++at) {
            const int partner = partners.sites[at];
            if (placeOf[partner] >= 0) row[linked.emplace_back(placeOf[partner])] = partners.benefits[at];
            if (problem.site(partner).status == Status::Required) bonus += partners.benefits[at];
        }
        if (bonus > previousBonus || !rowMeetsCondition(row, linked, place)) return false;
        previousBonus = bonus;
        for (const int other : linked) row[other] = 0;
        linked.clear();
    }
    return true;
}

}  // namespace waypost
