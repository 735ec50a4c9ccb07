#pragma once

#include "solve/constrained/chain.h"

#include <waypost/control.h>

#include <functional>

namespace waypost::constrained {

enum class Polish { None, Annealed };

/// Grows one network greedily from size `least` to `most`, mending it at each size, and shows `visit` those
/// that are allowed. Once it is stopped it goes on only as far as the first of them.
void sweepSizes(Program program, int least, int most, Polish polish, const Control& control,
                const std::function<void(const Solution&)>& visit);

}  // namespace waypost::constrained
