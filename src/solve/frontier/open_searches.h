#pragma once

#include "solve/search/search.h"

#include <map>
#include <memory>
#include <optional>

namespace waypost {

/// Where a frontier's searches stood when they ended short of a proof, so that Continue can go on from there.
struct OpenSearches {
    std::shared_ptr<const Landscape> landscape;  ///< Which the searches refer to.
    std::map<int, Search> ofSizes{};
    std::optional<Search> inFocus{};
};

}  // namespace waypost
