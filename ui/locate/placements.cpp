#include "ui/locate/placements.h"

#include "ui/common/icons.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"

namespace waypost::ui {

void applyPlacements(Study& study, const std::vector<SitePlacement>& placements) {
    for (const SitePlacement& placement : placements) {
        Site& site = study.sites.at(placement.site);
        site.position = placement.position;
        site.located = placement.position && !placement.byHand;
    }
    const bool hasPositions =
        std::ranges::any_of(study.sites, [](const Site& site) { return site.position.has_value(); });
    if (!placements.empty()) study.coordinates = hasPositions ? Coordinates::Geographic : Coordinates::None;
}

PlacementModel::PlacementModel(std::shared_ptr<const Study> study, QObject* parent)
    : QAbstractTableModel(parent), study_(std::move(study)) {}

void PlacementModel::setLocations(std::vector<geo::SiteLocation> locations) {
    beginResetModel();
    locations_ = std::move(locations);
    endResetModel();
}

void PlacementModel::choose(int site, const std::optional<geo::Match>& match) {
    decide(site, match ? Decision{State::Chosen, match, match->position} : Decision{});
}

void PlacementModel::move(int site, Position position) {
    decide(site, {State::Moved, {}, position});
}

void PlacementModel::decide(int site, Decision decision) {
    if (stateOf(site) == State::Given) return;
    decisions_[site] = std::move(decision);
    emit dataChanged(index(site, 0), index(site, ColumnCount - 1));
}

PlacementModel::State PlacementModel::stateOf(int site) const {
    if (const auto decided = decisions_.find(site); decided != decisions_.end()) return decided->second.state;
    if (const Site& known = study_->sites.at(site); known.position)
        return known.located ? State::FoundEarlier : State::Given;
    const geo::Verdict verdict = location(site).verdict;
    return verdict == geo::Verdict::Found      ? State::Found
           : verdict == geo::Verdict::Doubtful ? State::Doubtful
                                               : State::Missing;
}

int PlacementModel::countOf(State state) const {
    int count = 0;
    for (int site = 0; site < rowCount(); ++site) count += stateOf(site) == state ? 1 : 0;
    return count;
}

std::optional<geo::Match> PlacementModel::matchOf(int site) const {
    if (const auto decided = decisions_.find(site); decided != decisions_.end()) return decided->second.match;
    const std::vector<geo::Match>& matches = location(site).matches;
    if (stateOf(site) == State::Found) return matches.front();
    const auto earlier = std::ranges::find(matches, study_->sites[site].position, &geo::Match::position);
    return earlier != matches.end() ? std::optional(*earlier) : std::nullopt;
}

std::optional<Position> PlacementModel::positionOf(int site) const {
    if (const auto decided = decisions_.find(site); decided != decisions_.end())
        return decided->second.position;
    return stateOf(site) == State::Found ? location(site).matches.front().position
                                         : study_->sites[site].position;
}

std::vector<SitePlacement> PlacementModel::placements() const {
    std::vector<SitePlacement> changed;
    for (int site = 0; site < rowCount(); ++site) {
        const std::optional<Position> position = positionOf(site);
        if (position != study_->sites[site].position)
            changed.push_back({site, position, stateOf(site) == State::Moved});
    }
    return changed;
}

int PlacementModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(locations_.size());
}

int PlacementModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString PlacementModel::stateText(State state) const {
    switch (state) {
        case State::Doubtful: return tr("Doubtful");
        case State::Missing: return tr("Missing");
        case State::LeftOut: return tr("Left out");
        case State::Chosen: return tr("Chosen");
        case State::Moved: return tr("Placed");
        case State::Found: return tr("Found");
        case State::FoundEarlier: return tr("Found before");
        case State::Given: return tr("Given");
    }
    return {};
}

QString PlacementModel::placeText(int site) const {
    if (const std::optional<geo::Match> match = matchOf(site)) return QString::fromStdString(match->title());
    if (const std::optional<Position> at = positionOf(site)) {
        return tr("Latitude %1, longitude %2").arg(formatNumber(at->y, 5), formatNumber(at->x, 5));
    }
    if (stateOf(site) != State::Doubtful) return {};
    return tr("Perhaps %1").arg(QString::fromStdString(location(site).matches.front().title()));
}

QVariant PlacementModel::data(const QModelIndex& index, int role) const {
    const int site = index.row();
    const State state = stateOf(site);
    if (index.column() == StateColumn) {
        if (role == sortRole) return static_cast<int>(state);
        if (role == Qt::DecorationRole) {
            return icon(state == State::Doubtful  ? Icon::Warning
                        : state == State::Missing ? Icon::Error
                        : state == State::LeftOut ? Icon::Remove
                                                  : Icon::Proven);
        }
        return role == Qt::DisplayRole ? stateText(state) : QVariant();
    }
    if (role != Qt::DisplayRole && role != sortRole && role != Qt::ToolTipRole) return {};
    const QString text = index.column() == SiteColumn ? siteLabel(study_->sites[site]) : placeText(site);
    return role == Qt::ToolTipRole ? plainToolTip(text) : text;
}

QVariant PlacementModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return section == SiteColumn ? tr("Site") : section == StateColumn ? tr("Result") : tr("Place");
}

}  // namespace waypost::ui
