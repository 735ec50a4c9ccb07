#pragma once

#include "solve/constrained/node.h"

#include <optional>

namespace waypost::constrained {

/// Whether the root would fit in a few hundred megabytes. A larger program is beyond any proof.
[[nodiscard]] bool isSmallEnoughToRelax(const Program& program);

/// The whole program as a node, whose relaxation starts near `start`. Empty if fixing variables alone shows
/// that nothing is allowed.
[[nodiscard]] std::optional<Node> makeRoot(const Program& program, const Openings& start);

}  // namespace waypost::constrained
