#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <optional>
#include <vector>

namespace waypost {

/// The parameter whose ranges the regimes are.
enum class RegimeAxis { Penalty, Margin };

/// A network, and the range of the parameter in which it is best.
struct Regime {
    int k = 0;
    Amount benefit = 0;
    Amount cost = 0;
    double from = 0;
    double to = 0;             ///< Infinity for no limit.
    std::vector<int> added;    ///< Gained over the regime before; in the first regime, all its sites.
    std::vector<int> removed;  ///< Negative links, rules and reach break the nesting.
};

/// The best networks for all values of a parameter from zero up.
struct Regimes {
    RegimeAxis axis = RegimeAxis::Penalty;
    Problem::Scale scale{0, 0};

    /// From the required sites alone upwards, so by falling penalty or by rising margin. Never empty. Under
    /// rules the first is the best of the smallest, or cheapest, allowed networks.
    std::vector<Regime> list{Regime{}};

    /// False when the solve was stopped early: regimes may then be missing, or be beaten.
    bool proven = true;

    /// False when it was stopped before the rules had been met by any network. The list is then void.
    bool found = true;

    /// The regime that holds at `value`, found exactly; at a breakpoint, that of the smaller network.
    [[nodiscard]] int indexAt(double value) const;

    /// The network of a regime.
    [[nodiscard]] Network network(int index) const;

    /// For each site, the first regime that has it, or -1.
    [[nodiscard]] std::vector<int> firstRegimeOfSites(int siteCount) const;

    /// Up to `count` regimes, the widest first: the report's preferred sizes. Widths are ratios, to / from,
    /// so the open-ended first and last regimes are never among them. Of sizes within a tenth of each other
    /// only the widest is, or all of them would often be the last few sites to join. None without a proof.
    [[nodiscard]] std::vector<int> preferred(int count = 5) const;
};

/// All regimes at once, in exact arithmetic.
///
/// Without negative links this takes fewer than 2n minimum cuts on ever smaller graphs. With them, with rules
/// or with reach each regime is a search, which may need the deadline. Throws InputError for margins without
/// costs, and NoAnswer when the rules allow no network.
[[nodiscard]] Regimes findRegimes(const Problem& problem, RegimeAxis axis = RegimeAxis::Penalty,
                                  const Control& control = {});

}  // namespace waypost
