#include "planning/rule_parts.h"

#include "model/measures.h"
#include "planning/deadline.h"
#include "solve/analysis/objective_lead.h"

#include <algorithm>
#include <cmath>

namespace waypost {
namespace {

bool hasPrice(const Study& study, int rule) {
    const std::vector<Rule>& rules = study.scenario().assumptions.rules;
    if (rule == everyRule) return std::ranges::count(rules, true, &Rule::enabled) > 1;
    return rule < std::ssize(rules) && rules[rule].enabled;
}

AssumedMail findAssumedMail(const Results& results, const Control& control,
                            const Improved<AssumedMail>& /*improved*/) {
    AssumedMail mail{assumedFlows(*results.study, results.assumptions(), DeadlineStop(control).token())};
    mail.sent.resize(mail.flows.siteCount());
    for (int site = 0; site < mail.flows.siteCount(); ++site) {
        for (const Flow& flow : mail.flows.from(site)) {
            if (flow.destination != site) mail.sent[site] += flow.volume;
        }
    }
    return mail;
}

}  // namespace

PartOf<Answer> withoutRulePart(int rule) {
    return {{.key = "without rule " + std::to_string(rule),
             .activity = Planning::tr("Pricing the rules"),
             .basis = Basis::Plan,
             .applies = [rule](const Results& results) { return hasPrice(*results.study, rule); }},
            {.solve =
                 [rule](const Results& results, const Control& control, const auto&) {
                     const Problem& problem = *results.problem;
                     return solve(rule == everyRule ? problem.withoutRules() : problem.withoutRule(rule),
                                  results.question, control);
                 },
             .isSettled = [](const Answer& answer) { return isSettled(answer); }}};
}

int allRulesInForce(const Study& study) {
    const std::vector<Rule>& rules = study.scenario().assumptions.rules;
    if (std::ranges::count(rules, true, &Rule::enabled) != 1) return everyRule;
    return static_cast<int>(std::ranges::find(rules, true, &Rule::enabled) - rules.begin());
}

Parts rulePriceParts(const Study& study) {
    Parts parts;
    for (int rule = everyRule; rule < std::ssize(study.scenario().assumptions.rules); ++rule) {
        if (hasPrice(study, rule)) parts.push_back(withoutRulePart(rule));
    }
    return parts;
}

std::optional<RulePrice> priceOfRule(const Results& results, int rule) {
    const Shared<Answer> freed = withoutRulePart(rule).in(results);
    if (!freed || !results.answer) return {};
    const Answer& plan = *results.answer;

    // The plan is allowed without the rule too, so a search that falls short of it has only run out of time.
    const double lead =
        freed->found ? objectiveLead(*results.problem, results.question, freed->network, plan.network) : 0;
    RulePrice price{.gain = std::max(lead, 0.0), .without = lead > 0 ? freed->network : plan.network};
    price.proven = freed->proven && (plan.proven || lead <= 0);
    price.mostGain = freed->proven ? price.gain : std::max(price.gain, freed->bound - plan.objective);
    if (plan.objective >= 0) price.share = price.gain > 0 ? price.gain / (plan.objective + price.gain) : 0;
    return price;
}

std::vector<int> rulesInTheWay(const Results& results, int site) {
    if (!results.answer || !results.problem->hasRules()) return {};
    std::vector<int> sites = results.answer->network.sites;
    if (std::erase(sites, site) == 0) sites.push_back(site);
    return results.problem->brokenRules(sites);
}

std::vector<std::pair<int, int>> sizesWithoutAnswer(const Results& results) {
    std::vector<std::pair<int, int>> runs;
    if (!results.frontier || !results.problem->hasRules()) return runs;
    const Frontier& frontier = *results.frontier;
    for (int k = results.problem->smallestSize(), last = results.problem->largestSize(); k <= last; ++k) {
        if (frontier.has(k) || std::ranges::binary_search(frontier.undecidedSizes(), k)) continue;
        if (runs.empty() || runs.back().second != k - 1) runs.emplace_back(k, k);
        runs.back().second = k;
    }
    return runs;
}

std::optional<Question> nearestWithAnswer(const Results& results) {
    const Failure* refusal = results.refusal();
    if (!refusal || refusal->rules.empty()) return {};
    const Question& asked = results.question;
    std::vector<double> values;
    const auto note = [&](const auto& networks) {
        for (const auto& network : networks) {
            values.push_back(asked.kind == Question::Kind::Size ? network.k
                                                                : results.problem->costValue(network.cost));
        }
    };
    if (results.frontier) note(results.frontier->points());
    if (const Shared<Regimes>& regimes = results.regimesBy(results.axis()); regimes && regimes->found) {
        note(regimes->list);
    }
    if (values.empty()) return {};
    return Question{asked.kind, std::ranges::min(
                                    values, {}, [&](double value) { return std::abs(value - asked.value); })};
}

const PartOf<AssumedMail>& assumedMailPart() {
    static const PartOf<AssumedMail> part(
        {.key = "assumed mail", .seconds = 1, .endsSoon = [](const Results&) { return true; }},
        {.solve = findAssumedMail});
    return part;
}

}  // namespace waypost
