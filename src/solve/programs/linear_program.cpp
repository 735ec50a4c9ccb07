#include "solve/programs/linear_program.h"

namespace waypost {

std::vector<int> allowedSites(const Problem& problem) {
    std::vector<int> sites;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (problem.site(site).status != Status::Excluded) sites.push_back(site);
    }
    return sites;
}

LinearProgram siteChoiceProgram(const Problem& problem, int k) {
    LinearProgram program{.rows = {{.isEquation = true, .limit = k}}};
    for (const int site : allowedSites(problem)) {
        const int x = program.add(
            {.site = site, .benefit = static_cast<double>(problem.site(site).benefit), .whole = true});
        program.rows[0].terms.push_back({x});
        if (problem.site(site).status == Status::Required) program.rows.push_back({{{x}}, true, 1});
    }
    return program;
}

LinearProgram goldmanProgram(const Problem& problem, int k) {
    LinearProgram program = siteChoiceProgram(problem, k);
    const std::vector<int> sites = allowedSites(problem);
    std::vector<LinearProgram::Row> degrees(sites.size(), {.isEquation = true});
    for (int first = 0; first < std::ssize(sites); ++first) {
        for (int second = first + 1; second < std::ssize(sites); ++second) {
            const auto benefit = static_cast<double>(problem.linkBenefit(sites[first], sites[second]));
            const int y = program.add({sites[first], sites[second], benefit});
            degrees[first].terms.push_back({y});
            degrees[second].terms.push_back({y});
        }
        degrees[first].terms.push_back({first, 1 - k});
    }
    program.rows.insert(program.rows.end(), degrees.begin(), degrees.end());
    return program;
}

LinearProgram shierProgram(const Problem& problem, int k) {
    LinearProgram program = siteChoiceProgram(problem, k);
    const std::vector<int> sites = allowedSites(problem);
    for (int first = 0; first < std::ssize(sites); ++first) {
        for (int second = first + 1; second < std::ssize(sites); ++second) {
            const Amount benefit = problem.linkBenefit(sites[first], sites[second]);
            if (benefit == 0) continue;
            const int y = program.add({sites[first], sites[second], static_cast<double>(benefit)});
            if (benefit > 0) {
                program.rows.push_back({{{y}, {first, -1}}});
                program.rows.push_back({{{y}, {second, -1}}});
            } else {
                program.rows.push_back({{{first}, {second}, {y, -1}}, false, 1});
            }
        }
    }
    return program;
}

}  // namespace waypost
