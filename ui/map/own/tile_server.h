#pragma once

#include "ui/map/own/tiles.h"

#include <memory>

namespace waypost::ui {

/// Why this is no tile server's address, as a sentence; empty if it is one.
[[nodiscard]] QString faultOfTileAddress(const QString& address);

/// The server's name, for messages.
[[nodiscard]] QString hostOfTileAddress(const QString& address);

// A request tells a server where the planner is looking, and a study may come from anyone. So leave to
// contact an address is kept in her settings, never in the study.
[[nodiscard]] bool isTileServerAllowed(const QString& address);
void allowTileServer(const QString& address);

/// Asks two tiles at a time, names Waypost as the client, sends no cookies, follows no redirection to another
/// server, and keeps tiles on disk for as long as the server allows.
[[nodiscard]] std::unique_ptr<TileSource> makeTileServer(const QString& address);

}  // namespace waypost::ui
