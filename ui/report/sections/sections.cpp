#include "ui/report/sections/sections.h"

#include "solve/analysis/explain.h"
#include "ui/common/figure_painting.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/map/map_painter.h"
#include "ui/map/scene_data.h"

#include <QLocale>
#include <QPainter>

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {

namespace {

/// With as many decimals as give `largest` six digits, so that a column lines up.
QString columnNumber(double value, double largest, int mostDecimals) {
    const int wholeDigits = largest > 0 ? qFloor(std::log10(largest)) + 1 : 1;
    return QLocale().toString(value, 'f', std::clamp(6 - wholeDigits, 0, std::max(mostDecimals, 0)));
}

}  // namespace

Pages composeReport(const ReportData& data, const ReportCharts& charts, const ReportOptions& options,
                    const std::stop_token& stop) {
    QString title = options.title.simplified();
    if (title.isEmpty()) title = QString::fromStdString(data.study().title).simplified();
    if (title.isEmpty()) title = ReportWriter::tr("Network plan");

    Composer page(title, options.paper);
    ReportWriter writer(data, charts, options, page);
    writer.firstPage(title);
    bool isFirst = true;
    for (const ReportSection section : options.sections) {
        if (stop.stop_requested()) throw Stopped();
        if (!writer.includes(section)) continue;
        if (std::exchange(isFirst, false)) page.newPage();
        writer.write(section);
    }
    return page.finish();
}

ReportWriter::ReportWriter(const ReportData& data, const ReportCharts& charts, const ReportOptions& options,
                           Composer& page)
    : data_(data),
      charts_(charts),
      options_(options),
      page_(page),
      study_(data.study()),
      problem_(data.problem()),
      question_(data.results.question),
      plan_(data.answer().network),
      unit_(benefitUnit(data.assumptions().measure, study_.coordinates)) {
    const std::vector<Amount> adds = contributions(problem_, plan_);
    for (int index = 0; index < plan_.size(); ++index) {
        sitesByBenefit_.emplace_back(adds[index], plan_.sites[index]);
    }
    std::ranges::stable_sort(sitesByBenefit_, std::greater{}, &std::pair<Amount, int>::first);
}

bool ReportWriter::includes(ReportSection section) const {
    return options_.sections.contains(section) &&
           (section != ReportSection::Scenarios || study_.scenarios.size() > 1);
}

void ReportWriter::write(ReportSection section) {
    switch (section) {
        case ReportSection::Breakpoints: return breakpoints();
        case ReportSection::Sites: return sites();
        case ReportSection::BuildOrder: return buildOrder();
        case ReportSection::Nesting: return nesting();
        case ReportSection::Scenarios: return scenarios();
        case ReportSection::Robustness: return robustness();
        case ReportSection::Assumptions: return assumptions();
        case ReportSection::Method: return method();
    }
}

void ReportWriter::chart(ReportChart which, const QString& caption) {
    const RecordedChart& recorded = charts_.at(which);
    if (recorded.height == 0) return;
    const auto play = [picture = recorded.picture](QPainter& painter, QSizeF) {
        paintRecording(painter, picture);
    };
    page_.drawings({play}, recorded.height, caption);
}

Composer::Drawing ReportWriter::map(MapContent content, const QString& title) const {
    const auto drawer = std::make_shared<MapPainter>(data_.scene);
    drawer->setContent(std::move(content));
    return [drawer, title](QPainter& painter, QSizeF size) {
        const Theme theme = Theme::print();
        if (!title.isEmpty()) {
            constexpr double titleHeight = 20;
            painter.setFont(reportFont(12, true));
            painter.setPen(theme.text);
            painter.drawText(QPointF(0, 13),
                             QFontMetricsF(painter.font()).elidedText(title, Qt::ElideMiddle, size.width()));
            painter.translate(0, titleHeight);
            size.rheight() -= titleHeight;
        }
        drawer->paintOnPaper(painter, size, reportFont(10));
    };
}

double ReportWriter::mapHeight(double width, double most) const {
    constexpr double legendRoom = 60;
    const QRectF frame = data_.scene.data().frame;
    const double aspect = frame.width() > frame.height() ? frame.height() / frame.width() : 1;
    return std::min(most, std::max(aspect, 0.4) * width + legendRoom);
}

void ReportWriter::noteRowsLeftOut(qsizetype count) {
    if (count <= 0) return;
    page_.paragraph(
        tr("The table leaves out %1. The exported workbook lists them all.").arg(sitesText(count)),
        Composer::note);
}

QString ReportWriter::benefitText(Amount benefit) const {
    const Amount largest = std::max(std::abs(problem_.totalBenefit()), std::abs(plan_.benefit));
    return columnNumber(problem_.benefitValue(benefit), problem_.benefitValue(largest),
                        problem_.scale().benefitDecimals);
}

QString ReportWriter::costText(Amount cost) const {
    const Amount largest = plan_.cost > 0 ? plan_.cost : cost;
    return columnNumber(problem_.costValue(cost), problem_.costValue(largest), problem_.scale().costDecimals);
}

QString ReportWriter::shareText(Amount benefit) const {
    return formatPercentInColumn(shareOfAllBenefit(problem_, benefit).value_or(qQNaN()));
}

QString ReportWriter::rangeText(const Regime& regime) {
    int digits = 4;
    while (digits < 15 && formatNumber(regime.from, digits) == formatNumber(regime.to, digits)) ++digits;
    const QString from = formatNumber(regime.from, digits);
    return std::isinf(regime.to) ? tr("from %1 up").arg(from)
                                 : tr("from %1 to %2").arg(from, formatNumber(regime.to, digits));
}

bool ReportWriter::hasNames() const {
    return std::ranges::any_of(study_.sites, [](const Site& site) { return site.label() != site.id; });
}

}  // namespace waypost::ui
