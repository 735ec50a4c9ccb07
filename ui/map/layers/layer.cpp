#include "ui/map/layers/layer.h"

#include <algorithm>

namespace waypost::ui {

double MapDrawing::radiusOf(int site) const {
    const auto found = std::ranges::find(marks, site, &PlacedMark::site);
    return found == marks.end() ? 3 : found->mark.radius;
}

}  // namespace waypost::ui
