#include "io/tables/reading/site_ids.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/limits.h"
#include "io/tables/reading/flow_table.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace waypost::io {
namespace {

class SiteIdentifier {
public:
    SiteIdentifier(const Layout& layout, const KnownIds& flowIds, Remarks& remarks)
        : layout_(layout), idColumns_(layout.columns.at(Role::Id)), flowIds_(flowIds), remarks_(remarks) {}

    std::vector<SiteRows> run(const std::vector<const Row*>& rows) {
        groupById(rows);
        if (sites_.empty())
            throw TableError(Message::tr("There are no ids in %1.").arg(layout_.describe(idColumns_)));
        mentionRewritten();
        for (const SiteRows& site : sites_) {
            if (!site.more.empty()) repeated_.push_back(&site);
        }
        if (repeated_.empty()) return std::move(sites_);

        const bool arePostcodes =
            namesPostcode(layout_.headers[idColumns_.front()]) ||
            std::ranges::all_of(repeated_, [&](const SiteRows* site) { return listsVillages(*site); });
        if (const int column = chooseQualifier(arePostcodes); column >= 0) return splitBy(column);
        Lines lines;
        for (const SiteRows* site : repeated_) {
            lines.add(site->first->line);
            for (const Row* row : site->more) {
                if (!arePostcodes || contradict(*site->first, *row))
                    refuseRepeat(site->id, *site->first, *row);
                lines.add(row->line);
            }
        }
        remarks_.push_back({lines, Message::tr("A postcode is listed more than once: %1. Each became one "
                                               "site, as in its first row, with the volumes of all.")
                                       .arg(repeatedIds())});
        return std::move(sites_);
    }

private:
    void groupById(const std::vector<const Row*>& rows) {
        std::unordered_map<std::string, std::size_t> seen;
        Lines copies;
        Lines withoutId;
        std::string joined;
        for (const Row* row : rows) {
            const std::string_view id = idIn(*row, idColumns_, joined);
            if (id == uncalculatedFormula) refuseUncalculatedFormula({row->line});
            if (id.empty() || row->cell(idColumns_.back()).merged || placeholderOf(id) == Placeholder::Yes) {
                withoutId.add(row->line);
                continue;
            }
            if (id.size() > limits::idBytes) {
                throw TableError(
                    Message::tr("%1 is too long for an id. A quote may be left open.").arg(inQuotes(id)),
                    {row->line});
            }
            const auto [found, isNew] = seen.try_emplace(visibleForm(id), sites_.size());
            if (isNew) {
                sites_.push_back({std::string(id), row, {}});
            } else if (SiteRows& site = sites_[found->second];
                       row->filledCount() >= 2 &&
                       (row->sameTexts(*site.first) ||
                        (!site.more.empty() && row->sameTexts(*site.more.back())))) {
                copies.add(row->line);
            } else {
                site.more.push_back(row);
            }
        }
        if (!copies.empty())
            remarks_.push_back({copies, Message::tr("An exact copy of an earlier row was left out.")});
        if (!withoutId.empty() && !sites_.empty()) {
            remarks_.push_back({withoutId, Message::tr("There is no id in %1. Left out %Ln row(s).", nullptr,
                                                       withoutId.count())
                                               .arg(layout_.describe(idColumns_))});
        }
    }

    /// Those that the flows have too are mentioned with the flows.
    void mentionRewritten() {
        std::vector<std::string> ids;
        Lines lines;
        for (const SiteRows& site : sites_) {
            if (!looksRewritten(site.id) || flowIds_.contains(looseKey(site.id))) continue;
            ids.push_back(site.id);
            lines.add(site.first->line);
        }
        if (ids.empty()) return;
        remarks_.push_back(
            {lines,
             Message::tr(
                 "A spreadsheet seems to have turned ids into numbers or dates: %1. Export the ids as text.")
                 .arg(listedInQuotes(ids))});
    }

    /// For a column whose header does not say that it holds postcodes: a number, shared by neighbours.
    [[nodiscard]] bool listsVillages(const SiteRows& site) const {
        const auto areNear = [&](const Row& row, Role role) {
            const std::optional<Angle> own = parseAngle(row.text(layout_.column(role)));
            const std::optional<Angle> first = parseAngle(site.first->text(layout_.column(role)));
            return own && first && std::abs(own->degrees - first->degrees) < 0.5;
        };
        const int name = layout_.column(Role::Name);
        return site.id.size() >= 4 && std::ranges::any_of(site.id, isDigit) &&
               std::ranges::all_of(site.more, [&](const Row* row) {
                   return row->text(name) != site.first->text(name) && areNear(*row, Role::Latitude) &&
                          areNear(*row, Role::Longitude);
               });
    }

    [[nodiscard]] bool contradict(const Row& first, const Row& other) const {
        return std::ranges::any_of(std::array{Role::Cost, Role::Benefit, Role::Status}, [&](Role role) {
            const std::string_view text = other.text(layout_.column(role));
            return !text.empty() && text != first.text(layout_.column(role));
        });
    }

    [[nodiscard]] bool tellsApart(int column) const {
        return std::ranges::all_of(repeated_, [&](const SiteRows* site) {
            std::unordered_set<std::string_view> texts{site->first->text(column)};
            for (const Row* row : site->more) texts.insert(row->text(column));
            return texts.size() == site->more.size() + 1 && !texts.contains("");
        });
    }

    /// -1 if there is none. Only a country's code tells equal postcodes apart, since one may cross a county
    /// line.
    [[nodiscard]] int chooseQualifier(bool arePostcodes) const {
        const SiteRows& example = *repeated_.front();
        const bool idIsCode = fitOf(layout_.headers[idColumns_.front()], Role::Id) >= Fit::Partial;
        int best = -1;
        std::pair<bool, Area> bestRank;
        for (int column = 0; column < std::min(layout_.width(), 100); ++column) {
            const std::string& header = layout_.headers[column];
            const std::string_view text = example.first->text(column);
            const Area area = areaOf(header);
            const bool fits =
                arePostcodes ? area == Area::Country && text.size() <= 3 && !isDigits(text)
                             : area != Area::None || (!idIsCode && fitOf(header, Role::Id) >= Fit::Partial);
            if (!fits || !tellsApart(column)) continue;
            const std::pair rank(flowIds_.contains(looseKey(qualifiedId(example.id, text))), area);
            if (best >= 0 && rank <= bestRank) continue;
            best = column;
            bestRank = rank;
        }
        return best;
    }

    std::vector<SiteRows> splitBy(int column) {
        std::vector<SiteRows> split;
        Lines lines;
        for (const SiteRows& site : sites_) {
            std::vector<const Row*> rows = site.more;
            rows.push_back(site.first);
            for (const Row* row : rows) {
                split.push_back(
                    {site.more.empty() ? site.id : qualifiedId(site.id, row->text(column)), row, {}});
                if (!site.more.empty()) lines.add(row->line);
            }
        }
        std::ranges::sort(split, {}, [](const SiteRows& site) { return site.first->line; });
        std::unordered_map<std::string_view, const Row*> seen;
        for (const SiteRows& site : split) {
            const auto [found, isNew] = seen.try_emplace(site.id, site.first);
            if (!isNew) refuseRepeat(site.id, *found->second, *site.first);
        }
        const SiteRows& example = *repeated_.front();
        remarks_.push_back(
            {lines, Message::tr("Several sites are called %1. They were told apart by %2, as in %3.")
                        .arg(repeatedIds(), layout_.describe(column),
                             inQuotes(qualifiedId(example.id, example.first->text(column))))});
        return split;
    }

    [[nodiscard]] std::string repeatedIds() const {
        std::vector<std::string> ids;
        ids.reserve(repeated_.size());
        for (const SiteRows* site : repeated_) ids.push_back(site->id);
        return listedInQuotes(ids);
    }

    [[noreturn]] void refuseRepeat(const std::string& id, const Row& first, const Row& second) const {
        throw TableError(
            Message::tr(
                "The id %1 is used twice in %2. Give each site its own id, or choose another id column.")
                .arg(inQuotes(id), layout_.describe(idColumns_)),
            {first.line, second.line});
    }

    const Layout& layout_;
    const std::vector<int>& idColumns_;
    const KnownIds& flowIds_;
    Remarks& remarks_;
    std::vector<SiteRows> sites_;
    std::vector<const SiteRows*> repeated_;
};

}  // namespace

std::vector<SiteRows> identifySites(const std::vector<const Row*>& rows, const Layout& layout,
                                    const KnownIds& flowIds, Remarks& remarks) {
    return SiteIdentifier(layout, flowIds, remarks).run(rows);
}

}  // namespace waypost::io
