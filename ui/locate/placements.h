#pragma once

#include "geo/places/locate.h"

#include <QAbstractTableModel>

#include <map>

namespace waypost::ui {

/// Where a site is to stand.
struct SitePlacement {
    int site = 0;
    std::optional<Position> position;  ///< Empty takes away one that was found earlier.
    bool byHand = false;               ///< The planner put it there on the map, so it counts as given.
};

void applyPlacements(Study& study, const std::vector<SitePlacement>& placements);

/// What locating says of each site, and what the planner has made of that. A row is a site.
class PlacementModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { SiteColumn, StateColumn, PlaceColumn, ColumnCount };

    /// Those that need the planner come first.
    enum class State { Doubtful, Missing, LeftOut, Chosen, Moved, Found, FoundEarlier, Given };

    PlacementModel(std::shared_ptr<const Study> study, QObject* parent);

    /// The planner's own choices stay.
    void setLocations(std::vector<geo::SiteLocation> locations);

    /// None leaves the site without a position. Neither changes a position that was given.
    void choose(int site, const std::optional<geo::Match>& match);
    void move(int site, Position position);

    [[nodiscard]] const geo::SiteLocation& location(int site) const { return locations_.at(site); }
    [[nodiscard]] State stateOf(int site) const;
    [[nodiscard]] int countOf(State state) const;

    /// The place that was found or chosen.
    [[nodiscard]] std::optional<geo::Match> matchOf(int site) const;
    [[nodiscard]] std::optional<Position> positionOf(int site) const;

    /// For the sites whose position changes.
    [[nodiscard]] std::vector<SitePlacement> placements() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// Sorts the states as they are listed above.
    static constexpr int sortRole = Qt::UserRole;

private:
    struct Decision {
        State state = State::LeftOut;
        std::optional<geo::Match> match{};
        std::optional<Position> position{};
    };

    void decide(int site, Decision decision);
    [[nodiscard]] QString stateText(State state) const;
    [[nodiscard]] QString placeText(int site) const;

    std::shared_ptr<const Study> study_;
    std::vector<geo::SiteLocation> locations_;
    std::map<int, Decision> decisions_;
};

}  // namespace waypost::ui
