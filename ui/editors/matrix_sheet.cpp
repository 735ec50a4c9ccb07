#include "ui/editors/matrix_sheet.h"

#include "model/measures.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

// What the matrix shows. Its edits are in matrix_edits.cpp.
namespace waypost::ui {

MatrixSheet::MatrixSheet(std::shared_ptr<const Study> study, std::vector<int> order, MatrixOptions options)
    : Sheet(std::move(study), std::move(order)),
      options_(std::move(options)),
      flowCount_(static_cast<qint64>(flows().count())),
      heat_(sampleHeat()) {}

const Flows& MatrixSheet::flows() const {
    return options_.estimatedFlows ? *options_.estimatedFlows : study().flows;
}

HeatScale MatrixSheet::sampleHeat() const {
    constexpr qint64 sampleSize = 20'000;
    const auto stride = static_cast<std::size_t>(1 + flowCount_ / sampleSize);
    std::vector<double> amounts;
    std::size_t next = 0;
    for (int origin = 0; origin < flows().siteCount(); ++origin) {
        const std::span<const Flow> row = flows().from(origin);
        for (; next < row.size(); next += stride) amounts.push_back(amountOf(row[next]).value_or(0));
        next -= row.size();
    }
    return HeatScale(std::move(amounts));
}

std::optional<double> MatrixSheet::benefitOf(const Flow& flow) const {
    const Assumptions& assumptions = study().scenario().assumptions;
    const bool isLocal = flow.origin == flow.destination;
    if (flow.volume == 0 || (isLocal && !assumptions.countLocalVolume)) return 0.0;
    const std::optional<double> factor =
        benefitPerVolume(study(), assumptions, flow.origin, flow.destination);
    if (!factor) return std::nullopt;
    if (!assumptions.serveLossMakingLinks) {
        const double returning = isLocal ? 0 : flows().volume(flow.destination, flow.origin);
        if (*factor * (flow.volume + returning) < 0) return 0.0;
    }
    return *factor * flow.volume;
}

std::optional<double> MatrixSheet::amountOf(const Flow& flow) const {
    return options_.showsBenefits ? benefitOf(flow) : flow.volume;
}

Flow MatrixSheet::flowAt(Cell cell) const {
    const int origin = siteOfRow(cell.row);
    const int destination = siteOfRow(cell.column);
    return {origin, destination, flows().volume(origin, destination)};
}

CellValue MatrixSheet::value(Cell cell) const {
    const std::optional<double> amount = amountOf(flowAt(cell));
    if (!amount) return QStringLiteral("?");
    if (*amount == 0) return {};
    return options_.showsBenefits ? roundedAsTyped(*amount) : *amount;
}

QString MatrixSheet::whyReadOnly() const {
    if (options_.estimatedFlows) {
        return tr("These flows are estimated. Change the sites' total volumes, or choose “Make editable”.");
    }
    if (options_.showsBenefits) return tr("Benefits follow from the volumes. Show the volumes to edit them.");
    return {};
}

QString MatrixSheet::heading(Qt::Orientation, int section) const {
    return siteLabel(study().sites[siteOfRow(section)]);
}

QString MatrixSheet::headingToolTip(Qt::Orientation orientation, int section) const {
    const Site& site = study().sites[siteOfRow(section)];
    const QString name = site.name.empty()
                             ? siteLabel(site)
                             : tr("%1 (%2)").arg(siteLabel(site), QString::fromStdString(site.id));
    return (orientation == Qt::Vertical ? tr("From %1") : tr("To %1")).arg(name);
}

QString MatrixSheet::cellName(Cell cell) const {
    const QString origin = heading(Qt::Vertical, cell.row);
    return cell.row == cell.column ? tr("Local volume of %1").arg(origin)
                                   : tr("%1 to %2").arg(origin, heading(Qt::Horizontal, cell.column));
}

QString MatrixSheet::describe(Cell cell) const {
    const Flow flow = flowAt(cell);
    const std::optional<double> benefit = benefitOf(flow);
    QStringList lines{options_.estimatedFlows ? tr("Estimated volume: %1").arg(formatNumber(flow.volume))
                                              : tr("Volume: %1").arg(formatExact(flow.volume))};
    lines << (benefit ? tr("Benefit: %1").arg(formatNumber(*benefit))
                      : tr("The benefit needs a position for both sites."));
    if (cell.row != cell.column) {
        lines << tr("Volume the other way: %1").arg(formatNumber(flowAt({cell.column, cell.row}).volume));
    } else if (!study().scenario().assumptions.countLocalVolume) {
        lines << tr("This scenario does not count local volume.");
    }
    return lines.join(u'\n');
}

QVariant MatrixSheet::appearance(Cell cell, int role, const Theme& theme) const {
    if (role == Qt::ToolTipRole) return plainToolTip(cellName(cell), describe(cell));
    if (role == Qt::BackgroundRole) {
        const double strength = heat_.strength(amountOf(flowAt(cell)).value_or(0));
        constexpr double behindText = 0.55;
        return strength == 0 && cell.row == cell.column ? theme.grid : theme.heat(behindText * strength);
    }
    if (role == Qt::DisplayRole && (options_.showsBenefits || options_.estimatedFlows)) {
        const std::optional<double> amount = amountOf(flowAt(cell));
        if (amount.value_or(0) != 0) return formatNumber(*amount);
    }
    return Sheet::appearance(cell, role, theme);
}

}  // namespace waypost::ui
