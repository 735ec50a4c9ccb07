#include "solve/search/goal.h"

#include <cmath>

namespace waypost {

Choice bestBeginning(const Goal& goal, std::span<const int> order, std::span<const Amount> benefitOfFirst,
                     std::span<const Amount> weights) {
    auto best = static_cast<int>(goal.capacity);
    if (goal.kind != Goal::Kind::Exactly) {
        best = 0;
        Amount weight = 0;
        Wide bestSurplus = goal.price.surplus(benefitOfFirst[0], 0);
        for (int size = 1; size <= std::ssize(order) && goal.allows(weight += weights[order[size - 1]]);
             ++size) {
            const Wide surplus = goal.price.surplus(benefitOfFirst[size], weight);
            if (surplus <= bestSurplus) continue;
            bestSurplus = surplus;
            best = size;
        }
    }
    Choice choice{{order.begin(), order.begin() + best}, benefitOfFirst[best]};
    for (const int site : choice.sites) choice.weight += weights[site];
    return choice;
}

bool Incumbent::isBeatenBy(Amount benefit, Amount weight, int size) const {
    if (goal_.kind != Goal::Kind::Priced) return benefit > choice_.benefit && goal_.allows(weight);
    const Wide lead = goal_.price.surplus(benefit - choice_.benefit, weight - choice_.weight);
    return lead > 0 || (lead == 0 && size < std::ssize(choice_.sites));
}

bool Incumbent::offer(Choice choice) {
    if (!isBeatenBy(choice.benefit, choice.weight, static_cast<int>(choice.sites.size()))) return false;
    choice_ = std::move(choice);
    return true;
}

double Incumbent::objectiveToReach(int size) const {
    if (goal_.kind != Goal::Kind::Priced) return static_cast<double>(choice_.benefit + 1);

    // Objectives are multiples of one over the price's denominator; a smaller network wins a tie.
    const double step = size < std::ssize(choice_.sites) ? 0 : 1 / static_cast<double>(goal_.price.weight);
    const double rounding = 1e-14 * (std::abs(static_cast<double>(choice_.benefit)) +
                                     goal_.price.value() * static_cast<double>(choice_.weight) + step);
    return goal_.objective(choice_.benefit, choice_.weight) + step - rounding;
}

}  // namespace waypost
