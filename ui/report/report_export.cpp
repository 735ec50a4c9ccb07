#include "ui/report/report_export.h"

#include "ui/report/sections/sections.h"

namespace waypost::ui {

QString exportReport(const ReportRequest& request, const ReportOptions& options, const QString& path) {
    const ReportRequest solved = completeReport(request, options.sections);
    ReportCharts charts;
    while (recordNextChart(charts, solved.results, options)) continue;
    const Pages pages = composeReport(solved, charts, options);
    writePdf(pages, path);
    return pages.warning;
}

}  // namespace waypost::ui
