#include "planning/tables/rules.h"

#include "model/attributes.h"
#include "model/site_rules.h"
#include "planning/rule_parts.h"
#include "solve/analysis/objective_lead.h"

#include <algorithm>

namespace waypost {
namespace {

/// The sites with one text in one column, and what the plan and the quotas make of them.
struct SiteGroup {
    std::string column;
    std::string text;  ///< Empty for the blank cells.
    std::vector<int> sites;
    int equipped = 0;
    int reached = 0;
    Amount cost = 0;
    std::optional<int> least{};
    std::optional<int> most{};

    [[nodiscard]] bool isAtLeast() const { return equipped == least; }
    [[nodiscard]] bool isAtMost() const { return equipped == most; }
};

std::vector<char> marksOf(const std::vector<int>& sites, int siteCount) {
    std::vector<char> marks(siteCount);
    for (const int site : sites) marks[site] = 1;
    return marks;
}

/// By text, the blank cells last, each with the tightest limits that any quota sets.
std::vector<SiteGroup> groupsIn(const Study& study, const Problem& problem, const std::string& column) {
    std::vector<SiteGroup> groups;
    std::vector<char> hasText(study.sites.size());
    for (auto& [text, sites] : sitesByText(study, column)) {
        for (const int site : sites) hasText[site] = 1;
        groups.push_back({column, text, std::move(sites)});
    }
    for (const Shared<SiteRule>& rule : problem.siteRules()) {
        const auto* quota = std::get_if<Quota>(&rule->rule.condition);
        if (!quota || quota->column != column) continue;
        for (const SiteRule::Group& counted : rule->groups) {
            if (!rule->binds(counted, problem)) continue;
            SiteGroup& group = *std::ranges::lower_bound(groups, counted.text, {}, &SiteGroup::text);
            if (counted.least > group.least.value_or(0)) group.least = counted.least;
            if (counted.most < group.most.value_or(SiteRule::noLimit)) group.most = counted.most;
        }
    }
    SiteGroup blank{column};
    for (int site = 0; site < std::ssize(hasText); ++site) {
        if (!hasText[site]) blank.sites.push_back(site);
    }
    if (!blank.sites.empty()) groups.push_back(std::move(blank));
    return groups;
}

std::optional<double> shareServed(const SiteGroup& group, const AssumedMail& mail,
                                  const std::vector<char>& isReached) {
    double sent = 0;
    double served = 0;
    for (const int site : group.sites) {
        sent += mail.sent[site];
        if (!isReached[site]) continue;
        double own = 0;  // Summed as `sent` was, so that all of it is exactly 100%.
        for (const Flow& flow : mail.flows.from(site)) {
            if (flow.destination != site && isReached[flow.destination]) own += flow.volume;
        }
        served += own;
    }
    return sent > 0 ? std::optional(served / sent) : std::nullopt;
}

void addQuotaColumns(PlanTable& table, const Shared<std::vector<SiteGroup>>& groups) {
    using enum PlanTable::Kind;
    const auto limit = [groups](std::optional<int> SiteGroup::*end) {
        return [groups, end](int row) { return io::numberCell((*groups)[row].*end); };
    };
    const auto binding = [groups](int row) {
        const SiteGroup& group = (*groups)[row];
        if (group.isAtLeast()) return io::textCell(group.isAtMost() ? "both" : "least");
        return io::textCell(group.isAtMost() ? "most" : "");
    };
    const auto bindingWords = [groups](int row) {
        const SiteGroup& group = (*groups)[row];
        if (group.isAtLeast()) return group.isAtMost() ? Planning::tr("Exact") : Planning::tr("Minimum");
        return group.isAtMost() ? Planning::tr("Maximum") : QString();
    };
    table.columns.insert(
        table.columns.end(),
        {{"least", Planning::tr("At least"), Count, limit(&SiteGroup::least)},
         {"most", Planning::tr("At most"), Count, limit(&SiteGroup::most)},
         {"binding", Planning::tr("Binding"), Text, binding,
          Planning::tr("The plan has just the minimum or the maximum that a quota allows here"),
          bindingWords}});
}

}  // namespace

std::optional<PlanTable> ruleTable(const Results& results) {
    using enum PlanTable::Kind;
    const auto count = static_cast<int>(results.assumptions().rules.size());
    if (count == 0) return {};
    const auto prices = std::make_shared<std::vector<std::optional<RulePrice>>>();
    for (int rule = 0; rule < count; ++rule) prices->push_back(priceOfRule(results, rule));
    const auto priced = [prices](auto cell) {
        return [prices, cell](int row) {
            const std::optional<RulePrice>& price = (*prices)[row];
            return price ? io::Datum(cell(*price)) : io::Datum();
        };
    };
    const Shared<Study>& study = results.study;
    const auto at = [study](int row) -> const Rule& { return study->scenario().assumptions.rules[row]; };
    const Network plan = results.answer.value_or(Answer{}).network;
    return PlanTable{
        Planning::tr("Rules"),
        study,
        count,
        {{"number", Planning::tr("Number"), Count, [](int row) { return io::countCell(row + 1); }},
         {"rule", Planning::tr("Rule"), Text, [at, study](int row) { return describe(at(row), *study); }},
         {"enabled", Planning::tr("On"), Text, [at](int row) { return at(row).enabled; }},
         {"price", Planning::tr("Price"), objectiveKind(results.question),
          priced([](const RulePrice& price) { return price.gain; }),
          Planning::tr("What the question's objective gains when this rule alone is dropped")},
         {"price_share", Planning::tr("As a share"), Share,
          priced([](const RulePrice& price) { return io::numberCell(price.share); }),
          Planning::tr("Of the objective without the rule")},
         {"price_bound", Planning::tr("At most"), objectiveKind(results.question),
          priced([](const RulePrice& price) { return io::numberCell(price.mostGain); })},
         {"proven", Planning::tr("Proven"), Text,
          priced([](const RulePrice& price) { return price.proven; })},
         {"added", Planning::tr("In without it"), Text,
          priced([plan](const RulePrice& price) { return io::SiteList{sitesOnlyIn(price.without, plan)}; })},
         {"removed", Planning::tr("Out without it"), Text,
          priced([plan](const RulePrice& price) { return io::SiteList{sitesOnlyIn(plan, price.without)}; })},
         {"fault", Planning::tr("Fault"), Text, [at, study](int row) {
              return io::textCell(faultOf(at(row), *study, study->scenario().assumptions).value_or(""));
          }}}};
}

std::vector<std::string> quotaColumns(const Study& study) {
    std::vector<std::string> columns;
    for (const Rule& rule : study.scenario().assumptions.rules) {
        const auto* quota = std::get_if<Quota>(&rule.condition);
        if (rule.enabled && quota && std::ranges::count(columns, quota->column) == 0) {
            columns.push_back(quota->column);
        }
    }
    return columns;
}

std::optional<PlanTable> groupTable(const Results& results, const std::vector<std::string>& columns) {
    using enum PlanTable::Kind;
    if (!results.answer || columns.empty()) return {};
    const Shared<Problem>& problem = results.problem;
    const std::vector<int>& plan = results.answer->network.sites;
    const std::vector<char> isEquipped = marksOf(plan, problem->siteCount());
    const auto isReached =
        std::make_shared<std::vector<char>>(marksOf(problem->reached(plan), problem->siteCount()));

    const auto groups = std::make_shared<std::vector<SiteGroup>>();
    for (const std::string& column : columns) {
        std::ranges::move(groupsIn(*results.study, *problem, column), std::back_inserter(*groups));
    }
    for (SiteGroup& group : *groups) {
        for (const int site : group.sites) {
            group.equipped += isEquipped[site] ? 1 : 0;
            group.reached += (*isReached)[site] ? 1 : 0;
            if (isEquipped[site]) group.cost += problem->site(site).cost.value_or(0);
        }
    }

    const auto at = [groups](int row) -> const SiteGroup& { return (*groups)[row]; };
    PlanTable table{
        Planning::tr("Groups"),
        results.study,
        static_cast<int>(groups->size()),
        {{"column", Planning::tr("Column"), Text, [at](int row) { return at(row).column; }},
         {"group",
          Planning::tr("Group"),
          Text,
          [at](int row) { return io::textCell(at(row).text); },
          {},
          [at](int row) { return at(row).text.empty() ? Planning::tr("(blank)") : QString(); }},
         {"k", Planning::tr("Sites"), Count, [at](int row) { return io::countCell(at(row).equipped); },
          Planning::tr("The group's sites that the plan equips")},
         {"of", Planning::tr("Of"), Count, [at](int row) { return io::countCell(at(row).sites.size()); },
          Planning::tr("All the group's sites")},
         {"cost", Planning::tr("Cost"), Cost,
          [at, problem](int row) { return problem->costValue(at(row).cost); }}}};
    if (const Shared<AssumedMail> mail = assumedMailPart().in(results)) {
        table.columns.push_back(
            {"mail_share", Planning::tr("Mail served"), Share,
             [at, mail, isReached](int row) {
                 return io::numberCell(shareServed(at(row), *mail, *isReached));
             },
             Planning::tr("Of the mail that the group's sites send to other sites, the share that the plan "
                          "serves")});
    }
    if (problem->hasReach()) {
        table.columns.push_back({"reached", Planning::tr("Reached"), Count,
                                 [at](int row) { return io::countCell(at(row).reached); },
                                 Planning::tr("The group's towns that are within reach")});
    }
    if (std::ranges::any_of(*groups, [](const SiteGroup& group) { return group.least || group.most; })) {
        addQuotaColumns(table, groups);
    }
    return table;
}

std::optional<PlanTable> alternativeTable(const Results& results, const AlternativeTerms& terms) {
    using enum PlanTable::Kind;
    const Shared<Alternatives> found = alternativesPart(terms).in(results);
    if (!found || !results.answer) return {};
    const Shared<Problem>& problem = results.problem;

    // The plan may have been proven since the list was made.
    const auto at = [found, plan = std::make_shared<Answer>(*results.answer)](int row) -> const Answer& {
        return row == 0 ? *plan : found->answers[row];
    };
    const auto loss = [at, problem, question = results.question](int row) {
        return objectiveLead(*problem, question, at(0).network, at(row).network);
    };
    PlanTable table{
        Planning::tr("Alternatives"),
        results.study,
        static_cast<int>(found->answers.size()),
        {{"rank", Planning::tr("Rank"), Count, [](int row) { return io::countCell(row + 1); }},
         {"k", Planning::tr("Sites"), Count, [at](int row) { return io::countCell(at(row).network.size()); }},
         {"benefit", Planning::tr("Benefit"), Benefit,
          [at, problem](int row) { return problem->benefitValue(at(row).network.benefit); }},
         {"cost", Planning::tr("Cost"), Cost,
          [at, problem](int row) { return problem->costValue(at(row).network.cost); }},
         {"objective", Planning::tr("Objective"), objectiveKind(results.question),
          [at](int row) { return at(row).objective; }},
         {"loss", Planning::tr("Gives up"), objectiveKind(results.question), loss,
          Planning::tr("Of the question's objective, against the plan")},
         {"loss_share", Planning::tr("As a share"), Share,
          [at, loss](int row) {
              return at(0).objective > 0 ? io::Datum(loss(row) / at(0).objective) : io::Datum();
          }},
         {"proven", Planning::tr("Proven"), Text, [at](int row) { return at(row).proven; },
          Planning::tr("No better network differs enough from those before it")},
         {"added", Planning::tr("Sites added"), Text,
          [at](int row) { return io::SiteList{sitesOnlyIn(at(row).network, at(0).network)}; }},
         {"removed", Planning::tr("Sites dropped"), Text,
          [at](int row) { return io::SiteList{sitesOnlyIn(at(0).network, at(row).network)}; }},
         {"bound", Planning::tr("Bound"), objectiveKind(results.question),
          [at](int row) { return io::numberCell(at(row).bound); }},
         {"sites", Planning::tr("Network"), Text,
          [at](int row) { return io::SiteList{at(row).network.sites}; }}}};
    table.markedRow = 0;
    return table;
}

}  // namespace waypost
