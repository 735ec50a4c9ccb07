#include "ui/editors/matrix_sheet.h"

#include "io/tables/pasted_range.h"
#include "model/measures.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/document/edits.h"

#include <QHash>
#include <QSet>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

namespace waypost::ui {
namespace {
bool isWord(const std::string& text) {
    return !io::readNumberColumn(std::span(&text, 1)).badCells.empty();
}

/// The rows that headings name, by a site's id or else by a name that only one site has.
class HeadingReader {
public:
    explicit HeadingReader(const Sheet& sheet) {
        const std::vector<Site>& sites = sheet.study().sites;
        for (const int site : sheet.order()) {
            const QString name = siteLabel(sites[site]);
            rows_[name] = rows_.contains(name) ? -1 : sheet.rowOfSite(site);
        }
        for (const int site : sheet.order()) {
            rows_[QString::fromStdString(sites[site].id)] = sheet.rowOfSite(site);
        }
    }

    std::vector<int> read(const std::vector<std::string>& headings) {
        std::vector<int> rows;
        QSet<int> seen;
        for (const std::string& heading : headings) {
            const int row = rows_.value(QString::fromStdString(heading), -1);
            if (row < 0 || seen.contains(row)) strangers_ << QString::fromStdString(heading);
            seen.insert(row);
            rows.push_back(row);
        }
        return rows;
    }

    /// Unknown, ambiguous or repeated.
    [[nodiscard]] const QStringList& strangers() const { return strangers_; }

private:
    QHash<QString, int> rows_;
    QStringList strangers_;
};

}  // namespace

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
        return tr("These flows are estimated. Change the sites' total volumes, or choose “Make Editable”.");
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

std::optional<Placement> MatrixSheet::placeByHeadings(const TextBlock& block, Cell) const {
    const std::string& corner = block.front().front();
    if (block.size() < 2 || block.front().size() < 2 || !(corner.empty() || isWord(corner))) {
        return std::nullopt;
    }

    const std::vector<std::string> across(block.front().begin() + 1, block.front().end());
    std::vector<std::string> down;
    for (const auto& line : std::span(block).subspan(1)) down.push_back(line.front());
    HeadingReader reader(*this);
    Placement placement{reader.read(down), reader.read(across)};

    const bool hasWords = std::ranges::all_of(across, isWord) && std::ranges::all_of(down, isWord);
    if (reader.strangers().isEmpty()) {
        // Ids are often numbers, and so is the first row of a range that merely starts on the diagonal.
        const bool fitsAsValues = std::ssize(down) < siteRowCount() && std::ssize(across) < siteRowCount();
        placement.doubtful = corner.empty() && fitsAsValues && std::ranges::none_of(across, isWord) &&
                             std::ranges::none_of(down, isWord);
        return placement;
    }
    if (!hasWords) return std::nullopt;
    QStringList strangers = reader.strangers();
    strangers.removeDuplicates();
    throw InputError(tr("Nothing was changed: each heading must name one site, once, and these do not: %1. "
                        "Use the sites' ids, or add new sites in the Sites tab first.")
                         .arg(listInWords(strangers))
                         .toStdString());
}

SheetChange MatrixSheet::changeFlows(std::vector<Flow> cells, const QString& text) const {
    if (!std::ranges::all_of(cells, [](const Flow& cell) { return std::isfinite(cell.volume); })) {
        throw InputError(tr("Nothing was changed: the volumes would be too large.").toStdString());
    }
    std::vector<bool> touched(study().sites.size());
    qint64 effort = std::ssize(cells);
    for (const Flow& cell : cells) {
        if (!touched[cell.origin]) effort += std::ssize(flows().from(cell.origin));
        touched[cell.origin] = true;
    }
    // A large edit is made here, on the worker, so that doing and undoing it only swap tables.
    constexpr qint64 mostEffortToRedo = 100'000;
    if (effort <= mostEffortToRedo) {
        return {[cells = std::move(cells), text](Document& document) { setFlows(document, cells, text); }};
    }
    Flows edited = flows();
    edited.set(cells);
    if (edited == flows()) return {};
    return {[edited = std::move(edited), text](Document& document) { replaceFlows(document, edited, text); }};
}

SheetChange MatrixSheet::write(const std::vector<CellEntry>& entries, const QString& text) const {
    std::vector<Flow> cells;
    // The mirror images go first, so that a cell with an entry of its own keeps it.
    for (const bool mirrored : {true, false}) {
        if (mirrored && !options_.mirrorsEdits) continue;
        for (const CellEntry& entry : entries) {
            const double* volume = std::get_if<double>(&entry.value);
            Flow& cell = cells.emplace_back(
                Flow{siteOfRow(entry.cell.row), siteOfRow(entry.cell.column), volume ? *volume : 0});
            if (mirrored) std::swap(cell.origin, cell.destination);
        }
    }
    return changeFlows(std::move(cells), text);
}

std::vector<Flow> MatrixSheet::flowsIn(CellRanges ranges, bool bothWays) const {
    for (std::size_t index = bothWays ? ranges.size() : 0; index-- > 0;) {
        const QRect range = ranges[index];
        const QRect opposite(range.top(), range.left(), range.height(), range.width());
        if (opposite != range) ranges.push_back(opposite);
    }
    std::vector<Flow> found;
    for (const QRect& range : ranges) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (const Flow& flow : flows().from(siteOfRow(row))) {
                if (range.contains(rowOfSite(flow.destination), row)) found.push_back(flow);
            }
        }
    }
    return found;
}

SheetChange MatrixSheet::clear(const CellRanges& ranges) const {
    std::vector<Flow> cells = flowsIn(ranges, options_.mirrorsEdits);
    for (Flow& cell : cells) cell.volume = 0;
    return changeFlows(std::move(cells), Sheet::tr("Clear cells"));
}

SheetChange MatrixSheet::scale(const CellRanges& ranges, double factor) const {
    std::vector<Flow> cells = flowsIn(ranges, options_.mirrorsEdits);
    if (cells.empty()) {
        throw InputError(Sheet::tr("There are no numbers in the selected cells.").toStdString());
    }
    for (Flow& cell : cells) cell.volume = roundedAsTyped(cell.volume * factor);
    return changeFlows(std::move(cells), Sheet::tr("Scale cells"));
}

SheetChange MatrixSheet::symmetrise(const CellRanges& ranges) const {
    std::vector<Flow> cells;
    for (const Flow& flow : flowsIn(ranges, true)) {
        const double returning = flows().volume(flow.destination, flow.origin);
        if (returning == flow.volume) continue;
        const double mean = roundedAsTyped(flow.volume / 2 + returning / 2);
        cells.push_back({flow.origin, flow.destination, mean});
        if (returning == 0) cells.push_back({flow.destination, flow.origin, mean});
    }
    if (cells.empty()) return {.note = tr("Those volumes are the same in both directions already.")};
    return changeFlows(std::move(cells), tr("Symmetrise"));
}

}  // namespace waypost::ui
