#pragma once

#include <waypost/flows.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

// What a planner keeps: tables and scenarios, as plain values. All text is UTF-8.
namespace waypost {

enum class Coordinates {
    None,
    Geographic,  ///< x is the longitude and y the latitude, in degrees. Distances are in km.
    Planar,      ///< Distances are in the unit of x and y.
};

struct Position {
    double x = 0;
    double y = 0;

    bool operator==(const Position&) const = default;
};

enum class Status { Candidate, Required, Excluded };

struct Site {
    std::string id;
    std::string name;
    std::optional<Position> position;
    std::optional<double> cost;
    double benefit = 0;            ///< Earned whenever the site is equipped.
    std::optional<double> volume;  ///< All the mail that it sends; flows can be estimated from this.
    Status status = Status::Candidate;

    /// The name, or the id when it has none.
    [[nodiscard]] const std::string& label() const { return name.empty() ? id : name; }

    bool operator==(const Site&) const = default;
};

/// How a volume becomes a benefit.
enum class Measure {
    Volume,   ///< The table as given.
    Service,  ///< Volume × distance.
    Profit,   ///< Demand × (rate − unit cost) × volume.
};

struct ProfitRates {
    double demand = 1;  ///< The share of the volume that uses the service.
    double rate = 1;
    double ratePerKm = 0;
    double unitCost = 0;
    double unitCostPerKm = 0;

    bool operator==(const ProfitRates&) const = default;
};

/// Where the flows come from: the table, or the sites' total volumes.
enum class Estimate {
    None,
    Proportional,  ///< v(i)·v(j) / V, local mail included.
    NonLocal,      ///< v(i)·v(j) / (V − v(i)).
    Gravity,       ///< Falls with distance, and is balanced so that each site sends and receives its total.
};

struct Question {
    enum class Kind {
        Penalty,  ///< Maximise V − value·k.
        Size,     ///< Maximise V with exactly `value` sites.
        Budget,   ///< Maximise V at a cost of at most `value`.
        Margin,   ///< Maximise value·V − cost.
    };

    Kind kind = Kind::Penalty;
    double value = 0;

    bool operator==(const Question&) const = default;
};

/// Everything besides the tables that decides what a network is worth, and which networks are allowed.
struct Assumptions {
    Measure measure = Measure::Volume;
    ProfitRates profit;
    bool countLocalVolume = false;
    bool serveLossMakingLinks = true;
    Estimate estimate = Estimate::None;
    double distanceDecay = 1;                ///< The power of distance in the gravity estimate.
    std::map<std::string, Status> statuses;  ///< By site id; these override the site table.

    [[nodiscard]] Status statusOf(const Site& site) const;

    bool operator==(const Assumptions&) const = default;
};

struct Scenario {
    std::string name;
    Assumptions assumptions;
    std::optional<Question> question;  ///< Empty until the planner has asked one.

    bool operator==(const Scenario&) const = default;
};

/// Where a table came from.
struct Source {
    std::string name;  ///< Usually a file's name.
    std::string note;  ///< Sheet and columns, or credit.

    bool operator==(const Source&) const = default;
};

struct Study {
    std::string title;
    Coordinates coordinates = Coordinates::None;
    std::vector<Site> sites;                                    ///< Ids are unique and not empty.
    Flows flows;                                                ///< Has as many sites as `sites`.
    std::vector<Scenario> scenarios{Scenario{"Base", {}, {}}};  ///< Never empty.
    int currentScenario = 0;
    std::vector<Source> sources;
    std::vector<std::string> warnings;  ///< From importing the tables.

    [[nodiscard]] const Scenario& scenario() const { return scenarios.at(currentScenario); }
    [[nodiscard]] Scenario& scenario() { return scenarios.at(currentScenario); }

    /// The index of the site with exactly this id.
    [[nodiscard]] std::optional<int> findSite(const std::string& id) const;

    bool operator==(const Study&) const = default;
};

}  // namespace waypost
