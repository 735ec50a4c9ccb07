#include "ui/report/report_charts.h"

#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/charts/demand_chart.h"
#include "ui/charts/nesting_chart.h"
#include "ui/common/words.h"
#include "ui/report/composer.h"

#include <QPainter>

namespace waypost::ui {
namespace {

std::unique_ptr<Chart> breakpointChartOf(const ReportData& data, const QString& unit) {
    const Question& question = data.results.question;
    const bool isOnAxis = question.kind == Question::Kind::Penalty || question.kind == Question::Kind::Margin;
    auto chart = std::make_unique<BreakpointChart>();
    chart->setRegimes(data.regimes(), unit);
    chart->setCurrent(data.answer().network.size(), isOnAxis ? std::optional(question.value) : std::nullopt);
    return chart;
}

std::unique_ptr<Chart> benefitChartOf(const ReportData& data, const QString& unit) {
    auto chart = std::make_unique<BenefitChart>();
    chart->setRegimes(*data.results.regimes, unit);
    if (data.results.frontier) chart->setFrontier(*data.results.frontier);
    chart->setCurrent(data.answer().network.size(), data.answer().network.benefit);
    return chart;
}

std::unique_ptr<Chart> nestingChartOf(const ReportData& data) {
    std::vector<NestingSeries> series;
    bool proven = true;
    for (const MethodPrices& method : data.methods) {
        NestingSeries each{
            method.name, method.prices.front().k, {}, static_cast<int>(series.size()), series.empty()};
        for (const NestingPrice& price : method.prices) {
            each.losses.push_back(price.lossShare());
            proven = proven && price.proven;
        }
        series.push_back(std::move(each));
    }
    auto chart = std::make_unique<NestingChart>();
    chart->setSeries(std::move(series), proven);
    chart->setCurrent(data.answer().network.size());
    return chart;
}

std::unique_ptr<Chart> demandChartOf(const ReportData& data) {
    const ProfitRates& rates = data.assumptions().profit;
    auto chart = std::make_unique<DemandChart>();
    chart->setGrid(data.demandGrid.value_or(DemandGrid{}));
    chart->setCurrent(rates.demand, rates.rate - rates.unitCost);
    return chart;
}

std::unique_ptr<Chart> chartOf(const ReportData& data, ReportChart which) {
    const QString unit = benefitUnit(data.assumptions().measure, data.study().coordinates);
    switch (which) {
        case ReportChart::Breakpoints: return breakpointChartOf(data, unit);
        case ReportChart::Benefit: return benefitChartOf(data, unit);
        case ReportChart::Nesting: return nestingChartOf(data);
        case ReportChart::Demand: return demandChartOf(data);
    }
    return nullptr;
}

}  // namespace

RecordedChart recordChart(const ReportData& data, ReportChart which, QPageSize::PageSizeId paper) {
    const std::unique_ptr<Chart> chart = chartOf(data, which);
    if (chart->isEmpty()) return {QPicture(), 0};
    chart->setFont(reportFont(Composer::body.size));
    RecordedChart recorded{QPicture(), which == ReportChart::Demand ? 400 : 250};
    QPainter painter(&recorded.picture);
    chart->paintFigure(painter, {qFloor(Composer::textWidth(paper)), recorded.height}, Theme::print());
    painter.end();
    return recorded;
}

}  // namespace waypost::ui
