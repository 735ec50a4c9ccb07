#include "model/site_rules.h"

#include "model/attributes.h"
#include "model/message.h"
#include "model/nearness.h"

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
    return listed({names.begin(), names.begin() + static_cast<std::ptrdiff_t>(named)}, names.size());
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
    if (!quota.least && !quota.most)
        return Message::tr("A quota needs a least or a greatest number of sites.");
    if (quota.least.value_or(0) < 0 || quota.most.value_or(0) < 0)
        return Message::tr("A quota cannot be negative.");
    if (quota.least.value_or(0) > quota.most.value_or(SiteRule::noLimit)) {
        return Message::tr("A quota cannot run from %1 down to %2. Give the smaller number first.")
            .arg(std::to_string(*quota.least), std::to_string(*quota.most));
    }
    const auto groups = sitesByText(study, quota.column);
    if (groups.empty() && std::ranges::count(study.attributeColumns, quota.column) == 0) {
        return paragraph(
            {Message::tr("The site table has no column \"%1\" for a quota.").arg(quota.column),
             study.attributeColumns.empty()
                 ? Message::tr("Add one, such as each site's region.")
                 : Message::tr("It has %1.", "the table's columns").arg(listOf(study.attributeColumns))});
    }
    if (!quota.text || groups.contains(*quota.text)) return std::nullopt;
    std::vector<std::string> texts;
    texts.reserve(groups.size());
    for (const auto& group : groups) texts.push_back(group.first);
    return paragraph({Message::tr("No site has \"%1\" in the column \"%2\".").arg(*quota.text, quota.column),
                      texts.empty() ? Message::tr("The column is blank.")
                                    : Message::tr("It holds %1.", "the column's texts").arg(listOf(texts))});
}

Fault spacingFault(const Spacing& spacing, const Study& study, const Assumptions& assumptions) {
    if (!std::isfinite(spacing.distance) || spacing.distance < 0) {
        return Message::tr("The spacing must be a number from zero up.");
    }
    std::vector<int> available;
    for (int site = 0; site < std::ssize(study.sites); ++site) {
        if (assumptions.statusOf(study.sites[site]) != Status::Excluded) available.push_back(site);
    }
    return lackOfDistances(study, available, Message::tr("Spacing", "what needs distances"));
}

Fault siteListFault(const std::vector<std::string>& ids, const Study& study) {
    for (const std::string& id : ids) {
        if (!study.findSite(id))
            return Message::tr("A rule names the site \"%1\", which the study does not have.").arg(id);
    }
    if (std::set(ids.begin(), ids.end()).size() < 2)
        return Message::tr("This rule needs at least two different sites.");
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

std::string describeQuota(const Quota& quota) {
    const int least = quota.least.value_or(0);
    const int most = quota.most.value_or(0);
    if (quota.text) {
        const Message words = !quota.most ? Message::tr("At least %n site(s) where %1 is %2", nullptr, least)
                              : !quota.least ? Message::tr("At most %n site(s) where %1 is %2", nullptr, most)
                              : least == most
                                  ? Message::tr("Exactly %n site(s) where %1 is %2", nullptr, most)
                                  : Message::tr("From %3 to %n site(s) where %1 is %2", nullptr, most);
        return words.arg(quota.column, *quota.text, std::to_string(least));
    }
    const Message words = !quota.most     ? Message::tr("At least %n site(s) in each %1", nullptr, least)
                          : !quota.least  ? Message::tr("At most %n site(s) in each %1", nullptr, most)
                          : least == most ? Message::tr("Exactly %n site(s) in each %1", nullptr, most)
                                          : Message::tr("From %2 to %n site(s) in each %1", nullptr, most);
    return words.arg(quota.column, std::to_string(least));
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
    if (const auto* quota = std::get_if<Quota>(&rule.condition)) return describeQuota(*quota);
    if (const auto* spacing = std::get_if<Spacing>(&rule.condition)) {
        const std::string unit = distanceUnit(study);
        return Message::tr("No two sites closer than %1")
            .arg(ungroupedNumber(spacing->distance) + (unit.empty() ? "" : " " + unit));
    }
    if (const auto* rivals = std::get_if<AtMostOne>(&rule.condition)) {
        return Message::tr("At most one of %1").arg(labelsOf(rivals->sites, study));
    }
    return Message::tr("All or none of %1").arg(labelsOf(std::get<Together>(rule.condition).sites, study));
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
