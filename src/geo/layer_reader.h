#pragma once

#include "geo/vector_file.h"

namespace waypost::geo {

/// Layers that GDAL has open, to be read as one.
struct OpenLayers {
    std::vector<void*> handles;  ///< Each an OGRLayerH.
    bool isKml = false;
    std::string guessedEncoding{};
};

[[nodiscard]] std::unique_ptr<FeatureReader> readLayers(OpenLayers layers);

}  // namespace waypost::geo
