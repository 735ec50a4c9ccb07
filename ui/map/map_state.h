#pragma once

#include "ui/map/catchment_tally.h"
#include "ui/map/map_content.h"
#include "ui/map/map_style.h"
#include "ui/map/network_tally.h"

#include <QCoreApplication>

namespace waypost::ui {

/// What the layers of a map draw: a scene, its content and selection, and all that follows from them.
class MapState {
    Q_DECLARE_TR_FUNCTIONS(MapState)

public:
    explicit MapState(const MapScene& scene = {});

    NetworkTally::Change setContent(MapContent content);
    void setStyle(MapStyle style);

    /// Drops sites that the scene lacks. `current` is one of `sites`, or −1.
    void setSelection(std::vector<int> sites, int current);

    [[nodiscard]] const MapScene& scene() const { return scene_; }
    [[nodiscard]] const MapContent& content() const { return content_; }
    [[nodiscard]] const MapStyle& style() const { return style_; }
    [[nodiscard]] const NetworkTally& tally() const { return tally_; }
    [[nodiscard]] const std::vector<int>& selection() const { return selection_; }  ///< In rising order.
    [[nodiscard]] int current() const { return current_; }

    /// Null unless they are shown.
    [[nodiscard]] const CatchmentTally* catchments() const { return catchments_ ? &*catchments_ : nullptr; }
    [[nodiscard]] const SiteColouring* colouring() const;

    [[nodiscard]] bool showsShares() const;

    /// Whether only one of two compared networks has the site.
    [[nodiscard]] bool differs(int site) const;

    /// The site whose links are lit, or −1: the one selected alone or, among catchments, the one serving it.
    [[nodiscard]] int litSite() const;

    /// Its strongest links, served or not, the strongest first. Each has the lit site as its first.
    [[nodiscard]] const std::vector<Problem::Link>& litLinks() const { return litLinks_; }

    /// A site's state and what it adds, as lines of plain text.
    [[nodiscard]] QString describe(int site) const;

private:
    void followCatchments();
    void light();

    MapScene scene_;
    MapContent content_;
    MapStyle style_;
    NetworkTally tally_;
    std::optional<CatchmentTally> catchments_;
    std::vector<bool> inOtherNetwork_;
    std::vector<int> selection_;
    int current_ = -1;
    std::vector<Problem::Link> litLinks_;
};

}  // namespace waypost::ui
