#pragma once

#include <waypost/solve.h>

#include <span>
#include <string>
#include <vector>

// The report's programs for the best network of k sites [2.3 to 2.5]. They are far slower than solve(), and
// serve as second opinions on small problems. The linear ones are solved by GLPK in floating point, so their
// proofs hold to about nine digits.
namespace waypost {

enum class Program {
    Goldman,    ///< [2.4.2]: each equipped site has k − 1 served links.
    Shier,      ///< [2.4.3]: a link is served only if both ends are equipped.
    Edmonds,    ///< Links alone, within cut inequalities. These do not force a network, so it gives a bound.
    Quadratic,  ///< [2.3]: (x(i) + x(j) − (x(i) − x(j))²) / 2 in place of x(i)·x(j).
    Concave,    ///< [2.5.3]: minimises (M − w)·min(x(i), x(j)), with x anywhere from 0 to 1.
};

/// The most sites, not counting excluded ones, that solveProgram accepts.
[[nodiscard]] int mostSitesFor(Program program);

struct ProgramAnswer {
    /// Where Edmonds' links form no network, this has the sites with most of them, and the program's bound.
    Answer answer;

    /// The program's own objective at its optimum, in the planner's units. Empty when it was stopped.
    std::optional<double> optimum;

    std::vector<Problem::Link> links;  ///< Edmonds only: the links that it chose.
    int cuts = 0;                      ///< Edmonds only: the inequalities that had to be added.
};

/// Throws InputError for an impossible size, or too many sites.
[[nodiscard]] ProgramAnswer solveProgram(const Problem& problem, Program program, int k,
                                         const Control& control = {});

constexpr int mostSitesForLpFile = 1000;

/// Goldman's, Shier's or the quadratic program in CPLEX LP format, with the benefit as its objective.
/// Variable x1 is the first site; comments give the `ids`. Throws InputError as solveProgram does, and for
/// other programs.
[[nodiscard]] std::string lpFile(const Problem& problem, Program program, int k,
                                 std::span<const std::string> ids);

}  // namespace waypost
