#pragma once

#include <waypost/problem.h>

#include <limits>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace waypost {

/// A rule in the problem's terms: sites by number.
struct SiteRule {
    static constexpr int noLimit = std::numeric_limits<int>::max();

    /// From `least` to `most` of these sites are equipped.
    struct Group {
        std::string text;        ///< Of a quota's column.
        std::vector<int> sites;  ///< In rising order.
        int least = 0;
        int most = noLimit;
    };

    int number = 0;  ///< In Assumptions::rules.
    Rule rule;
    std::string description;

    std::vector<Group> groups;              ///< Of a quota or an at-most-one.
    std::vector<std::vector<int>> tooNear;  ///< Of a spacing: for each site, those that it rules out, rising.
    std::vector<int> together;

    /// False for the group of a quota for each text when all its sites are excluded.
    [[nodiscard]] bool binds(const Group& group, const Problem& problem) const;

    [[nodiscard]] bool isMetBy(std::span<const char> equipped, const Problem& problem) const;
};

/// Why a rule cannot be applied to this study, and what to change: a bad range, or a column, a text, a site
/// or distances that the study lacks.
[[nodiscard]] std::optional<std::string> faultOf(const Rule& rule, const Study& study,
                                                 const Assumptions& assumptions);

/// The rule as a sentence without its full stop: "At least 1 site in each State".
[[nodiscard]] std::string describe(const Rule& rule, const Study& study);

/// Rule `number` of the assumptions. Throws InputError with its fault, and Stopped.
[[nodiscard]] SiteRule applyRule(const Study& study, const Assumptions& assumptions, int number,
                                 const std::stop_token& stop = {});

}  // namespace waypost
