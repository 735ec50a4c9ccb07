#pragma once

#include <waypost/flows.h>

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace waypost {

/// The road distance or travel time from one site to another. Sites are numbered as in Study::sites.
struct Leg {
    int origin = 0;
    int destination = 0;
    double length = 0;

    bool operator==(const Leg&) const = default;
};

/// A sparse table of road distances or travel times. A leg of length zero is a leg; a missing one is unknown.
/// Copies share their rows.
class Distances {
public:
    Distances() = default;

    /// Of a repeated pair the shortest leg is kept. Throws InputError for a negative length or an unknown
    /// site.
    Distances(int siteCount, std::span<const Leg> legs, std::string unit = {});

    [[nodiscard]] int siteCount() const { return lengths_.siteCount(); }
    [[nodiscard]] std::size_t count() const { return lengths_.count(); }

    /// Such as "km" or "minutes"; empty when the table does not say.
    [[nodiscard]] const std::string& unit() const { return unit_; }
    void setUnit(std::string unit) { unit_ = std::move(unit); }

    /// The legs as they were given, by rising destination.
    [[nodiscard]] std::vector<Leg> from(int origin) const;

    /// A pair that is given in one direction only is as long both ways. A site is no distance from itself.
    [[nodiscard]] std::optional<double> between(int origin, int destination) const;

    /// As for Flows.
    void addSites(int count) { lengths_.addSites(count); }
    [[nodiscard]] Distances renumbered(std::span<const int> newIndex, int newSiteCount) const;

    bool operator==(const Distances&) const = default;

private:
    Flows lengths_;
    std::string unit_;
};

}  // namespace waypost
