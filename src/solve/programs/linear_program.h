#pragma once

#include <waypost/control.h>
#include <waypost/problem.h>

#include <vector>

namespace waypost {

/// A maximisation over variables from 0 to 1: what the MIP solver and the LP file both read.
struct LinearProgram {
    struct Variable {
        int site = 0;
        int partner = -1;    ///< For a link's variable y; a site's variable x has none.
        double benefit = 0;  ///< In the problem's amounts.
        bool whole = false;
    };

    struct Term {
        int variable = 0;
        int factor = 1;
    };

    struct Row {
        std::vector<Term> terms;
        bool isEquation = false;  ///< Otherwise the terms add up to at most `limit`.
        int limit = 0;
        int rule = -1;  ///< That it stands for, if any, as in Assumptions::rules.
    };

    std::vector<Variable> variables;
    std::vector<Row> rows;

    int add(Variable variable) {
        variables.push_back(variable);
        return static_cast<int>(variables.size()) - 1;
    }
};

/// The sites that are not excluded, in rising order.
[[nodiscard]] std::vector<int> allowedSites(const Problem& problem);

/// Throws InputError for a size that has no answer and under reach, which no program models, and NoAnswer.
/// Returns false if time ran out before it was known whether the rules allow a network.
bool checkForProgram(const Problem& problem, int k, const Control& control);

/// What all programs with site variables share: an x for each allowed site, k of them 1, the required among
/// them, and rows for the rules.
[[nodiscard]] LinearProgram siteChoiceProgram(const Problem& problem, int k);

[[nodiscard]] LinearProgram goldmanProgram(const Problem& problem, int k);

/// The report makes all links positive by adding a constant. Here a loss-making link gets the row
/// y ≥ x(i) + x(j) − 1 instead, so that a sparse table stays sparse and the objective is the benefit.
[[nodiscard]] LinearProgram shierProgram(const Problem& problem, int k);

}  // namespace waypost
