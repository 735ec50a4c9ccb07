#pragma once

#include <functional>

class QPainter;

namespace waypost::ui {

/// Runs `paint`, which draws many lines or outlines and no text, and waits for it.
///
/// Qt's raster engine hands every few hundred spans to its thread pool and waits, which for thin shapes takes
/// longer than filling them. It does not do so from one of the pool's own threads, so `paint` runs on one.
void paintThinShapes(const QPainter& painter, const std::function<void()>& paint);

}  // namespace waypost::ui
