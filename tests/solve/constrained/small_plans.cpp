#include "tests/solve/constrained/small_plans.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <random>

namespace waypost::test {
namespace {

double apart(const Site& a, const Site& b) {
    return std::hypot(a.position->x - b.position->x, a.position->y - b.position->y);
}

bool has(unsigned sites, std::size_t site) {
    return (sites >> site & 1U) != 0;
}

int countAmong(unsigned sites, const std::vector<std::string>& ids) {
    return static_cast<int>(
        std::ranges::count_if(ids, [&](const std::string& id) { return has(sites, std::stoi(id)); }));
}

bool meetsQuota(const Study& study, unsigned sites, const Quota& quota) {
    std::map<std::string, int> counts;
    for (std::size_t index = 0; index < study.sites.size(); ++index) {
        const Site& site = study.sites[index];
        if (site.attributes.empty()) continue;
        const std::string& text = site.attributes.at("area");
        if (quota.text ? text == *quota.text : site.status != Status::Excluded)
            counts[text] += has(sites, index);
    }
    return std::ranges::all_of(counts, [&](const auto& group) {
        return group.second >= quota.least.value_or(0) && group.second <= quota.most.value_or(99);
    });
}

bool meets(const Study& study, unsigned sites, const Rule& rule) {
    if (const auto* quota = std::get_if<Quota>(&rule.condition)) return meetsQuota(study, sites, *quota);
    if (const auto* rivals = std::get_if<AtMostOne>(&rule.condition))
        return countAmong(sites, rivals->sites) <= 1;
    if (const auto* party = std::get_if<Together>(&rule.condition)) {
        return countAmong(sites, party->sites) % party->sites.size() == 0;
    }
    for (std::size_t a = 0; a < study.sites.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            const bool near =
                apart(study.sites[a], study.sites[b]) < std::get<Spacing>(rule.condition).distance;
            if (near && has(sites, a) && has(sites, b)) return false;
        }
    }
    return true;
}

}  // namespace

Study smallPlan(unsigned seed, PlanShape shape) {
    std::mt19937 random(seed);
    const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
    const int count = shape.leastSites + upTo(shape.mostSites - shape.leastSites);
    const int range = std::array{1, 6, 500}.at(upTo(2));
    const int least = seed % 3 == 0 ? -range : 0;

    Study study{.coordinates = Coordinates::Planar, .attributeColumns = {"area"}};
    std::vector<Flow> flows;
    for (int index = 0; index < count; ++index) {
        Site& site = study.sites.emplace_back(
            Site{.id = std::to_string(index), .position = Position{1.0 * upTo(14), 1.0 * upTo(14)}});
        site.cost = upTo(2 * range);
        site.benefit = upTo(3) == 0 ? least + upTo(range - least) : 0;
        if (index > 0 && upTo(5) == 0) site.status = upTo(1) == 0 ? Status::Required : Status::Excluded;
        if (const int area = index == 0 ? 0 : upTo(3); area < 3)
            site.attributes["area"] = std::string(1, "ABC"[area]);
        for (int other = 0; other <= index; ++other) {
            if (upTo(3) > 0) flows.push_back({index, other, 1.0 * (least + upTo(2 * range - least))});
        }
    }
    study.flows = Flows(count, flows);

    Assumptions& assumptions = study.scenario().assumptions;
    assumptions.countLocalVolume = upTo(2) == 0;
    if (shape.reach) assumptions.reach = 2 + upTo(5);
    if (shape.reach && upTo(2) == 0) assumptions.minDistance = 2 + upTo(5);
    const auto some = [&](int wanted) {
        const int first = upTo(count - 1);
        std::vector<std::string> ids;
        ids.reserve(wanted);
        for (int at = 0; at < wanted; ++at) ids.push_back(std::to_string((first + at) % count));
        return ids;
    };
    for (int left = shape.rules ? 1 + upTo(2) : 0; left > 0; --left) {
        const std::vector<Rule> choices{{Quota{"area", {}, 1, {}}},
                                        {Quota{"area", {}, {}, 1 + upTo(2)}},
                                        {Quota{"area", "A", upTo(2), 2}},
                                        {Spacing{1.0 + upTo(5)}},
                                        {AtMostOne{some(3)}},
                                        {Together{some(2 + upTo(1))}}};
        assumptions.rules.push_back(choices[upTo(5)]);
    }
    return study;
}

std::vector<Judged> judgeAll(const Study& study) {
    const Assumptions& assumptions = study.scenario().assumptions;
    const std::size_t count = study.sites.size();
    std::vector<unsigned> reaches(count);
    for (std::size_t site = 0; site < count; ++site) {
        for (std::size_t town = 0; town < count; ++town) {
            const bool near =
                assumptions.reach && apart(study.sites[site], study.sites[town]) <= *assumptions.reach;
            if (near || town == site) reaches[site] |= 1U << town;
        }
    }
    std::vector<Judged> all;
    for (unsigned sites = 0; sites < 1U << count; ++sites) {
        Judged& network = all.emplace_back(Judged{sites, std::popcount(sites), 0, 0, true});
        unsigned served = 0;
        for (std::size_t index = 0; index < count; ++index) {
            const Site& site = study.sites[index];
            network.allowedEarly &= site.status != (has(sites, index) ? Status::Excluded : Status::Required);
            if (!has(sites, index)) continue;
            served |= reaches[index];
            network.benefit += site.benefit;
            network.cost += *site.cost;
        }
        bool meetsAll = true;
        for (const Rule& rule : assumptions.rules) {
            (std::holds_alternative<Together>(rule.condition) ? network.allowedEarly : meetsAll) &=
                meets(study, sites, rule);
        }
        network.allowed = network.allowedEarly && meetsAll;
        for (std::size_t origin = 0; origin < count && network.allowedEarly; ++origin) {
            if (!has(served, origin)) continue;
            for (const Flow& flow : study.flows.from(static_cast<int>(origin))) {
                const bool counts =
                    (flow.origin != flow.destination || assumptions.countLocalVolume) &&
                    apart(study.sites[origin], study.sites[flow.destination]) >= assumptions.minDistance;
                if (counts && has(served, flow.destination)) network.benefit += flow.volume;
            }
        }
    }
    return all;
}

unsigned bitsOf(const std::vector<int>& sites) {
    unsigned bits = 0;
    for (const int site : sites) bits |= 1U << site;
    return bits;
}

}  // namespace waypost::test
