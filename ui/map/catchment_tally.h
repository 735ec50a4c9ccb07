#pragma once

#include "ui/map/map_scene.h"

#include <QHash>

#include <span>
#include <vector>

namespace waypost::ui {

/// Who serves whom, and the towns' links gathered between the sites that serve them. A change costs only the
/// links of the towns that change hands, so that the map can follow the slider with thousands of towns.
class CatchmentTally {
public:
    explicit CatchmentTally(MapScene scene = {});

    /// For each town its site, or −1. A site that the scene lacks counts as none.
    void setServing(std::span<const int> serving);

    [[nodiscard]] int servingSite(int town) const { return serving_[town]; }
    [[nodiscard]] int townCount(int site) const { return townCounts_[site]; }

    /// The pairs of sites between whose catchments anything is earned or lost.
    [[nodiscard]] qint64 linkCount() const { return links_.size(); }

    /// Up to `count` gathered links that gain and can be drawn, the strongest first: all, or one site's.
    [[nodiscard]] std::vector<Problem::Link> strongestLinks(std::size_t count, int site = -1) const;

private:
    void move(int town, int site);
    void add(int first, int second, Amount benefit);

    MapScene scene_;
    std::vector<int> serving_;
    std::vector<int> townCounts_;
    QHash<std::pair<int, int>, Amount> links_;  ///< The lower site first; never zero.
    std::vector<Amount> sums_;                  ///< Scratch for `move`, by site; all zero between calls.
};

}  // namespace waypost::ui
