#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

// The side conditions that an allowed network meets. They name sites by id and columns by heading.
namespace waypost {

/// From `least` to `most` equipped sites have `text` in an attribute column. Without a text, that many for
/// each text in the column; blank cells, and texts that only excluded sites have, form no group.
struct Quota {
    std::string column;
    std::optional<std::string> text;
    std::optional<int> least;
    std::optional<int> most;

    bool operator==(const Quota&) const = default;
};

/// No two equipped sites are closer than `distance`, in the shorter of the two directions.
struct Spacing {
    double distance = 0;

    bool operator==(const Spacing&) const = default;
};

struct AtMostOne {
    std::vector<std::string> sites;

    bool operator==(const AtMostOne&) const = default;
};

/// All of these sites, or none.
struct Together {
    std::vector<std::string> sites;

    bool operator==(const Together&) const = default;
};

struct Rule {
    std::variant<Quota, Spacing, AtMostOne, Together> condition;
    bool enabled = true;  ///< A rule that is switched off is kept, and binds nothing.

    bool operator==(const Rule&) const = default;
};

}  // namespace waypost
