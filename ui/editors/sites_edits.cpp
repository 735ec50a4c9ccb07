#include "ui/common/words.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/editors/sites_sheet.h"
#include "ui/sheet/cell_text.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <unordered_map>

// How the site table is edited.
namespace waypost::ui {
namespace {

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
                return tr("“%1” is none of %2.").arg(text, choices().join(tr(", ")));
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
        draft.site.position.reset();
        if (position.x && position.y) draft.site.position = Position{*position.x, *position.y};
        if (position.x.has_value() != position.y.has_value()) {
            change.note = tr("A position counts, and is saved, only once it has both coordinates.");
        }
        if (draft.followsTableStatus) draft.scenarioStatus = draft.site.status;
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

    return [=, keep = keep_](Document& document) mutable {
        if (!edited.empty() || !added.empty() || !statuses.empty()) {
            const UndoStep step(document, text);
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
