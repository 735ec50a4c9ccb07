#include "solve/programs/linear_program.h"

#include "model/message.h"
#include "model/site_rules.h"

#include <waypost/error.h>
#include <waypost/solve.h>

namespace waypost {
namespace {

/// `variables` has each site's x, or -1 for an excluded site, which counts as zero.
void addRuleRows(LinearProgram& program, const Problem& problem, const SiteRule& rule,
                 const std::vector<int>& variables) {
    const auto sumOf = [&](const std::vector<int>& sites, int factor) {
        std::vector<LinearProgram::Term> terms;
        for (const int site : sites) {
            if (variables[site] >= 0) terms.push_back({variables[site], factor});
        }
        return terms;
    };
    const auto add = [&](std::vector<LinearProgram::Term> terms, bool isEquation, int limit) {
        if (!terms.empty()) program.rows.push_back({std::move(terms), isEquation, limit, rule.number});
    };
    for (const SiteRule::Group& group : rule.groups) {
        if (!rule.binds(group, problem)) continue;
        if (group.least > 0) add(sumOf(group.sites, -1), false, -group.least);
        if (group.most < std::ssize(group.sites)) add(sumOf(group.sites, 1), false, group.most);
    }
    for (int site = 0; site < std::ssize(rule.tooNear); ++site) {
        for (const int other : rule.tooNear[site]) {
            if (other > site && variables[site] >= 0 && variables[other] >= 0) {
                add(sumOf({site, other}, 1), false, 1);
            }
        }
    }
    for (std::size_t next = 1; next < rule.together.size(); ++next) {
        std::vector<LinearProgram::Term> difference = sumOf({rule.together[next - 1]}, 1);
        for (const LinearProgram::Term& term : sumOf({rule.together[next]}, -1)) difference.push_back(term);
        add(std::move(difference), true, 0);
    }
}

}  // namespace

std::vector<int> allowedSites(const Problem& problem) {
    std::vector<int> sites;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (problem.site(site).status != Status::Excluded) sites.push_back(site);
    }
    return sites;
}

bool checkForProgram(const Problem& problem, int k, const Control& control) {
    const Question question{Question::Kind::Size, static_cast<double>(k)};
    checkQuestion(problem, question);
    if (problem.hasReach()) {
        throw InputError(
            Message::tr("Witzgall's integer programs let a site serve only its own mail, so they cannot "
                        "hold a reach. Switch the reach off, or use the usual search."));
    }
    if (!problem.hasRules()) return true;

    std::stop_source enough;
    const std::stop_callback relay(control.stop, [&enough] { enough.request_stop(); });
    return solve(problem, question, {enough.get_token(), control.deadline, control.threads},
                 [&enough](const Answer&) { enough.request_stop(); })
        .found;
}

LinearProgram siteChoiceProgram(const Problem& problem, int k) {
    LinearProgram program{.rows = {{.isEquation = true, .limit = k}}};
    std::vector<int> variables(problem.siteCount(), -1);
    for (const int site : allowedSites(problem)) {
        const int x = program.add(
            {.site = site, .benefit = static_cast<double>(problem.site(site).benefit), .whole = true});
        variables[site] = x;
        program.rows[0].terms.push_back({x});
        if (problem.site(site).status == Status::Required) program.rows.push_back({{{x}}, true, 1});
    }
    for (const auto& rule : problem.siteRules()) addRuleRows(program, problem, *rule, variables);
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
