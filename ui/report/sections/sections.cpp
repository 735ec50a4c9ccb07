#include "ui/report/sections/sections.h"

#include "ui/charts/chart.h"
#include "ui/common/plain_text.h"

#include <QPainter>

#include <waypost/error.h>

namespace waypost::ui {
namespace {

std::vector<const ReportSection*> chosenSections(const Study& study, const ReportOptions& options) {
    std::vector<const ReportSection*> chosen;
    for (const ReportSection& section : reportSections()) {
        if (options.sections.contains(section.key) && section.appliesTo(study)) chosen.push_back(&section);
    }
    return chosen;
}

/// As vectors that a worker thread can play.
RecordedChart recorded(Chart* chart, QSize size) {
    if (!chart || chart->isEmpty()) return {QPicture(), 0};
    chart->setFont(reportFont(Composer::body.size));
    RecordedChart recording{QPicture(), size.height()};
    QPainter painter(&recording.picture);
    chart->paintFigure(painter, size, Theme::print());
    painter.end();
    return recording;
}

}  // namespace

const std::vector<ReportSection>& reportSections() {
    static const std::vector<ReportSection> sections{
        breakpointsSection(),   //
        rulesSection(),         //
        sitesSection(),         //
        catchmentsSection(),    //
        rolloutSection(),       //
        buildOrderSection(),    //
        nestingSection(),       //
        alternativesSection(),  //
        scenariosSection(),     //
        robustnessSection(),    //
        assumptionsSection(),   //
        methodSection(),
    };
    return sections;
}

bool recordNextChart(ReportCharts& charts, const Results& results, const ReportOptions& options) {
    for (const ReportSection* section : chosenSections(*results.study, options)) {
        for (const SectionChart& chart : section->charts) {
            if (charts.contains(chart.key)) continue;
            charts[chart.key] = recorded(chart.make(results).get(),
                                         {qFloor(Composer::textWidth(options.paper)), chart.height});
            return true;
        }
    }
    return false;
}

Pages composeReport(const ReportRequest& request, const ReportCharts& charts, const ReportOptions& options,
                    const std::stop_token& stop) {
    const Study& study = *request.results.study;
    QString title = options.title.simplified();
    if (title.isEmpty()) title = QString::fromStdString(study.title).simplified();
    if (title.isEmpty()) title = ReportWriter::tr("Network plan");

    Composer page(title, options.paper);
    for (const Site& site : study.sites) page.noteLetters(siteLabel(site));  // The maps may name any.
    const ReportWriter writer(request, charts, options, page);
    const std::vector<const ReportSection*> sections = chosenSections(study, options);
    QStringList findings;
    for (const ReportSection* section : sections) {
        if (section->finding) findings << section->finding(writer);
    }
    writeFirstPage(writer, title, findings);
    if (!sections.empty()) page.newPage();
    for (const ReportSection* section : sections) {
        if (stop.stop_requested()) throw Stopped();
        section->write(writer);
    }
    return page.finish();
}

}  // namespace waypost::ui
