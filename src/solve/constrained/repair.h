#pragma once

#include "solve/constrained/chain.h"

namespace waypost::constrained {

/// Greedily drops and adds sites until every stage meets its capacity and, as far as that goes, the rules;
/// then takes in what still fits and pays. The chain may still be in breach afterwards.
void repair(Chain& chain);

}  // namespace waypost::constrained
