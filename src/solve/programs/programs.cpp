#include "solve/programs/programs.h"

#include "model/message.h"
#include "solve/core/rounding_verdict.h"
#include "solve/formula/excerpt.h"
#include "solve/programs/edmonds.h"
#include "solve/programs/mip.h"
#include "solve/programs/vertices.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

Question sizeQuestion(int k) {
    return {Question::Kind::Size, static_cast<double>(k)};
}

Answer provenAnswer(const Problem& problem, std::vector<int> sites) {
    Network network = problem.evaluate(std::move(sites));
    const double benefit = problem.benefitValue(network.benefit);
    return {std::move(network), benefit, benefit, true};
}

/// Benefits are whole amounts, so a bound may be rounded down, once GLPK's error has been allowed for.
Amount wholeBound(double bound) {
    return static_cast<Amount>(std::floor(bound + 1e-6 + 1e-9 * std::abs(bound)));
}

/// For a program that was stopped: the better of what it had and of a greedy network with its weak bound.
Answer unfinishedAnswer(const Problem& problem, int k, std::optional<std::vector<int>> sites,
                        std::optional<double> bound) {
    Answer answer = solve(problem, sizeQuestion(k), Control{}.limitedTo(0));
    if (sites) {
        Answer found = provenAnswer(problem, std::move(*sites));
        if (!answer.found || found.network.benefit > answer.network.benefit) {
            answer = {std::move(found.network), found.objective, answer.bound};
        }
    }
    if (bound && *bound < Problem::largestTotal) {
        answer.bound = std::min(answer.bound, problem.benefitValue(wholeBound(*bound)));
    }
    answer.proven = answer.found && answer.bound == answer.objective;
    return answer;
}

ProgramAnswer byMip(const Problem& problem, const LinearProgram& program, int k, const Control& control) {
    const MipResult result = solveMip(program, control);
    std::optional<std::vector<int>> sites;
    if (result.ones) {
        sites.emplace();
        for (const int variable : *result.ones) {
            if (program.variables[variable].partner < 0) sites->push_back(program.variables[variable].site);
        }
    }
    if (!result.finished) return {unfinishedAnswer(problem, k, sites, result.bound)};
    return {provenAnswer(problem, *sites), problem.benefitValue(std::llround(*result.bound))};
}

ProgramAnswer byVertices(const Problem& problem, const VertexResult& result, int k) {
    if (!result.finished) return {unfinishedAnswer(problem, k, result.sites, std::nullopt)};
    return {provenAnswer(problem, result.sites), problem.benefitValue(result.objective)};
}

ProgramAnswer byEdmonds(const Problem& problem, int k, const Control& control) {
    // With no link to choose, the sites' own benefits decide.
    if (k < 2) return byVertices(problem, maximiseQuadratic(problem, k, control), k);

    const EdmondsResult result = solveEdmonds(problem, k, control);
    std::vector<int> degrees(problem.siteCount());
    for (const Problem::Link& link : result.links) {
        ++degrees[link.first];
        ++degrees[link.second];
    }
    std::vector<int> sites = allowedSites(problem);
    std::ranges::stable_sort(sites, std::greater{}, [&](int site) {
        return std::pair{problem.site(site).status == Status::Required, degrees[site]};
    });
    sites.resize(k);
    if (!result.finished) {
        return {unfinishedAnswer(problem, k, sites, result.bound), std::nullopt, result.links, result.cuts};
    }

    Answer answer = provenAnswer(problem, sites);
    if (std::ranges::count(degrees, 0) != problem.siteCount() - k) {
        answer.bound = problem.benefitValue(wholeBound(*result.bound));
        answer.proven = answer.bound == answer.objective;
    }
    return {answer, *result.bound * problem.benefitValue(1), result.links, result.cuts};
}

ProgramAnswer byProgram(const Problem& problem, Program program, int k, const Control& control) {
    switch (program) {
        case Program::Goldman: return byMip(problem, goldmanProgram(problem, k), k, control);
        case Program::Shier: return byMip(problem, shierProgram(problem, k), k, control);
        case Program::Edmonds: return byEdmonds(problem, k, control);
        case Program::Quadratic: return byVertices(problem, maximiseQuadratic(problem, k, control), k);
        case Program::Concave: break;
    }
    return byVertices(problem, minimiseConcave(problem, k, control), k);
}

}  // namespace

int mostSitesFor(Program program) {
    switch (program) {
        case Program::Goldman: return 40;
        case Program::Shier: return 60;
        case Program::Edmonds: return 10;
        case Program::Quadratic:
        case Program::Concave: break;
    }
    return 25;
}

ProgramAnswer solveProgram(const Problem& problem, Program program, int k, const Control& control) {
    if (problem.hasRules() && program != Program::Goldman && program != Program::Shier) {
        throw InputError(
            Message::tr("Only Goldman's and Shier's programs have rows for rules. Choose one of those, or "
                        "switch the rules off."));
    }
    if (problem.largestSize() > mostSitesFor(program)) {
        throw InputError(
            Message::tr("This program takes at most %1 sites, and the study has %n that (is|are) not "
                        "excluded. Exclude more, or use the usual search, which has no such limit.",
                        nullptr, problem.largestSize())
                .arg(std::to_string(mostSitesFor(program))));
    }
    requireAllLinks(problem);
    if (!checkForProgram(problem, k, control)) return {unfinishedAnswer(problem, k, {}, {})};
    if (problem.largestSize() == 0) return {provenAnswer(problem, {}), 0};
    ProgramAnswer result = byProgram(problem, program, k, control);
    result.answer = allowForRounding(problem, sizeQuestion(k), std::move(result.answer));
    return result;
}

}  // namespace waypost
