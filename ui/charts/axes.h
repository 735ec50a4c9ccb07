#pragma once

#include "planning/unit_names.h"
#include "ui/common/theme.h"

#include <QFont>
#include <QString>

class QCPAxis;
class QCustomPlot;

// Axes with units, round ticks, and numbers for people. The ticks suit the plot's viewport, so set that
// first.
namespace waypost::ui {

using TickFormat = QString (*)(double);

/// Also resets the margins.
void styleAxes(QCustomPlot& plot, const Theme& theme, const QFont& font);

void setLinearAxis(QCPAxis& axis, const QString& label, double low, double high, TickFormat format);

/// `low` must be above zero.
void setLogAxis(QCPAxis& axis, const QString& label, double low, double high);

/// The title of an axis of benefits, which is short enough to stand upright beside a small chart.
[[nodiscard]] QString benefitTitle(const UnitNames& units);

/// A count of sites. Past `mostForLinear` it is logarithmic, since the small networks matter most.
void setSitesAxis(QCPAxis& axis, int smallest, int largest, int mostForLinear);

}  // namespace waypost::ui
