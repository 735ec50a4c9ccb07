#pragma once

#include "io/tables/remarks.h"

#include <waypost/study.h>

#include <span>

namespace waypost::io {

/// A quota counts the sites that have one text, so a second spelling of a state would become a state of its
/// own. In a column that groups the sites, this joins texts that look the same, and warns of those that
/// differ only in case or a full stop. `lines` has each site's line.
void settleGroupSpellings(std::span<Site> sites, std::span<const int> lines, const std::string& heading,
                          Remarks& remarks);

}  // namespace waypost::io
