#pragma once

#include <waypost/problem.h>
#include <waypost/study.h>

#include <memory>
#include <stop_token>

namespace waypost::ui {

/// All that a map needs of a study under one set of assumptions. Immutable and cheap to copy.
class MapScene {
public:
    struct Data;

    /// A map without sites.
    MapScene();
    explicit MapScene(std::shared_ptr<const Data> data);

    [[nodiscard]] int siteCount() const;
    [[nodiscard]] const Data& data() const { return *data_; }

    /// Whether one is a copy of the other.
    bool operator==(const MapScene&) const = default;

private:
    std::shared_ptr<const Data> data_;
};

/// Places the sites and ranks the links. This is slow, so call it on a worker thread. Throws Stopped.
///
/// While the sites' ids and positions are those of `earlier`, its places are reused: that is quicker, a
/// layout does not jump after an edit, and a MapView keeps its pan and zoom.
[[nodiscard]] MapScene makeMapScene(const Study& study, const Assumptions& assumptions,
                                    const Problem& problem, const MapScene& earlier = {},
                                    std::stop_token stop = {});

}  // namespace waypost::ui
