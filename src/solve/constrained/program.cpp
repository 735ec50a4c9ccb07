#include "solve/constrained/program.h"

#include "model/site_rules.h"
#include "solve/formula/excerpt.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace waypost::constrained {
namespace {

/// Discounted values are not whole numbers, so two that agree to this share count as equal.
constexpr double discountedTolerance = 1e-12;

Row groupRow(const std::vector<int>& sites, Amount sign, int limit) {
    Row row{{}, sign * limit, true};
    for (const int site : sites) row.terms.push_back({site, sign});
    return row;
}

/// Adds a set to disjoint ones, joining all that it meets.
void join(std::vector<std::vector<int>>& sets, std::vector<int> added) {
    std::erase_if(sets, [&](const std::vector<int>& set) {
        if (std::ranges::find_first_of(set, added) == set.end()) return false;
        std::vector<int> both;
        std::ranges::set_union(set, added, std::back_inserter(both));
        added = std::move(both);
        return true;
    });
    sets.push_back(std::move(added));
}

}  // namespace

Program::Program(const Problem& given) : problem(given), zones(std::make_shared<Zones>(given)) {
    requireAllLinks(problem);
    setStages({Stage{}});
    keepRules(ruleNumbers());
}

std::vector<int> Program::ruleNumbers() const {
    std::vector<int> numbers;
    for (const auto& rule : problem.siteRules()) numbers.push_back(rule->number);
    return numbers;
}

void Program::keepRules(std::span<const int> numbers) {
    rows.clear();
    together.clear();
    tooNear = nullptr;
    double widestSpacing = 0;
    for (const auto& rule : problem.siteRules()) {
        if (std::ranges::find(numbers, rule->number) == numbers.end()) continue;
        addRule(*rule);
        const auto* spacing = std::get_if<Spacing>(&rule->rule.condition);
        if (spacing && spacing->distance > widestSpacing) {
            widestSpacing = spacing->distance;
            tooNear = &rule->tooNear;
        }
    }
}

void Program::addRule(const SiteRule& rule) {
    for (const SiteRule::Group& group : rule.groups) {
        if (!rule.binds(group, problem)) continue;
        if (group.least > 0) rows.push_back(groupRow(group.sites, -1, group.least));
        if (group.most < std::ssize(group.sites)) rows.push_back(groupRow(group.sites, 1, group.most));
    }
    if (!rule.together.empty()) join(together, rule.together);
}

void Program::setStages(std::vector<Stage> chain, int ruled) {
    stages = std::move(chain);
    ruledStage = ruled;
    earliest.assign(siteCount(), 0);
    latest.assign(siteCount(), static_cast<std::uint8_t>(stageCount()));
    for (int site = 0; site < siteCount(); ++site) {
        if (problem.site(site).status == Status::Required) latest[site] = 0;
        if (problem.site(site).status == Status::Excluded) earliest[site] = latest[site];
    }
}

void Program::narrow(int site, int first, int last) {
    earliest[site] = std::max(earliest[site], static_cast<std::uint8_t>(first));
    latest[site] = std::min(latest[site], static_cast<std::uint8_t>(last));
}

void Program::settle(int stage, std::span<const int> sites) {
    const Openings given = openingsOf(sites);
    for (int site = 0; site < siteCount(); ++site) {
        narrow(site, given[site] == 0 ? 0 : stage + 1, given[site] == 0 ? stage : stageCount());
    }
}

void Program::demandDifference(std::span<const int> network, int count) {
    Row row{{}, std::ssize(network) - count};
    for (int site = 0; site < siteCount(); ++site) row.terms.push_back({site, -1});
    for (const int site : network) row.terms[site].coefficient = 1;
    rows.push_back(std::move(row));
}

double Program::granularity() const {
    const Rate price = objective.price;
    const double step =
        objective.countsBenefit() ? Rate{std::gcd(price.benefit, price.weight), price.weight}.value() : 1;
    return objective.fewestSites ? step / (siteCount() + 1) : step;
}

double Program::priceOf(Amount cost, int size) const {
    const double price =
        objective.countsBenefit() ? objective.price.value() : static_cast<double>(objective.price.benefit);
    return price * static_cast<double>(objective.byCost ? cost : size) +
           (objective.fewestSites ? granularity() * size : 0);
}

double Program::valueToBeat(double value) const {
    const bool whole = std::ranges::all_of(
        stages, [](const Stage& stage) { return stage.weight == std::floor(stage.weight); });
    return value + (whole || !objective.countsBenefit() ? granularity()
                                                        : discountedTolerance * (std::abs(value) + 1));
}

double Program::extreme(int sign) const {
    const auto part = [sign](Amount amount) { return amount * sign > 0 ? amount : 0; };
    Amount benefit = 0;
    for (int zone = 0; zone < zones->count(); ++zone) {
        if (zones->areSites && earliest[zone] == stageCount()) continue;
        benefit += part(zones->benefit[zone]);
        if (sign < 0 && !zones->links.hasNegativeLinks()) continue;
        const Problem::Partners partners = zones->links.partners(zone);
        for (int at = 0; at < partners.size() && partners.sites[at] < zone; ++at) {
            benefit += part(partners.benefits[at]);
        }
    }
    double value = 0;
    for (int site = 0; site < siteCount(); ++site) {
        if (earliest[site] == stageCount()) continue;
        benefit += part(problem.site(site).benefit);
        const double price = priceOf(costOf(site), 1);
        if (price * sign < 0) value -= price;
    }
    for (int stage = 0; stage < stageCount(); ++stage)
        value += weightOf(stage) * static_cast<double>(benefit);
    return value;
}

double Program::floor() const {
    return extreme(-1) * (1 + 1e-9);
}

double Program::ceiling() const {
    return extreme(1);
}

std::vector<int> Program::sitesOf(const Openings& openings, int stage) const {
    std::vector<int> sites;
    for (int site = 0; site < siteCount(); ++site) {
        if (openings[site] <= stage) sites.push_back(site);
    }
    return sites;
}

Openings Program::openingsOf(std::span<const int> sites) const {
    Openings openings(siteCount(), static_cast<std::uint8_t>(stageCount()));
    for (const int site : sites) openings[site] = 0;
    return openings;
}

bool Program::allows(const Openings& openings) const {
    for (int site = 0; site < siteCount(); ++site) {
        if (openings[site] < earliest[site] || openings[site] > latest[site]) return false;
        if (openings[site] > ruledStage) continue;
        if (std::ranges::any_of(rivalsOf(site), [&](int rival) { return openings[rival] <= ruledStage; })) {
            return false;
        }
    }
    for (int stage = 0; stage < stageCount(); ++stage) {
        Amount load = 0;
        for (const int site : sitesOf(openings, stage)) load += loadOf(site, stage);
        if (stages[stage].limit != Stage::Limit::None && load > stages[stage].capacity) return false;
        if (stages[stage].limit == Stage::Limit::Size && load < stages[stage].capacity) return false;
    }
    const auto isMet = [&](const Row& row) {
        Amount activity = 0;
        for (const Term& term : row.terms)
            activity += openings[term.index] <= ruledStage ? term.coefficient : 0;
        return activity <= row.most;
    };
    const auto opensAsOne = [&](const std::vector<int>& sites) {
        return std::ranges::all_of(sites,
                                   [&](int site) { return openings[site] == openings[sites.front()]; });
    };
    return std::ranges::all_of(rows, isMet) && std::ranges::all_of(together, opensAsOne);
}

Solution Program::evaluate(Openings openings) const {
    Solution solution{std::move(openings)};
    for (int stage = 0; stage < stageCount(); ++stage) {
        const Network network = problem.evaluate(sitesOf(solution.openings, stage));
        solution.benefits.push_back(network.benefit);
        solution.value += weightOf(stage) * static_cast<double>(network.benefit);
        solution.cost = network.cost;
        solution.size = network.size();
    }
    solution.value -= priceOf(solution.cost, solution.size);
    return solution;
}

bool Program::beats(const Solution& challenger, const Solution& holder) const {
    if (stageCount() > 1 && objective.countsBenefit()) {
        long double lead = 0;
        for (int stage = 0; stage < stageCount(); ++stage) {
            lead += static_cast<long double>(challenger.benefits[stage] - holder.benefits[stage]) *
                    stages[stage].weight;
        }
        return lead > 0;
    }
    const Wide lead = objective.price.surplus(
        challenger.benefits.back() - holder.benefits.back(),
        objective.byCost ? challenger.cost - holder.cost : challenger.size - holder.size);
    return lead > 0 || (lead == 0 && objective.fewestSites && challenger.size < holder.size);
}

}  // namespace waypost::constrained
