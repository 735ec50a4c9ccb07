#include "solve/semidefinite/sign_program.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

namespace waypost {
namespace {

/// The vector b for which (b·s)·s(0) is in proportion to what a choice leaves of `room`.
std::vector<double> roomLeft(std::span<const Amount> weights, Amount room) {
    const Amount total = std::accumulate(weights.begin(), weights.end(), Amount{0});
    std::vector<double> row{static_cast<double>(2 * room - total)};
    for (const Amount weight : weights) row.push_back(-static_cast<double>(weight));
    const double length = std::sqrt(std::inner_product(row.begin() + 1, row.end(), row.begin() + 1, 0.0));
    for (double& entry : row) entry /= length;
    return row;
}

/// The budget, and the number of sites that it can buy, which says more where costs are much alike.
std::vector<std::vector<double>> limitsOf(const std::vector<Amount>& weights, Amount room) {
    std::vector<Amount> rising = weights;
    std::ranges::sort(rising);
    std::partial_sum(rising.begin(), rising.end(), rising.begin());
    if (rising.back() <= room) return {};
    const Amount mostSites = std::ranges::upper_bound(rising, room) - rising.begin();
    return {roomLeft(weights, room), roomLeft(std::vector<Amount>(weights.size(), 1), mostSites)};
}

/// That a choice differs from the incumbent; nothing if all do. Where the relaxation is tight, its bound
/// would otherwise only ever approach the incumbent's objective from above.
std::optional<std::vector<double>> differenceFrom(const Incumbent& incumbent, const Subproblem& subproblem) {
    std::vector<int> members = incumbent.choice().sites;
    std::ranges::sort(members);
    const auto isMember = [&](int site) { return std::ranges::binary_search(members, site); };
    const auto openMembers = std::ranges::count_if(subproblem.sites, isMember);
    if (!std::ranges::all_of(subproblem.fixed.sites, isMember) ||
        std::ssize(subproblem.fixed.sites) + openMembers != std::ssize(members)) {
        return std::nullopt;
    }

    // A member that stays counts for one and a newcomer against; at one size, a change takes two sites.
    const Goal& goal = incumbent.goal();
    const bool sameSize = goal.kind == Goal::Kind::Exactly && std::ssize(members) == goal.capacity;
    std::vector<Amount> likeness;
    likeness.reserve(subproblem.sites.size());
    for (const int site : subproblem.sites) likeness.push_back(isMember(site) ? 1 : -1);
    return roomLeft(likeness, openMembers - (sameSize ? 2 : 1));
}

/// Adds multiples of a·s = 0 to the symmetric `matrix` until each row sums to zero over the sites. This takes
/// out the mean link, whose curvature would dwarf all that tells one choice from another.
void centre(const std::vector<double>& normal, std::vector<double>& matrix) {
    const std::size_t size = normal.size();
    std::vector<double> along(size);
    for (std::size_t row = 0; row < size; ++row) {
        along[row] = std::inner_product(normal.begin() + 1, normal.end(), &matrix[row * size + 1], 0.0);
    }
    const double both = std::inner_product(normal.begin() + 1, normal.end(), along.begin() + 1, 0.0);
    for (std::size_t row = 0; row < size; ++row) along[row] -= both / 2 * normal[row];
    for (std::size_t row = 0; row < size; ++row) {
        for (std::size_t column = 0; column < size; ++column) {
            matrix[row * size + column] -= normal[row] * along[column] + along[row] * normal[column];
        }
    }
}

}  // namespace

SignProgram::SignProgram(const Subproblem& subproblem, const Incumbent& incumbent)
    : size(subproblem.size() + 1), coefficients(static_cast<std::size_t>(size) * size) {
    const Goal& goal = incumbent.goal();
    const auto at = [&](int row, int column) -> double& { return coefficients[row * size + column]; };
    const double price = goal.price.value();
    constant = goal.objective(subproblem.fixed.benefit, subproblem.fixed.weight);
    double magnitude = std::abs(constant) + 2 * price * static_cast<double>(subproblem.fixed.weight);
    for (int site = 0; site < subproblem.size(); ++site) {
        const double own = goal.objective(subproblem.bonus[site], subproblem.weight[site]);
        double links = 0;
        for (const Subproblem::Partner& partner : subproblem.partners(site)) {
            const auto benefit = static_cast<double>(partner.benefit);
            at(site + 1, partner.site + 1) = benefit / 4;
            links += benefit;
            magnitude += std::abs(benefit);
        }
        at(0, site + 1) = at(site + 1, 0) = own / 2 + links / 4;
        constant += own / 2 + links / 8;
        magnitude += std::abs(own) + 2 * price * static_cast<double>(subproblem.weight[site]);
    }
    rounding = size * 0x1p-46 * magnitude;

    const Amount room = goal.capacity - subproblem.fixed.weight;
    if (goal.kind == Goal::Kind::AtMost) limits = limitsOf(subproblem.weight, room);
    if (auto difference = differenceFrom(incumbent, subproblem)) limits.push_back(std::move(*difference));
    if (goal.kind == Goal::Kind::Exactly) {
        balance = roomLeft(subproblem.weight, room);
        centre(balance, coefficients);
        for (int index = 0; index < size; ++index) constant += std::exchange(at(index, index), 0) / 2;
    }

    const double squares =
        std::inner_product(coefficients.begin() + size, coefficients.end(), coefficients.begin() + size, 0.0);
    if (squares > 0) unit = std::sqrt(squares / (size - 1));
    for (double& coefficient : coefficients) coefficient /= unit;
}

}  // namespace waypost
