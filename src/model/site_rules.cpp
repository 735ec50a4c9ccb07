#include "model/site_rules.h"

#include "model/attributes.h"
#include "model/nearness.h"
#include "model/plain_number.h"

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace waypost {
namespace {

using Fault = std::optional<std::string>;

/// "A, B and C", or the first few and a count of the rest.
std::string listOf(const std::vector<std::string>& names) {
    constexpr std::size_t mostNamed = 6;
    const std::size_t named = names.size() > mostNamed ? mostNamed - 1 : names.size();
    std::string list;
    for (std::size_t at = 0; at < named; ++at) {
        list += (at == 0 ? "" : at + 1 == names.size() ? " and " : ", ") + names[at];
    }
    return named == names.size() ? list : list + " and " + std::to_string(names.size() - named) + " more";
}

std::string labelsOf(const std::vector<std::string>& ids, const Study& study) {
    std::vector<std::string> labels;
    for (const std::string& id : ids) {
        const auto site = study.findSite(id);
        labels.push_back(site ? study.sites[*site].label() : id);
    }
    return listOf(labels);
}

Fault quotaFault(const Quota& quota, const Study& study) {
    if (!quota.least && !quota.most) return "A quota needs a least or a greatest number of sites.";
    if (quota.least.value_or(0) < 0 || quota.most.value_or(0) < 0) return "A quota cannot be negative.";
    if (quota.least.value_or(0) > quota.most.value_or(SiteRule::noLimit)) {
        return "A quota cannot run from " + std::to_string(*quota.least) + " down to " +
               std::to_string(*quota.most) + ". Give the smaller number first.";
    }
    const auto groups = sitesByText(study, quota.column);
    if (groups.empty() && std::ranges::count(study.attributeColumns, quota.column) == 0) {
        return "The site table has no column \"" + quota.column + "\" for a quota. " +
               (study.attributeColumns.empty() ? "Add one, such as each site's region."
                                               : "It has " + listOf(study.attributeColumns) + ".");
    }
    if (!quota.text || groups.contains(*quota.text)) return std::nullopt;
    std::vector<std::string> texts;
    texts.reserve(groups.size());
    for (const auto& group : groups) texts.push_back(group.first);
    return "No site has \"" + *quota.text + "\" in the column \"" + quota.column + "\". " +
           (texts.empty() ? "The column is blank." : "It holds " + listOf(texts) + ".");
}

Fault spacingFault(const Spacing& spacing, const Study& study, const Assumptions& assumptions) {
    if (!std::isfinite(spacing.distance) || spacing.distance < 0) {
        return "The spacing must be a number from zero up.";
    }
    std::vector<int> available;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        if (assumptions.statusOf(study.sites[site]) != Status::Excluded) available.push_back(site);
    }
    return lackOfDistances(study, available, "Spacing");
}

Fault siteListFault(const std::vector<std::string>& ids, const Study& study) {
    for (const std::string& id : ids) {
        if (!study.findSite(id))
            return "A rule names the site \"" + id + "\", which the study does not have.";
    }
    if (std::set(ids.begin(), ids.end()).size() < 2) return "This rule needs at least two different sites.";
    return std::nullopt;
}

std::vector<int> numbersOf(const std::vector<std::string>& ids, const Study& study) {
    std::set<int> sites;
    for (const std::string& id : ids) sites.insert(study.findSite(id).value());
    return {sites.begin(), sites.end()};
}

std::vector<std::vector<int>> sitesTooNear(const Study& study, double spacing, const std::stop_token& stop) {
    const auto neighbours = neighboursWithin(study, spacing, stop);
    std::vector<std::vector<int>> tooNear(neighbours.size());
    for (int site = 0; site < std::ssize(neighbours); ++site) {
        for (const Neighbour& other : neighbours[site]) {
            if (other.distance >= spacing) continue;
            tooNear[site].push_back(other.site);
            tooNear[other.site].push_back(site);
        }
    }
    for (std::vector<int>& others : tooNear) {
        std::ranges::sort(others);
        others.erase(std::unique(others.begin(), others.end()), others.end());
    }
    return tooNear;
}

std::string rangeOf(const Quota& quota) {
    const auto sites = [](int count) { return std::to_string(count) + (count == 1 ? " site" : " sites"); };
    if (!quota.most) return "At least " + sites(quota.least.value_or(0));
    if (!quota.least) return "At most " + sites(*quota.most);
    if (quota.least == quota.most) return "Exactly " + sites(*quota.most);
    return "From " + std::to_string(*quota.least) + " to " + sites(*quota.most);
}

}  // namespace

bool SiteRule::binds(const Group& group, const Problem& problem) const {
    const auto* quota = std::get_if<Quota>(&rule.condition);
    return !quota || quota->text || std::ranges::any_of(group.sites, [&](int site) {
        return problem.site(site).status != Status::Excluded;
    });
}

bool SiteRule::isMetBy(std::span<const char> equipped, const Problem& problem) const {
    const auto countOf = [&](const std::vector<int>& sites) {
        return std::ranges::count_if(sites, [&](int site) { return equipped[site] != 0; });
    };
    for (const Group& group : groups) {
        const auto count = countOf(group.sites);
        if ((count < group.least || count > group.most) && binds(group, problem)) return false;
    }
    for (int site = 0; site < std::ssize(tooNear); ++site) {
        if (equipped[site] && countOf(tooNear[site]) > 0) return false;
    }
    return countOf(together) == 0 || countOf(together) == std::ssize(together);
}

Fault faultOf(const Rule& rule, const Study& study, const Assumptions& assumptions) {
    if (const auto* quota = std::get_if<Quota>(&rule.condition)) return quotaFault(*quota, study);
    if (const auto* spacing = std::get_if<Spacing>(&rule.condition)) {
        return spacingFault(*spacing, study, assumptions);
    }
    if (const auto* rivals = std::get_if<AtMostOne>(&rule.condition))
        return siteListFault(rivals->sites, study);
    return siteListFault(std::get<Together>(rule.condition).sites, study);
}

std::string describe(const Rule& rule, const Study& study) {
    if (const auto* quota = std::get_if<Quota>(&rule.condition)) {
        return rangeOf(*quota) + (quota->text ? " where " + quota->column + " is " + *quota->text
                                              : " in each " + quota->column);
    }
    if (const auto* spacing = std::get_if<Spacing>(&rule.condition)) {
        const std::string unit = distanceUnit(study);
        return "No two sites closer than " + plainNumber(spacing->distance) +
               (unit.empty() ? "" : " " + unit);
    }
    if (const auto* rivals = std::get_if<AtMostOne>(&rule.condition)) {
        return "At most one of " + labelsOf(rivals->sites, study);
    }
    return "All or none of " + labelsOf(std::get<Together>(rule.condition).sites, study);
}

SiteRule applyRule(const Study& study, const Assumptions& assumptions, int number,
                   const std::stop_token& stop) {
    const Rule& rule = assumptions.rules.at(number);
    if (const Fault fault = faultOf(rule, study, assumptions)) throw InputError(*fault);

    SiteRule applied{number, rule, describe(rule, study)};
    if (const auto* quota = std::get_if<Quota>(&rule.condition)) {
        for (auto& [text, sites] : sitesByText(study, quota->column)) {
            if (quota->text && text != *quota->text) continue;
            applied.groups.push_back(
                {text, std::move(sites), quota->least.value_or(0), quota->most.value_or(SiteRule::noLimit)});
        }
    } else if (const auto* spacing = std::get_if<Spacing>(&rule.condition)) {
        applied.tooNear = sitesTooNear(study, spacing->distance, stop);
    } else if (const auto* rivals = std::get_if<AtMostOne>(&rule.condition)) {
        applied.groups.push_back({{}, numbersOf(rivals->sites, study), 0, 1});
    } else {
        applied.together = numbersOf(std::get<Together>(rule.condition).sites, study);
    }
    return applied;
}

}  // namespace waypost
