#include "ui/document/site_references.h"

namespace waypost::ui {
namespace {

using NewIds = std::map<std::string, std::string>;

/// The sites that a rule lists, or null.
template <class AnyRule>
auto* listedSitesOf(AnyRule& rule) {
    auto* rivals = std::get_if<AtMostOne>(&rule.condition);
    auto* together = std::get_if<Together>(&rule.condition);
    return rivals ? &rivals->sites : together ? &together->sites : nullptr;
}

void renameIn(std::vector<std::string>& ids, const NewIds& newIds) {
    for (std::string& id : ids) {
        if (const auto renamed = newIds.find(id); renamed != newIds.end()) id = renamed->second;
    }
}

/// A site that takes the id of one that has gone keeps its own entry.
template <class Value>
void renameIn(std::map<std::string, Value>& byId, const NewIds& newIds) {
    std::map<std::string, Value> moved;
    for (const auto& [oldId, newId] : newIds) {
        if (const auto entry = byId.extract(oldId)) moved.emplace(newId, entry.mapped());
    }
    moved.merge(byId);
    byId = std::move(moved);
}

template <class Value>
void dropFrom(std::map<std::string, Value>& byId, const SiteReferences::IsGone& isGone,
              std::set<std::string>& dropped) {
    for (const auto& entry : byId) {
        if (isGone(entry.first)) dropped.insert(entry.first);
    }
    for (const std::string& id : dropped) byId.erase(id);
}

}  // namespace

SiteReferences::SiteReferences(const Study& study)
    : ownOrder_(study.ownOrder), ownNetwork_(study.ownNetwork) {
    for (const Scenario& scenario : study.scenarios) {
        scenarios_.push_back({scenario.assumptions.statuses, scenario.assumptions.rules, {}});
        if (scenario.schedule) scenarios_.back().pins = scenario.schedule->pins;
    }
}

void SiteReferences::renameSites(const NewIds& newIds) {
    for (OfScenario& scenario : scenarios_) {
        renameIn(scenario.statuses, newIds);
        renameIn(scenario.pins, newIds);
        for (Rule& rule : scenario.rules) {
            if (auto* ids = listedSitesOf(rule)) renameIn(*ids, newIds);
        }
    }
    renameIn(ownOrder_, newIds);
    renameIn(ownNetwork_, newIds);
}

void SiteReferences::renameColumn(const std::string& column, const std::string& heading) {
    for (OfScenario& scenario : scenarios_) {
        for (Rule& rule : scenario.rules) {
            auto* quota = std::get_if<Quota>(&rule.condition);
            if (quota && quota->column == column) quota->column = heading;
        }
    }
}

std::set<std::string> SiteReferences::dropStatuses(const IsGone& isGone) {
    std::set<std::string> dropped;
    for (OfScenario& scenario : scenarios_) dropFrom(scenario.statuses, isGone, dropped);
    return dropped;
}

std::set<std::string> SiteReferences::dropPins(const IsGone& isGone) {
    std::set<std::string> dropped;
    for (OfScenario& scenario : scenarios_) dropFrom(scenario.pins, isGone, dropped);
    return dropped;
}

std::set<std::string> SiteReferences::dropOwnSites(const IsGone& isGone) {
    std::set<std::string> dropped;
    for (std::vector<std::string>* ids : {&ownOrder_, &ownNetwork_}) {
        for (const std::string& id : *ids) {
            if (isGone(id)) dropped.insert(id);
        }
        std::erase_if(*ids, isGone);
    }
    return dropped;
}

std::set<std::string> SiteReferences::idsInRulesAndPins() const {
    std::set<std::string> named;
    for (const OfScenario& scenario : scenarios_) {
        for (const auto& pin : scenario.pins) named.insert(pin.first);
        for (const Rule& rule : scenario.rules) {
            if (const auto* ids = listedSitesOf(rule)) named.insert(ids->begin(), ids->end());
        }
    }
    return named;
}

void SiteReferences::swapWith(Study& study) {
    for (std::size_t index = 0; index < scenarios_.size(); ++index) {
        Scenario& scenario = study.scenarios[index];
        std::swap(scenario.assumptions.statuses, scenarios_[index].statuses);
        std::swap(scenario.assumptions.rules, scenarios_[index].rules);
        if (scenario.schedule) std::swap(scenario.schedule->pins, scenarios_[index].pins);
    }
    std::swap(study.ownOrder, ownOrder_);
    std::swap(study.ownNetwork, ownNetwork_);
}

}  // namespace waypost::ui
