#include "ui/map/own/own_layer.h"

namespace waypost::ui {

void OwnLayer::explain(const Canvas& canvas, std::vector<LegendEntry>& legend) const {
    const QString credit = QString::fromStdString(description_.attribution).simplified();
    const QString problem = problemOn(*canvas.scene().geometry);
    // Some tiles may show in spite of a problem.
    if (!credit.isEmpty() && (problem.isEmpty() || tiles())) legend.push_back({credit});
    if (!problem.isEmpty())
        legend.push_back({tr("%1: %2").arg(name(), problem), {}, LegendEntry::Swatch::Warning});
}

QString OwnLayer::needsGlobe() {
    return tr("It lies on the globe, and the sites have no latitude and longitude.");
}

}  // namespace waypost::ui
