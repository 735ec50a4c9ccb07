#pragma once

#include <waypost/study.h>

#include <functional>
#include <set>

namespace waypost::ui {

/// A copy of all that names sites by id or columns by heading: each scenario's statuses, rules and pins, and
/// the planner's own order and network. An edit of the site table amends the copy, and swaps it with the
/// study's.
class SiteReferences {
public:
    using IsGone = std::function<bool(const std::string& id)>;

    explicit SiteReferences(const Study& study);

    void renameSites(const std::map<std::string, std::string>& newIds);
    void renameColumn(const std::string& column, const std::string& heading);

    /// Each returns the ids that it dropped.
    std::set<std::string> dropStatuses(const IsGone& isGone);
    std::set<std::string> dropPins(const IsGone& isGone);
    std::set<std::string> dropOwnSites(const IsGone& isGone);

    [[nodiscard]] std::set<std::string> idsInRulesAndPins() const;

    void swapWith(Study& study);

private:
    struct OfScenario {
        std::map<std::string, Status> statuses;
        std::vector<Rule> rules;
        std::map<std::string, Timing> pins;
    };

    std::vector<OfScenario> scenarios_;
    std::vector<std::string> ownOrder_;
    std::vector<std::string> ownNetwork_;
};

}  // namespace waypost::ui
