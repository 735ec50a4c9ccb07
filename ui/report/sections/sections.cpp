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
    std::ranges::stable_sort(chosen, {},
                             [&](const ReportSection* section) { return section->isAppendixOf(study); });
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
        sitesSection(),         //
        catchmentsSection(),    //
        rolloutSection(),       //
        buildOrderSection(),    //
        rulesSection(),         //
        breakpointsSection(),   //
        robustnessSection(),    //
        alternativesSection(),  //
        scenariosSection(),     //
        assumptionsSection(),   //
        nestingSection(),       //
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

    const std::vector<const ReportSection*> sections = chosenSections(study, options);
    const auto compose = [&](std::optional<Composer::ShortPage> shortPage) {
        Composer page(title, options.paper, shortPage);
        for (const Site& site : study.sites) page.noteLetters(siteLabel(site));  // The maps may name any.
        const ReportWriter writer(request, charts, options, page);
        writeFirstPage(writer, title);
        if (!sections.empty()) page.newPage();
        for (const ReportSection* section : sections) {
            if (stop.stop_requested()) throw Stopped();
            if (section->isAppendixOf(study)) page.beginAppendices();
            section->write(writer);
        }
        return page;
    };

    // A last page that would be mostly blank takes over some of the page before, unless that is the first.
    constexpr double leastFill = 0.5;
    Composer best = compose({});
    const int pages = best.pageCount();
    for (const double depth : {0.8, 0.7, 0.6, 0.52}) {
        if (pages < 3 || best.closingFill() >= leastFill) break;
        Composer other = compose(Composer::ShortPage{pages - 1, depth});
        if (other.pageCount() == pages && other.closingFill() > best.closingFill()) best = std::move(other);
    }
    return best.finish();
}

}  // namespace waypost::ui
