#include "planning/allowed.h"

namespace waypost {

Breaches breachesOf(const Problem& problem, const Question& question, const Network& network) {
    Breaches breaches;
    std::vector<char> equipped(problem.siteCount());
    for (const int site : network.sites) equipped[site] = 1;
    for (int site = 0; site < problem.siteCount(); ++site) {
        if (problem.site(site).status == (equipped[site] ? Status::Excluded : Status::Required)) {
            breaches.sites.push_back(site);
        }
    }
    if (problem.hasRules()) breaches.rules = problem.brokenRules(network.sites);
    if (!fitsQuestion(problem, question, network.size(), network.cost)) {
        breaches.wrongSize = question.kind == Question::Kind::Size;
        if (!breaches.wrongSize) breaches.overBudget = problem.costValue(network.cost) - question.value;
    }
    return breaches;
}

bool fitsQuestion(const Problem& problem, const Question& question, int size, Amount cost) {
    if (question.kind == Question::Kind::Size) return size == question.value;
    return question.kind != Question::Kind::Budget || problem.costValue(cost) <= question.value;
}

}  // namespace waypost
