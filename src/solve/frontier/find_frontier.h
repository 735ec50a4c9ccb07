#pragma once

#include <waypost/frontier.h>
#include <waypost/regimes.h>

namespace waypost {

/// What findFrontier gives, but sooner if the problem's `regimes` of the penalty are known. They may be null.
[[nodiscard]] Frontier findFrontierFrom(const Problem& problem, const Regimes* regimes,
                                        const Control& control, const FrontierWatcher& watcher);

}  // namespace waypost
