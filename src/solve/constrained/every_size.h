#pragma once

#include <waypost/frontier.h>

namespace waypost::constrained {

/// The frontier under rules or reach, in the problem's whole numbers. Throws NoAnswer.
[[nodiscard]] Frontier findEverySize(const Problem& problem, const Control& control,
                                     const FrontierWatcher& watcher);

}  // namespace waypost::constrained
