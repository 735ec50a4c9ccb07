#pragma once

#include <waypost/distances.h>
#include <waypost/flows.h>
#include <waypost/rules.h>

#include <cstdint>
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

    /// The site table's other columns, as text by heading. Blank cells are left out.
    std::map<std::string, std::string> attributes{};

    bool located = false;  ///< The position was found from a name or a code, not given.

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

    std::vector<Rule> rules{};

    /// An equipped site also serves every site within this distance of it, and a link earns its benefit once
    /// both its ends are reached.
    std::optional<double> reach{};

    double minDistance = 0;  ///< Mail that travels less far than this earns nothing.

    [[nodiscard]] Status statusOf(const Site& site) const;

    bool operator==(const Assumptions&) const = default;
};

/// What each period of a roll-out may have, and how the periods' benefits add up to its value:
/// the sum over t of ((1 + growth) / (1 + discount))^t · V(network of period t).
struct RolloutTerms {
    static constexpr int mostPeriods = 50;

    enum class Kind {
        Sizes,    ///< Each period's exact size. Falling sizes plan closures.
        Budgets,  ///< Each period's new money; what is unspent carries over.
    };

    Kind kind = Kind::Sizes;
    std::vector<double> amounts;  ///< One for each period.
    double discount = 0;
    double growth = 0;
    std::optional<int> horizon;  ///< The last network earns until this many periods have passed.

    bool operator==(const RolloutTerms&) const = default;
};

/// When a site may open or, in a plan of closures, close. Periods count from zero.
struct Timing {
    std::optional<int> notBefore;
    std::optional<int> by;

    bool operator==(const Timing&) const = default;
};

/// The roll-out that a planner asks for.
struct Schedule {
    RolloutTerms terms;
    std::vector<std::string> labels;     ///< One for each period, such as "2027".
    std::map<std::string, Timing> pins;  ///< By site id.
    bool endsInPlan = false;             ///< The last network is the answer to the scenario's question.

    bool operator==(const Schedule&) const = default;
};

struct Scenario {
    std::string name;
    Assumptions assumptions;
    std::optional<Question> question;  ///< Empty until the planner has asked one.
    std::optional<Schedule> schedule{};

    bool operator==(const Scenario&) const = default;
};

/// Where a table came from.
struct Source {
    std::string name;  ///< Usually a file's name.
    std::string note;  ///< Sheet and columns, or credit.

    bool operator==(const Source&) const = default;
};

/// A robustness draw multiplies the estimates by log-normal factors of mean 1. A spread is their standard
/// deviation, so 0.2 means "typically 20% off".
struct RobustnessSettings {
    static constexpr double largestSpread = 2;

    int draws = 200;
    std::uint32_t seed = 1;
    double siteSpread = 0.2;  ///< Each site's volume; a link follows both of its ends.
    double linkSpread = 0.1;  ///< Each link on its own.
    double costSpread = 0.1;
    double secondsPerDraw = 1;  ///< A draw that takes longer uses the best network found.

    bool operator==(const RobustnessSettings&) const = default;
};

/// Something of the planner's own that the map draws. The study holds where it is, not its contents.
struct MapLayer {
    enum class Kind {
        Shapes,      ///< Boundaries or roads from a GIS file.
        Backdrop,    ///< An MBTiles or GeoTIFF file.
        TileServer,  ///< An address with {z}, {x} and {y}.
    };

    Kind kind = Kind::Shapes;
    std::string name;
    std::string source;  ///< A path, or the server's address.
    std::string part;    ///< Which of the file's layers; empty for its first.
    std::string attribution;
    bool visible = true;

    bool operator==(const MapLayer&) const = default;
};

/// What the tables' numbers are counted in. Anything may be left unstated.
///
/// Money is compared by the year. So once the volumes have a period, every benefit is a year's under the
/// profit measure, and under any measure when the study says how its site costs fall due. Penalties and
/// margins go with the benefits. Costs and budgets stay as they are given.
struct Units {
    enum class Period { Unstated, Day, Week, Month, Year };
    enum class SiteCosts { Unstated, Yearly, OneOff };

    std::string volume;                ///< Such as "items".
    Period period = Period::Unstated;  ///< Of the volumes, and of the sites' own benefits.
    double daysInYear = 365;           ///< Fewer when the volumes are a working day's.
    std::string currency;
    SiteCosts siteCosts = SiteCosts::Unstated;
    double writeOffYears = 10;  ///< A one-off cost is spread over so many, to be set against a year's profit.

    bool operator==(const Units&) const = default;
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

    std::vector<std::string> attributeColumns{};  ///< The headings of Site::attributes, in the table's order.

    /// Replaces the distances between positions. Has as many sites as `sites`.
    std::optional<Distances> distances{};

    /// A build order and a network of the planner's own making, by site id, to compare with the best.
    std::vector<std::string> ownOrder{};
    std::vector<std::string> ownNetwork{};

    RobustnessSettings robustness{};
    std::vector<MapLayer> layers{};  ///< The lowest first.
    Units units{};

    [[nodiscard]] const Scenario& scenario() const { return scenarios.at(currentScenario); }
    [[nodiscard]] Scenario& scenario() { return scenarios.at(currentScenario); }

    /// The index of the site with exactly this id.
    [[nodiscard]] std::optional<int> findSite(const std::string& id) const;

    bool operator==(const Study&) const = default;
};

}  // namespace waypost
