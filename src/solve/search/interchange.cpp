#include "solve/search/interchange.h"

#include <algorithm>

namespace waypost {
namespace {

/// Whether either of two sites has been seen to have the advantage in anything.
struct Advantages {
    bool ofPivot = false;
    bool ofOther = false;

    template <class Number>
    void note(Number pivots, Number others) {
        ofPivot |= pivots > others;
        ofOther |= others > pivots;
    }

    [[nodiscard]] bool mixed() const { return ofPivot && ofOther; }
};

float roundedLink(const Node& node, int first, int second) {
    return node.benefits[triangleRow(std::max(first, second)) + std::min(first, second)];
}

void spreadLinks(const Subproblem& subproblem, int site, std::vector<Amount>& links) {
    links.assign(subproblem.size(), 0);
    for (const Subproblem::Partner& partner : subproblem.partners(site))
        links[partner.site] = partner.benefit;
}

}  // namespace

Sides Interchange::sidesOf(const Node& node, const Subproblem& subproblem, int pivot, Effort& effort) {
    Sides sides{{pivot}, {pivot}};
    pivotLinks_.clear();
    std::int64_t work = 0;
    for (int other = 0; other < node.size(); ++other) {
        if (other == pivot) continue;
        Advantages seen;
        seen.note(node.bonus[pivot], node.bonus[other]);
        seen.note(-subproblem.weight[node.sites[pivot]], -subproblem.weight[node.sites[other]]);

        // Rounding never makes a difference where there is none, so the floats rule out most pairs at once.
        for (int third = 0; third < node.size() && !seen.mixed(); ++third, ++work) {
            if (third == pivot || third == other) continue;
            seen.note(roundedLink(node, pivot, third), roundedLink(node, other, third));
        }
        if (seen.mixed()) continue;

        if (pivotLinks_.empty()) spreadLinks(subproblem, node.sites[pivot], pivotLinks_);
        spreadLinks(subproblem, node.sites[other], otherLinks_);
        work += subproblem.size();
        for (int third = 0; third < node.size(); ++third) {
            const int site = node.sites[third];
            if (third != pivot && third != other) seen.note(pivotLinks_[site], otherLinks_[site]);
        }
        if (seen.mixed()) continue;
        (seen.ofOther || (!seen.ofPivot && other < pivot) ? sides.in : sides.out).push_back(other);
    }
    effort.spend(work);
    return sides;
}

}  // namespace waypost
