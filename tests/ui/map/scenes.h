#pragma once

#include "ui/map/map_scene.h"

#include <string>
#include <vector>

namespace waypost::ui {

inline MapScene sceneOf(const Study& study, const MapScene& earlier = {}) {
    const Assumptions& assumptions = study.scenario().assumptions;
    return makeMapScene(study, assumptions, makeProblem(study, assumptions), earlier);
}

/// Every pair exchanges mail, and earlier sites exchange more.
inline Study studyAt(const std::vector<std::pair<std::string, Position>>& places,
                     Coordinates coordinates = Coordinates::Geographic) {
    Study study;
    study.coordinates = coordinates;
    std::vector<Flow> flows;
    for (const auto& [name, position] : places) {
        const auto site = static_cast<int>(study.sites.size());
        study.sites.push_back({.id = "S" + std::to_string(site), .name = name, .position = position});
        for (int earlier = 0; earlier < site; ++earlier) {
            flows.push_back({earlier, site, 100.0 - earlier - site});
        }
    }
    study.flows = Flows(static_cast<int>(places.size()), flows);
    return study;
}

}  // namespace waypost::ui
