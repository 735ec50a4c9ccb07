#pragma once

#include "ui/report/report_data.h"

#include <QPicture>

#include <array>
#include <map>

namespace waypost::ui {

enum class ReportChart { Breakpoints, Benefit, Nesting, Demand };

inline constexpr std::array allReportCharts{ReportChart::Breakpoints, ReportChart::Benefit,
                                            ReportChart::Nesting, ReportChart::Demand};

struct RecordedChart {
    QPicture picture;
    int height = 0;  ///< Zero when there is nothing to chart.
};

using ReportCharts = std::map<ReportChart, RecordedChart>;

/// Draws a chart as vectors that a worker thread can play. Charts are widgets, so call this on the interface
/// thread.
[[nodiscard]] RecordedChart recordChart(const ReportData& data, ReportChart which,
                                        QPageSize::PageSizeId paper);

}  // namespace waypost::ui
