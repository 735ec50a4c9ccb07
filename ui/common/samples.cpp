#include "ui/common/samples.h"

#include <QCoreApplication>

namespace waypost::ui {
namespace {

class Samples {
    Q_DECLARE_TR_FUNCTIONS(Samples)
};

}  // namespace

std::vector<Sample> samples() {
    return {
        {QStringLiteral("us-mail"), Samples::tr("US mail (modelled)"),
         Samples::tr("250 real cities, with modelled daily mail volumes and yearly site costs."),
         Samples::tr(
             "Cities from GeoNames (geonames.org, CC BY 4.0). Volumes and costs are modelled, and are "
             "not postal statistics.")},
        {QStringLiteral("us-flights"), Samples::tr("US flights, 2008"),
         Samples::tr("Real counts of the flights between 305 airports."),
         Samples::tr("Flights from the US Bureau of Transportation Statistics, and airports from the Federal "
                     "Aviation Administration.")},
    };
}

}  // namespace waypost::ui
