#include "planning/allowed.h"

#include "model/site_lists.h"

namespace waypost {

Breaches breachesOf(const Problem& problem, const Question& question, const Network& network) {
    Breaches breaches;
    if (problem.largestSize() - problem.smallestSize() < problem.siteCount()) {
        const std::vector<char> equipped = marksOf(network.sites, problem.siteCount());
        for (int site = 0; site < problem.siteCount(); ++site) {
            if (problem.site(site).status == (equipped[site] ? Status::Excluded : Status::Required)) {
                breaches.sites.push_back(site);
            }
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
