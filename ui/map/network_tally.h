#pragma once

#include "ui/map/map_scene.h"

#include <QtGlobal>

#include <span>
#include <vector>

namespace waypost::ui {

/// What each site adds to a changing network, and the links that it serves. A change costs only the links of
/// the sites that enter or leave, which is what lets the map follow the slider on a large table.
class NetworkTally {
public:
    struct Change {
        std::vector<int> entered;
        std::vector<int> left;
    };

    explicit NetworkTally(MapScene scene = {});

    /// Ignores sites that the scene lacks.
    Change setNetwork(std::span<const int> sites);

    /// The sites that add the most come first.
    [[nodiscard]] const std::vector<int>& sites() const { return sites_; }
    [[nodiscard]] bool isEquipped(int site) const { return equipped_[site] != 0; }

    /// Its own benefit and its links to the network, whether it is equipped or not.
    [[nodiscard]] Amount adds(int site) const { return adds_[site]; }

    [[nodiscard]] qint64 servedLinkCount() const { return servedLinkCount_; }

    /// Up to `count` served links that gain and can be drawn, the strongest first.
    [[nodiscard]] std::vector<Problem::Link> strongestLinks(std::size_t count) const;

private:
    void toggle(int site);

    MapScene scene_;
    std::vector<int> sites_;
    std::vector<char> equipped_;
    std::vector<Amount> adds_;
    qint64 servedLinkCount_ = 0;
};

}  // namespace waypost::ui
