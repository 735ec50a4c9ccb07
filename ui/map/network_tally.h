#pragma once

#include "solve/analysis/valuation.h"
#include "ui/map/map_scene.h"

#include <QtGlobal>

#include <span>
#include <vector>

namespace waypost::ui {

/// The Valuation of the network on a map, with what has entered and left, and the links that are worth
/// drawing.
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
    [[nodiscard]] bool isEquipped(int site) const { return valuation_.isEquipped(site); }

    /// Whether it is equipped or not.
    [[nodiscard]] Amount adds(int site) const { return valuation_.adds(site); }

    [[nodiscard]] qint64 servedLinkCount() const { return valuation_.servedLinkCount(); }

    /// Up to `count` served links that gain and can be drawn, the strongest first.
    [[nodiscard]] std::vector<Problem::Link> strongestLinks(std::size_t count) const;

private:
    MapScene scene_;
    std::vector<int> sites_;
    Valuation valuation_;
};

}  // namespace waypost::ui
