#include "ui/editors/sites_sheet.h"

#include "planning/unit_names.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/editors/attributes.h"
#include "ui/sheet/cell_text.h"

#include <QHash>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

namespace waypost::ui {
namespace {

CellValue numberOrBlank(std::optional<double> number) {
    return number ? CellValue(*number) : CellValue();
}

/// By its name on screen, or in a file.
std::optional<Status> readStatus(const QString& text) {
    for (const auto& [status, word] : {std::pair<Status, QString>(Status::Candidate, "candidate"),
                                       {Status::Required, "required"},
                                       {Status::Excluded, "excluded"}}) {
        if (text.toLower() == statusName(status).toLower() || text.toLower() == word) return status;
    }
    return std::nullopt;
}

}  // namespace

SitesSheet::SitesSheet(std::shared_ptr<const Study> study, std::vector<int> order, PartialPositions partial,
                       std::function<void(PartialPositions)> keep)
    : Sheet(std::move(study), std::move(order)),
      attributes_(this->study().attributeColumns),
      partial_(std::move(partial)),
      keep_(std::move(keep)) {}

const std::string* SitesSheet::attributeOf(int column) const {
    return column >= FirstAttribute && column < columnCount() ? &attributes_[column - FirstAttribute]
                                                              : nullptr;
}

CellKind SitesSheet::kind(int column) const {
    if (attributeOf(column)) return CellKind::Text;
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
    if (const std::string* attribute = attributeOf(column))
        return QString::fromStdString(attributeText(found, *attribute));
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
    if (const std::string* attribute = attributeOf(section))
        return QString::fromStdString(*attribute).simplified();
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

QString SitesSheet::unitOf(int column) const {
    switch (column) {
        case Cost: return UnitNames(study()).cost;
        case OwnBenefit: return UnitNames(study()).ownBenefit;
        case TotalVolume: return UnitNames(study()).volume;
        default: return {};
    }
}

QString SitesSheet::headingToolTip(Qt::Orientation orientation, int section) const {
    if (orientation == Qt::Vertical) {
        return section < siteRowCount() ? siteLabel(study().sites[siteOfRow(section)]) : tr("A new site");
    }
    if (attributeOf(section)) {
        return tr("“%1” is a column of your own, for filters, quotas and the map's colours")
            .arg(heading(orientation, section));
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
    if (isCoordinate && site.located) {
        if (role == Qt::ForegroundRole) return theme.mutedText;
        if (role == Qt::ToolTipRole)
            return plainToolTip(tr("Found from the site's name or code. Type over it to give your own."));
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
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < columnCount(); ++column) {
            if (title.compare(heading(Qt::Horizontal, column), sensitivity) == 0) return column;
        }
    }
    return exported.value(title.toLower(), isPlanar() ? -1 : degrees.value(title.toLower(), -1));
}

bool SitesSheet::beginsWithHeadings(const TextBlock& block, Cell anchor) const {
    if (block.size() < 2) return false;
    std::vector<int> columns;
    for (const std::string& title : block.front())
        columns.push_back(columnNamed(QString::fromStdString(title).simplified()));
    const auto known = std::ssize(columns) - std::ranges::count(columns, -1);
    const std::size_t idColumn = std::ranges::find(columns, Id) - columns.begin();
    if (idColumn == columns.size()) return 2 * known >= std::ssize(columns);

    // Alone, "ID" may as well be Idaho, so the ids below it must bear it out.
    if (known > 1 || (anchor.column == Id && idColumn == 0)) return true;
    std::unordered_set<std::string_view> ids;
    for (const Site& site : study().sites) ids.insert(site.id);
    const auto isKnown = [&](const auto& line) {
        return idColumn < line.size() && ids.contains(line[idColumn]);
    };
    return columns.size() > 1 && 2 * std::ranges::count_if(block, isKnown) >= std::ssize(block) - 1;
}

Placement SitesSheet::placeColumns(const std::vector<std::string>& titles) const {
    const auto widened = std::make_shared<SitesSheet>(*this);
    Placement placement{.widened = widened};
    for (const std::string& cell : titles) {
        const QString title = QString::fromStdString(cell).simplified();
        if (title.isEmpty()) {
            throw InputError(
                tr("Nothing was changed: a column of the range has no heading. Give it one, or copy "
                   "the cells without headings.")
                    .toStdString());
        }
        if (widened->columnNamed(title) < 0) widened->attributes_.push_back(title.toStdString());
        const int column = widened->columnNamed(title);
        if (std::ranges::count(placement.columns, column) > 0) {
            throw InputError(
                tr("Nothing was changed: the heading “%1” comes twice.").arg(title).toStdString());
        }
        placement.columns.push_back(column);
    }
    return placement;
}

QStringList SitesSheet::addedColumns() const {
    QStringList added;
    for (const std::string& column : std::span(attributes_).subspan(study().attributeColumns.size())) {
        added << QString::fromStdString(column);
    }
    return added;
}

std::optional<Placement> SitesSheet::placeByHeadings(const TextBlock& block, Cell anchor) const {
    if (!beginsWithHeadings(block, anchor)) return std::nullopt;
    Placement placement = placeColumns(block.front());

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

/// A row as the entries leave it.
struct SitesSheet::Draft {
    int index = -1;  ///< Of the site in the study; -1 for a new one.
    Site site;
    PartialPosition position;
    std::optional<Status> scenarioStatus;
    bool followsTableStatus = false;
};

QString SitesSheet::enter(Draft& draft, int column, const CellValue& value) const {
    Site& site = draft.site;
    const double* given = std::get_if<double>(&value);
    const std::optional<double> number = given ? std::optional(*given) : std::nullopt;
    const QString text = given ? QString() : typedText(value);
    if (number && !std::isfinite(*number)) return tr("The number is too large.");

    if (const std::string* attribute = attributeOf(column)) {
        if (text.isEmpty()) {
            site.attributes.erase(*attribute);
        } else {
            site.attributes[*attribute] = text.toStdString();
        }
        return {};
    }
    switch (column) {
        case Id:
            if (text.isEmpty() && draft.index >= 0) {
                return tr("A site needs an id. To drop the site, use Remove.");
            }
            site.id = text.toStdString();
            break;
        case Name: site.name = text.toStdString(); break;
        case Cost:
            if (number.value_or(0) < 0) return tr("A cost cannot be negative. Enter a grant as own benefit.");
            site.cost = number;
            break;
        case OwnBenefit: site.benefit = number.value_or(0); break;
        case TotalVolume:
            if (number.value_or(0) < 0) return tr("A total volume cannot be negative.");
            site.volume = number;
            break;
        case TableStatus:
        case ScenarioStatus: {
            const std::optional<Status> status = readStatus(text);
            if (!status && !text.isEmpty()) {
                return tr("“%1” is none of %2.").arg(text, listInWords(choices()));
            }
            if (column == TableStatus) {
                site.status = status.value_or(Status::Candidate);
            } else {
                draft.scenarioStatus = status;
                draft.followsTableStatus = !status;
            }
            break;
        }
        default:
            if (kind(column) == CellKind::Latitude && std::abs(number.value_or(0)) > 90) {
                return tr("A latitude lies between −90 and 90.");
            }
            if (kind(column) == CellKind::Longitude && std::abs(number.value_or(0)) > 180) {
                return tr("A longitude lies between −180 and 180.");
            }
            (holdsX(column) ? draft.position.x : draft.position.y) = number;
    }
    return {};
}

std::vector<Refusal> SitesSheet::repeatedIds(const Drafts& drafts) const {
    const auto hasNewId = [this](const Draft& draft) {
        return draft.index < 0 ? !draft.site.id.empty() : draft.site.id != study().sites[draft.index].id;
    };
    if (std::ranges::none_of(drafts, hasNewId, &Drafts::value_type::second)) return {};

    std::unordered_map<std::string_view, int> uses(study().sites.size());
    for (const Site& site : study().sites) ++uses[site.id];
    for (const auto& [row, draft] : drafts) {
        if (draft.index >= 0) --uses[study().sites[draft.index].id];
        ++uses[draft.site.id];
    }
    std::vector<Refusal> refusals;
    for (const auto& [row, draft] : drafts) {
        if (hasNewId(draft) && uses[draft.site.id] > 1) {
            refusals.push_back(
                {{row, Id}, tr("Another site has the id “%1”.").arg(QString::fromStdString(draft.site.id))});
        }
    }
    return refusals;
}

SheetChange SitesSheet::write(const std::vector<CellEntry>& entries, const QString& text) const {
    SheetChange change;
    Drafts drafts;
    for (const CellEntry& entry : entries) {
        const int index = siteOfRow(entry.cell.row);
        if (index < 0 && typedText(entry.value).isEmpty()) continue;
        const auto [draft, isNew] = drafts.try_emplace(entry.cell.row);
        if (isNew && index >= 0) draft->second = {index, study().sites[index], positionOf(index)};
        const QString reason = enter(draft->second, entry.cell.column, entry.value);
        if (!reason.isEmpty()) change.refusals.push_back({entry.cell, reason});
    }
    std::ranges::move(repeatedIds(drafts), std::back_inserter(change.refusals));

    for (auto& [row, draft] : drafts) {
        const PartialPosition& position = draft.position;
        const std::optional<Position> before = std::exchange(draft.site.position, std::nullopt);
        if (position.x && position.y) draft.site.position = Position{*position.x, *position.y};
        if (draft.site.position != before) draft.site.located = false;
        if (position.x.has_value() != position.y.has_value()) {
            change.note = tr("A position counts, and is saved, only once it has both coordinates.");
        }
        if (draft.followsTableStatus) draft.scenarioStatus = draft.site.status;
    }
    if (const QStringList added = addedColumns(); !added.isEmpty()) {
        change.note = tr("The headings added columns to the table: %1.").arg(listInWords(added));
    }
    change.apply = applying(drafts, text);
    return change;
}

std::function<void(Document&)> SitesSheet::applying(const Drafts& drafts, const QString& text) const {
    std::vector<SiteEdit> edited;
    std::vector<Site> added;
    std::map<Status, std::vector<int>> statuses;
    std::map<int, PartialPosition> halves;
    PartialPositions partial = partial_;
    bool gainsPositions = false;

    const Assumptions& assumptions = study().scenario().assumptions;
    for (const auto& [row, draft] : drafts) {
        const Site* old = draft.index < 0 ? nullptr : &study().sites[draft.index];
        const int index = old ? draft.index : static_cast<int>(study().sites.size() + added.size());
        const bool isOverridden = old && assumptions.statuses.contains(old->id);
        const Status inForce = isOverridden ? assumptions.statusOf(*old) : draft.site.status;
        if (draft.scenarioStatus.value_or(inForce) != inForce) {
            statuses[*draft.scenarioStatus].push_back(index);
        }

        if (old) partial.erase(old->id);
        if (!draft.site.position && draft.position != PartialPosition()) halves[index] = draft.position;
        gainsPositions = gainsPositions || (draft.site.position && study().coordinates == Coordinates::None);
        if (!old) {
            added.push_back(draft.site);
        } else if (draft.site != *old) {
            edited.push_back({index, draft.site});
        }
    }

    return [=, columns = addedColumns(), keep = keep_](Document& document) mutable {
        if (!edited.empty() || !added.empty() || !statuses.empty() || !columns.isEmpty()) {
            const UndoStep step(document, text);
            for (const QString& column : columns) addAttributeColumn(document, column);
            setSites(document, std::move(edited), text);
            addSites(document, std::move(added));
            if (gainsPositions) setCoordinates(document, Coordinates::Geographic);
            for (const auto& [status, sites] : statuses) setStatus(document, sites, status);
        }
        for (const auto& [site, half] : halves) partial[document.study().sites[site].id] = half;
        if (keep) keep(std::move(partial));
    };
}

}  // namespace waypost::ui
