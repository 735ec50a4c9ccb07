#pragma once

#include "ui/map/own/own_layer.h"

#include <span>
#include <stop_token>

namespace waypost::ui {

/// The visible ones of Study::layers, the lowest first, as MapPainter::setOwnLayers takes them. A missing or
/// damaged file, or a server that the planner has not allowed, becomes a layer that only gives a note.
///
/// This is slow, so call it on a worker thread; but a source that any map has open is shared, and not read
/// again unless its file has changed. Throws only Stopped.
[[nodiscard]] std::vector<SharedLayer> openLayers(std::span<const MapLayer> layers, const MapScene& scene,
                                                  const std::stop_token& stop = {});

/// What a file offers: one backdrop, or each of its layers of shapes. Slow too. Throws InputError.
[[nodiscard]] std::vector<MapLayer> layersInFile(const QString& path);

}  // namespace waypost::ui
