#include "ui/report/report_writer.h"

#include "planning/tables/tables.h"
#include "ui/common/figure_painting.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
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
      units_(study_),
      layers_(request.layers),
      scene_(request.scene),
      mapStyle_(request.mapStyle),
      charts_(charts) {}

bool ReportWriter::hasNamesakes(const PlanTable& table, const std::vector<int>& rows) const {
    std::unordered_map<std::string_view, int> bearers;
    for (const Site& site : study_.sites) ++bearers[site.label()];
    return std::ranges::any_of(rows,
                               [&](int row) { return bearers[study_.sites[table.sites[row]].label()] > 1; });
}

double ReportWriter::largestOf(PlanTable::Kind kind) const {
    if (kind == PlanTable::Kind::Cost) return problem_.costValue(plan_.cost);
    return std::max(std::abs(problem_.benefitValue(problem_.totalBenefit())),
                    std::abs(problem_.benefitValue(plan_.benefit)));
}

bool ReportWriter::isInMillions(const PlanTable& table, const PlanTable::Column& column) const {
    using enum PlanTable::Kind;
    const bool isAmount =
        column.kind == Benefit || column.kind == Total || column.kind == Penalty || column.kind == Cost;
    if (!isAmount || table.unitOf(column).isEmpty() || largestOf(column.kind) < 1e8) return false;
    for (int row = 0; row < table.rowCount; ++row) {
        if (std::abs(cellNumber(column, row).value_or(0)) >= 1e6) return true;
    }
    return false;
}

ReportTable ReportWriter::printed(const PlanTable& table, const std::vector<Printed>& columns,
                                  const std::vector<int>& rows) const {
    constexpr int mostSitesNamed = 40;
    constexpr double million = 1e6;
    ReportTable onPaper{{}, std::vector<QStringList>(rows.size())};
    for (const Printed& wanted : columns) {
        const PlanTable::Column* column = table.column(wanted.key);
        if (!column || (column->kind == PlanTable::Kind::Cost && !problem_.hasCosts())) continue;
        if (wanted.key == "id" && !hasNamesakes(table, rows)) continue;
        const bool inMillions = isInMillions(table, *column);
        const QString unit = table.unitOf(*column);
        onPaper.columns.push_back({wanted.title.isEmpty() ? column->title : wanted.title, column->isNumber(),
                                   inMillions ? tr("millions of\n%1", "a unit").arg(unit) : unit});
        for (std::size_t at = 0; at < rows.size(); ++at) {
            const std::optional<double> number =
                column->isNumber() ? cellNumber(*column, rows[at]) : std::nullopt;
            onPaper.rows[at] << (!number ? cellText(table, *column, rows[at], mostSitesNamed)
                                 : inMillions
                                     ? columnNumber(*number / million, largestOf(column->kind) / million, 2)
                                     : numberText(column->kind, *number));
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

double ReportWriter::fitted(double height) const {
    constexpr double captionRoom = 45;
    const double room = page_.heightLeft() - captionRoom;
    return room >= 0.65 * height ? std::min(room, height) : height;
}

QString ReportWriter::numberText(PlanTable::Kind kind, double number) const {
    switch (kind) {
        case PlanTable::Kind::Benefit:
        case PlanTable::Kind::Total:
            return columnNumber(number, largestOf(kind), problem_.scale().benefitDecimals);
        case PlanTable::Kind::Cost:
            return columnNumber(number, plan_.cost > 0 ? largestOf(kind) : number,
                                problem_.scale().costDecimals);
        case PlanTable::Kind::Share: return formatPercentInColumn(number);
        default: return formatNumber(number);
    }
}

QString ReportWriter::benefitText(Amount benefit) const {
    return withUnit(numberText(PlanTable::Kind::Benefit, problem_.benefitValue(benefit)), units_.benefit);
}

QString ReportWriter::costText(Amount cost) const {
    return withUnit(numberText(PlanTable::Kind::Cost, problem_.costValue(cost)), units_.cost);
}

QString ReportWriter::shareText(Amount benefit) const {
    return formatPercentInColumn(shareOfAll(problem_, benefit).value_or(qQNaN()));
}

}  // namespace waypost::ui
