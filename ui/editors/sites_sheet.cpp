#include "ui/editors/sites_sheet.h"

#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/sheet/cell_text.h"

#include <QHash>

#include <waypost/error.h>

#include <algorithm>

// What the site table shows. Its edits are in sites_edits.cpp.
namespace waypost::ui {
namespace {

CellValue numberOrBlank(std::optional<double> number) {
    return number ? CellValue(*number) : CellValue();
}

}  // namespace

SitesSheet::SitesSheet(std::shared_ptr<const Study> study, std::vector<int> order, PartialPositions partial,
                       std::function<void(PartialPositions)> keep)
    : Sheet(std::move(study), std::move(order)), partial_(std::move(partial)), keep_(std::move(keep)) {}

CellKind SitesSheet::kind(int column) const {
    switch (column) {
        case Id:
        case Name: return CellKind::Text;
        case FirstCoordinate: return isPlanar() ? CellKind::Number : CellKind::Latitude;
        case SecondCoordinate: return isPlanar() ? CellKind::Number : CellKind::Longitude;
        case TableStatus:
        case ScenarioStatus: return CellKind::Choice;
        default: return CellKind::Number;
    }
}

QStringList SitesSheet::choices() const {
    return {statusName(Status::Candidate), statusName(Status::Required), statusName(Status::Excluded)};
}

PartialPosition SitesSheet::positionOf(int site) const {
    const Site& found = study().sites[site];
    if (found.position) return {found.position->x, found.position->y};
    const auto partial = partial_.find(found.id);
    return partial == partial_.end() ? PartialPosition() : partial->second;
}

CellValue SitesSheet::siteValue(int site, int column) const {
    const Site& found = study().sites[site];
    switch (column) {
        case Id: return QString::fromStdString(found.id);
        case Name: return QString::fromStdString(found.name);
        case Cost: return numberOrBlank(found.cost);
        case OwnBenefit: return found.benefit == 0 ? CellValue() : CellValue(found.benefit);
        case TotalVolume: return numberOrBlank(found.volume);
        case TableStatus: return statusName(found.status);
        case ScenarioStatus: return statusName(study().scenario().assumptions.statusOf(found));
        default: return numberOrBlank(holdsX(column) ? positionOf(site).x : positionOf(site).y);
    }
}

CellValue SitesSheet::value(Cell cell) const {
    const int site = siteOfRow(cell.row);
    return site < 0 ? CellValue() : siteValue(site, cell.column);
}

QString SitesSheet::heading(Qt::Orientation orientation, int section) const {
    if (orientation == Qt::Vertical) {
        return section < siteRowCount() ? formatCount(section + 1) : QStringLiteral("+");
    }
    switch (section) {
        case Id: return tr("Id");
        case Name: return tr("Name");
        case FirstCoordinate: return isPlanar() ? tr("x") : tr("Latitude");
        case SecondCoordinate: return isPlanar() ? tr("y") : tr("Longitude");
        case Cost: return tr("Cost");
        case OwnBenefit: return tr("Own benefit");
        case TotalVolume: return tr("Total volume");
        case TableStatus: return tr("Status");
        default: return tr("In scenario");
    }
}

QString SitesSheet::headingToolTip(Qt::Orientation orientation, int section) const {
    if (orientation == Qt::Vertical) {
        return section < siteRowCount() ? siteLabel(study().sites[siteOfRow(section)]) : tr("A new site");
    }
    switch (section) {
        case Id: return tr("Any text, but no two sites may share it");
        case Name: return tr("Shown in place of the id");
        case Cost: return tr("Of equipping the site; budgets and margins need it");
        case OwnBenefit: return tr("Earned whenever the site is equipped");
        case TotalVolume: return tr("All the mail that the site sends; flows can be estimated from it");
        case TableStatus: return tr("Holds in every scenario that does not say otherwise");
        case ScenarioStatus:
            return tr("The status in scenario “%1”").arg(QString::fromStdString(study().scenario().name));
        default:
            return isPlanar() ? tr("Distances are in this unit")
                              : tr("In degrees; south and west are negative");
    }
}

QString SitesSheet::cellName(Cell cell) const {
    const int site = siteOfRow(cell.row);
    const QString column = heading(Qt::Horizontal, cell.column);
    return site < 0 ? tr("%1 in new row %2").arg(column, formatCount(cell.row + 1))
                    : tr("%1 of %2").arg(column, siteLabel(study().sites[site]));
}

QVariant SitesSheet::appearance(Cell cell, int role, const Theme& theme) const {
    const int index = siteOfRow(cell.row);
    const auto prompt = [&](const QString& text, const QColor& colour) -> QVariant {
        if (role == Qt::DisplayRole) return text;
        return role == Qt::ForegroundRole ? colour : Sheet::appearance(cell, role, theme);
    };
    if (index < 0) return prompt(cell.column == Id ? tr("New site") : QString(), theme.mutedText);

    const Site& site = study().sites[index];
    const bool isCoordinate = cell.column == FirstCoordinate || cell.column == SecondCoordinate;
    if (isCoordinate && std::holds_alternative<std::monostate>(value(cell)) &&
        positionOf(index) != PartialPosition()) {
        return prompt(tr("needed"), theme.warning);
    }
    if (role == Qt::ForegroundRole && kind(cell.column) == CellKind::Choice) {
        const bool saysNothingNew = cell.column == TableStatus
                                        ? site.status == Status::Candidate
                                        : study().scenario().assumptions.statusOf(site) == site.status;
        if (saysNothingNew) return theme.mutedText;
    }
    if (role == Qt::ToolTipRole) return plainToolTip(typedText(value(cell)));
    return Sheet::appearance(cell, role, theme);
}

int SitesSheet::columnNamed(const QString& title) const {
    // Besides the titles on screen, the headings of the exported table.
    static const QHash<QString, int> exported{{"id", Id},
                                              {"name", Name},
                                              {"cost", Cost},
                                              {"site_benefit", OwnBenefit},
                                              {"volume", TotalVolume},
                                              {"status", TableStatus}};
    static const QHash<QString, int> degrees{{"lat", FirstCoordinate}, {"lon", SecondCoordinate}};
    for (int column = 0; column < ColumnCount; ++column) {
        if (title.compare(heading(Qt::Horizontal, column), Qt::CaseInsensitive) == 0) return column;
    }
    return exported.value(title.toLower(), isPlanar() ? -1 : degrees.value(title.toLower(), -1));
}

std::optional<Placement> SitesSheet::placeByHeadings(const TextBlock& block, Cell anchor) const {
    Placement placement;
    QStringList unknown;
    for (const std::string& title : block.front()) {
        placement.columns.push_back(columnNamed(QString::fromStdString(title)));
        if (placement.columns.back() < 0) unknown << tr("“%1”").arg(QString::fromStdString(title));
    }
    if (block.size() < 2 || 2 * unknown.size() > std::ssize(placement.columns)) return std::nullopt;
    if (!unknown.isEmpty()) {
        throw InputError(tr("Nothing was changed: the site table has no column %1. Use the headings that it "
                            "shows, or copy the cells without headings.")
                             .arg(listInWords(unknown))
                             .toStdString());
    }

    // With ids, each line goes to its own site; without, the lines follow on from the selected row.
    const std::size_t idColumn = std::ranges::find(placement.columns, Id) - placement.columns.begin();
    QHash<QString, int> sites;
    for (const Site& site : study().sites) {
        sites.insert(QString::fromStdString(site.id), static_cast<int>(sites.size()));
    }
    int nextRow = idColumn < placement.columns.size() ? siteRowCount() : anchor.row;
    for (const auto& line : std::span(block).subspan(1)) {
        const auto site =
            idColumn < line.size() ? sites.find(QString::fromStdString(line[idColumn])) : sites.end();
        if (site == sites.end()) {
            placement.rows.push_back(nextRow++);
        } else if (*site >= 0 && rowOfSite(*site) >= 0) {
            placement.rows.push_back(rowOfSite(std::exchange(*site, -1)));
        } else {
            const QString message = *site < 0
                                        ? tr("Nothing was changed: the id “%1” comes twice.")
                                        : tr("Nothing was changed: the filter hides “%1”. Clear it first.");
            throw InputError(message.arg(site.key()).toStdString());
        }
    }
    return placement;
}

}  // namespace waypost::ui
