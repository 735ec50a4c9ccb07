#include "ui/report/report_writer.h"

#include "planning/tables/tables.h"
#include "ui/common/figure_painting.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/map/map_painter.h"
#include "ui/map/scene_data.h"
#include "ui/planner/table_text.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace waypost::ui {

namespace {

/// With as many decimals as give `largest` six digits, so that a column lines up.
QString columnNumber(double value, double largest, int mostDecimals) {
    const int wholeDigits = largest > 0 ? qFloor(std::log10(largest)) + 1 : 1;
    return QLocale().toString(value, 'f', std::clamp(6 - wholeDigits, 0, std::max(mostDecimals, 0)));
}

}  // namespace

ReportWriter::ReportWriter(const ReportRequest& request, const ReportCharts& charts,
                           const ReportOptions& options, Composer& page)
    : results_(request.results),
      options_(options),
      page_(page),
      study_(*results_.study),
      problem_(*results_.problem),
      question_(results_.question),
      answer_(results_.answer.value()),
      plan_(answer_.network),
      unit_(benefitUnit(results_.assumptions().measure, study_.coordinates)),
      layers_(request.layers),
      scene_(request.scene),
      mapStyle_(request.mapStyle),
      charts_(charts) {}

ReportTable ReportWriter::printed(const PlanTable& table, const std::vector<Printed>& columns,
                                  const std::vector<int>& rows) const {
    constexpr int mostSitesNamed = 40;
    const bool hasNames =
        std::ranges::any_of(study_.sites, [](const Site& site) { return site.label() != site.id; });
    ReportTable onPaper{{}, std::vector<QStringList>(rows.size())};
    for (const Printed& wanted : columns) {
        const PlanTable::Column* column = table.column(wanted.key);
        if (!column || (column->kind == PlanTable::Kind::Cost && !problem_.hasCosts())) continue;
        if (wanted.key == "id" && !hasNames) continue;
        onPaper.columns.push_back(
            {wanted.title.isEmpty() ? column->title : wanted.title, column->isNumber()});
        for (std::size_t at = 0; at < rows.size(); ++at) {
            const std::optional<double> number =
                column->isNumber() ? cellNumber(*column, rows[at]) : std::nullopt;
            onPaper.rows[at] << (number ? numberText(column->kind, *number)
                                        : cellText(table, *column, rows[at], mostSitesNamed));
            if (rows[at] == table.markedRow) onPaper.markedRow = static_cast<int>(at);
        }
    }
    return onPaper;
}

void ReportWriter::table(const PlanTable& table, const std::vector<Printed>& columns,
                         const std::string& exportKey, int mostRows) {
    std::vector<int> rows(std::min(table.rowCount, mostRows));
    std::iota(rows.begin(), rows.end(), 0);
    page_.table(printed(table, columns, rows));
    noteRowsLeftOut(table.rowCount - mostRows, exportKey);
}

void ReportWriter::noteRowsLeftOut(qsizetype count, const std::string& exportKey) {
    if (count <= 0) return;
    const TableDefinition& whole = resultTable(exportKey);
    page_.paragraph(
        whole.onRequest
            ? tr("Rows left out: %1. The table “%2”, exported as CSV, has them all.")
                  .arg(formatCount(count), whole.title)
            : tr("Rows left out: %1. The exported workbook has them all.").arg(formatCount(count)),
        Composer::note);
}

int ReportWriter::chartHeight(const std::string& key) const {
    return charts_.at(key).height;
}

void ReportWriter::chart(const std::string& key, const QString& caption) {
    const RecordedChart& recorded = charts_.at(key);
    if (recorded.height == 0) return;
    const auto play = [picture = recorded.picture](QPainter& painter, QSizeF) {
        paintRecording(painter, picture);
    };
    page_.drawings({play}, recorded.height, caption);
}

Composer::Drawing ReportWriter::map(MapContent content, const QString& title) const {
    const auto drawer = std::make_shared<MapPainter>(scene_);
    drawer->setOwnLayers(layers_);
    drawer->state().setStyle(mapStyle_);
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
    const QRectF frame = scene_.data().frame;
    const double aspect = frame.width() > frame.height() ? frame.height() / frame.width() : 1;
    return std::min(most, std::max(aspect, 0.4) * width + legendRoom);
}

QString ReportWriter::numberText(PlanTable::Kind kind, double number) const {
    switch (kind) {
        case PlanTable::Kind::Benefit: {
            const double largest = std::max(std::abs(problem_.benefitValue(problem_.totalBenefit())),
                                            std::abs(problem_.benefitValue(plan_.benefit)));
            return columnNumber(number, largest, problem_.scale().benefitDecimals);
        }
        case PlanTable::Kind::Cost:
            return columnNumber(number, plan_.cost > 0 ? problem_.costValue(plan_.cost) : number,
                                problem_.scale().costDecimals);
        case PlanTable::Kind::Share: return formatPercentInColumn(number);
        default: return formatNumber(number);
    }
}

QString ReportWriter::benefitText(Amount benefit) const {
    return numberText(PlanTable::Kind::Benefit, problem_.benefitValue(benefit));
}

QString ReportWriter::costText(Amount cost) const {
    return numberText(PlanTable::Kind::Cost, problem_.costValue(cost));
}

QString ReportWriter::shareText(Amount benefit) const {
    return formatPercentInColumn(shareOfAll(problem_, benefit).value_or(qQNaN()));
}

QString ReportWriter::rangeText(const Regime& regime) {
    int digits = 4;
    while (digits < 15 && formatNumber(regime.from, digits) == formatNumber(regime.to, digits)) ++digits;
    const QString from = formatNumber(regime.from, digits);
    return std::isinf(regime.to) ? tr("from %1 up").arg(from)
                                 : tr("from %1 to %2").arg(from, formatNumber(regime.to, digits));
}

}  // namespace waypost::ui
