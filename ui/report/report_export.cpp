#include "ui/report/report_export.h"

#include "ui/report/sections/sections.h"

namespace waypost::ui {

void exportReport(const ReportRequest& request, const ReportOptions& options, const QString& path) {
    const ReportData data = completeReport({request}, options.sections);
    ReportCharts charts;
    for (const ReportChart chart : allReportCharts) charts[chart] = recordChart(data, chart, options.paper);
    writePdf(composeReport(data, charts, options), path);
}

}  // namespace waypost::ui
