#pragma once

#include "solve/frontier/board.h"

#include <stop_token>

namespace waypost {

/// Works on whichever size the watcher is looking at, until `stop`. It takes `search` up, and leaves its last
/// there.
///
/// It only posts to the board. The regular searches never see its results, so their networks do not depend on
/// where the planner happened to look.
void followFocus(const Landscape& landscape, Board& board, std::optional<Search>& search,
                 std::stop_token stop);

}  // namespace waypost
