#include "io/tables/reading/site_reader.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/limits.h"
#include "io/tables/reading/body.h"
#include "io/tables/reading/group_spellings.h"
#include "io/tables/reading/positions.h"
#include "io/tables/reading/site_ids.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <unordered_map>

namespace waypost::io {
namespace {

class SiteReader {
public:
    SiteReader(const Grid& table, const Layout& layout, const TableRequest& request, char delimiter,
               const KnownIds& flowIds, Remarks& remarks)
        : table_(table),
          layout_(layout),
          request_(request),
          flowIds_(flowIds),
          remarks_(remarks),
          hints_{request.decimalMark, {}, delimiter} {}

    SiteTable read() {
        chooseRows();
        std::vector<int> numeric;
        for (const Role role :
             {Role::Latitude, Role::Longitude, Role::X, Role::Y, Role::Cost, Role::Benefit, Role::Volume}) {
            if (layout_.has(role)) numeric.push_back(layout_.column(role));
        }
        hints_.elsewhere = markProvenBy(table_, table_.rowFrom(layout_.firstLine), numeric);
        dropSubtotalRows();
        dropTotalRows();
        readIds();
        readAmounts();
        if (layout_.has(Role::Volume)) readVolumes();
        if (layout_.has(Role::Status)) readStatuses();
        readCoordinates();
        readAttributes();
        return std::move(result_);
    }

private:
    [[nodiscard]] std::string idOf(const Row& row) const {
        std::string joined;
        return std::string(idIn(row, layout_.columns.at(Role::Id), joined));
    }

    [[nodiscard]] bool isNote(const Row& row, const std::string& id) const {
        if (id.empty()) return numberCount(row) == 0 && (row.filledCount() == 1 || looksLikeNote(row));
        if (flowIds_.contains(looseKey(id))) return false;
        const std::string_view first = row.text(row.firstFilled());
        if (startsLikeNote(first) && numberCount(row) <= 1 &&
            first.find_first_of(" `") != std::string_view::npos) {
            return true;
        }
        if (row.filledCount() < usualFilled_ && row.filledCount() <= 2 && !rows_.empty() &&
            (row.afterGap || first.find_first_of(" :") != std::string_view::npos) &&
            startsLikeFooter(first)) {
            return true;
        }
        // A row that has all its cells, and follows a site directly, is a site however long its name.
        const bool inTable = hints_.delimiter != 0 && row.width() == layout_.width() && !row.afterGap &&
                             (rows_.empty() || rows_.back() + 1 == &row);
        return !inTable && row.filledCount() == 1 && looksLikeNote(row) &&
               (usualFilled_ > 1 || std::ranges::count(first, ' ') >= 5);
    }

    /// Two stray quotes make one cell of all that lies between them.
    [[nodiscard]] bool holdsRows(const Row& row) const {
        return hints_.delimiter != 0 && std::ranges::any_of(row.cells, [&](const Cell& cell) {
                   return cell.text.find_first_of("\r\n") != std::string_view::npos &&
                          std::ranges::count(cell.text, hints_.delimiter) + 1 >= layout_.width();
               });
    }

    void chooseRows() {
        const RowSelection selection(request_.filters, layout_);
        const int idColumn = layout_.column(Role::Id);
        Lines notes;
        Lines swallowing;
        for (int index = table_.rowFrom(layout_.firstLine); index < table_.size(); ++index) {
            const Row& row = table_[index];
            const bool headerAgain = layout_.headerLine > 0 && layout_.width() > 1 &&
                                     row.text(idColumn) == layout_.headers[idColumn] &&
                                     row.sameTexts(table_[table_.rowFrom(layout_.headerLine)]);
            if (headerAgain || !selection.keeps(row)) continue;
            if (isNote(row, idOf(row))) {
                // A site with nothing but a long name looks like a note, so only the marked ones go
                // unmentioned.
                if (!startsLikeNote(row.text(row.firstFilled()))) notes.add(row.line);
                continue;
            }
            refuseExtraCells(row, layout_, hints_.delimiter);
            if (holdsRows(row)) swallowing.add(row.line);
            rows_.push_back(&row);
        }
        if (!notes.empty()) remarks_.push_back({notes, Message::tr("Skipped as notes, not sites.")});
        if (!swallowing.empty()) {
            remarks_.push_back(
                {swallowing, Message::tr("A quoted cell runs over several lines that look like rows. If a "
                                         "quote was left open, sites are missing.")});
        }
        if (rows_.empty()) {
            throw TableError(request_.filters.empty() ? Message::tr("There are no sites under the header.")
                                                      : Message::tr("No row passes the filter."));
        }
        if (rows_.size() > limits::sites) {
            throw TableError(
                Message::tr("There are more than %Ln site(s), which is the limit.", nullptr, limits::sites));
        }
    }

    /// Whether the row holds the sum of the other parts in some column.
    [[nodiscard]] bool addsUp(const Row& suspect, std::span<const Row* const> parts) const {
        for (int column = 0; column < std::min(suspect.width(), 100); ++column) {
            NumberReader reader(
                hints_.given.value_or(hints_.elsewhere.value_or(hints_.delimiter == ';' ? ',' : '.')));
            if (suspect.text(column) == uncalculatedFormula) return true;
            const double own = reader.read(suspect.cell(column), suspect.line).value_or(0);
            if (own == 0) continue;
            double sum = 0;
            for (const Row* row : parts) {
                sum += row == &suspect ? 0 : reader.read(row->cell(column), row->line).value_or(0);
            }
            if (rows_.size() > 2 && std::abs(own - sum) <= 0.002 * std::abs(sum)) return true;
        }
        return false;
    }

    void dropTotalRows() {
        for (const Row* row : {rows_.back(), rows_.front()}) {
            if (rows_.size() < 2) return;
            const std::string id = idOf(*row);
            const bool named = std::ranges::any_of(
                row->cells, [](const Cell& cell) { return totalNameOf(cell.text) == TotalName::Yes; });

            if (!id.empty() && (!named || flowIds_.contains(looseKey(id)))) continue;
            if (!addsUp(*row, rows_) && !(named && id.empty())) continue;
            remarks_.push_back(
                {{row->line},
                 id.empty()
                     ? Message::tr("Left out this row, which only adds up the other sites.")
                     : Message::tr("Left out %1, which only adds up the other sites.").arg(inQuotes(id))});
            std::erase(rows_, row);
        }
    }

    /// A row called "North total" that adds up the rows since the last of its kind.
    void dropSubtotalRows() {
        constexpr std::size_t mostSubtotals = 1000;
        std::vector<std::string> ids;
        Lines lines;
        std::vector<const Row*> kept;
        std::size_t start = 0;
        for (const Row* row : rows_) {
            const std::string id = idOf(*row);
            const std::string_view label = id.empty() ? row->text(row->firstFilled()) : id;
            const bool isSubtotal = ids.size() < mostSubtotals && kept.size() > start &&
                                    kept.size() - start < 10'000 && totalNameOf(label) != TotalName::No &&
                                    !flowIds_.contains(looseKey(id)) &&
                                    addsUp(*row, std::span(kept).subspan(start));
            if (!isSubtotal) {
                kept.push_back(row);
                continue;
            }
            ids.emplace_back(label);
            lines.add(row->line);
            start = kept.size();
        }
        if (ids.empty()) return;
        rows_ = std::move(kept);
        remarks_.push_back(
            {lines,
             Message::tr("Left out %1, which only adds up the other sites.").arg(listedInQuotes(ids))});
    }

    void readIds() {
        siteRows_ = identifySites(rows_, layout_, flowIds_, remarks_);
        rows_.clear();
        const int name = layout_.column(Role::Name);
        for (SiteRows& site : siteRows_) {
            const std::string_view text = site.first->text(name);
            if (text == uncalculatedFormula) refuseUncalculatedFormula({site.first->line});
            rows_.push_back(site.first);
            result_.sites.push_back(
                {.id = std::move(site.id),
                 .name = std::string(placeholderOf(text) == Placeholder::Yes ? "" : text)});
        }
    }

    [[nodiscard]] std::vector<std::optional<double>> amountsIn(Role role,
                                                               const std::vector<const Row*>& rows) {
        std::vector<std::pair<Cell, int>> cells;
        cells.reserve(rows.size());
        for (const Row* row : rows) cells.emplace_back(row->cell(layout_.column(role)), row->line);
        return readColumn(cells, layout_.describe(layout_.column(role)), hints_, remarks_);
    }

    void readAmounts() {
        for (const Role role : {Role::Cost, Role::Benefit}) {
            if (!layout_.has(role)) continue;
            const std::vector<std::optional<double>> values = amountsIn(role, rows_);
            for (std::size_t i = 0; i < values.size(); ++i) {
                if (role == Role::Cost && values[i].value_or(0) < 0) {
                    throw TableError(
                        Message::tr(
                            "The cost %1 in %2 is negative. Give a gain as the site's benefit instead.")
                            .arg(inQuotes(rows_[i]->text(layout_.column(role))),
                                 layout_.describe(layout_.column(role))),
                        {rows_[i]->line});
                }
                if (role == Role::Cost) result_.sites[i].cost = values[i];
                if (role == Role::Benefit) result_.sites[i].benefit = values[i].value_or(0);
            }
        }
    }

    void readVolumes() {
        std::vector<const Row*> rows;
        std::vector<Site*> owners;
        for (std::size_t site = 0; site < siteRows_.size(); ++site) {
            rows.push_back(siteRows_[site].first);
            rows.insert(rows.end(), siteRows_[site].more.begin(), siteRows_[site].more.end());
            owners.resize(rows.size(), &result_.sites[site]);
        }
        const std::vector<std::optional<double>> values = amountsIn(Role::Volume, rows);
        Lines negative;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double volume = values[i].value_or(0);
            if (!values[i] || rows[i]->cell(layout_.column(Role::Volume)).merged) continue;
            if (volume < 0) negative.add(rows[i]->line);
            owners[i]->volume = owners[i]->volume.value_or(0) + volume;
        }
        if (negative.empty()) return;
        remarks_.push_back({negative, Message::tr("A site's volume is negative. If that marks a figure that "
                                                  "is withheld, leave the cell empty.")});
    }

    void readStatuses() {
        const int column = layout_.column(Role::Status);
        const Row* unknown = nullptr;
        bool anyKnown = request_.columns.contains(Role::Status);
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::string_view text = rows_[i]->text(column);
            if (text == uncalculatedFormula) refuseUncalculatedFormula({rows_[i]->line});
            const std::optional<Status> status = statusOf(text);
            result_.sites[i].status = status.value_or(Status::Candidate);
            anyKnown = anyKnown || status;
            const Content content = contentOf(text);
            if (!status && unknown == nullptr && content != Content::Empty && content != Content::Nothing) {
                unknown = rows_[i];
            }
        }
        if (unknown == nullptr) return;
        const std::string text = Message::tr("%1 in %2 is none of candidate, required and excluded.")
                                     .arg(inQuotes(unknown->text(column)), layout_.describe(column));
        if (anyKnown)
            throw TableError(paragraph({text, Message::tr("Correct it, or leave the column unused.")}),
                             {unknown->line});
        remarks_.push_back({{unknown->line}, paragraph({text, Message::tr("The column was not used.")})});
        usesStatus_ = false;
    }

    void readCoordinates() {
        const bool geographic = layout_.has(Role::Latitude) && layout_.has(Role::Longitude);
        const int y = layout_.column(geographic ? Role::Latitude : Role::Y);
        const int x = layout_.column(geographic ? Role::Longitude : Role::X);
        if (x < 0 || y < 0) return;
        std::vector<PositionCells> cells;
        for (const Row* row : rows_) {
            PositionCells& site = cells.emplace_back(
                PositionCells{static_cast<int>(cells.size()), row->line, row->cell(y), row->cell(x)});
            if (x != y || contentOf(site.x.text) <= Content::Nothing ||
                placeholderOf(site.x.text) != Placeholder::No) {
                continue;
            }
            const std::optional<PositionText> parts = splitPosition(site.x.text);
            if (!parts) {
                throw TableError(Message::tr("%1 in %2 is not a latitude and a longitude.")
                                     .arg(inQuotes(site.x.text), layout_.describe(x)),
                                 {row->line});
            }
            site.y = {parts->latitude};
            site.x = {parts->longitude};
        }
        const PositionColumns columns{geographic ? Coordinates::Geographic : Coordinates::Planar,
                                      layout_.describe(y), layout_.describe(x),
                                      request_.columns.contains(Role::Latitude), hints_};
        result_.coordinates = readPositions(cells, columns, result_.sites, remarks_);
    }

    /// A part of an id, such as the state, is an attribute too.
    [[nodiscard]] bool isAttribute(int column) const {
        const std::optional<Role> role = layout_.roleOf(column);
        if (role == Role::Status) return !usesStatus_;
        if (role) return layout_.columns.at(*role).size() > 1;
        if (!layout_.headers[column].empty()) return true;
        const bool numbersRows = column == 0 && layout_.headerLine > 0;
        return !numbersRows &&
               std::ranges::any_of(rows_, [&](const Row* row) { return !row->text(column).empty(); });
    }

    void readAttributes() {
        std::unordered_map<std::string, int> uses;
        std::vector<int> lines(rows_.size());
        std::ranges::transform(rows_, lines.begin(), &Row::line);
        for (int column = 0; column < layout_.width(); ++column) {
            if (!isAttribute(column)) continue;
            const std::string& header = layout_.headers[column];
            const std::string plain =
                header.empty() ? Message::tr("Column %1").arg(std::to_string(column + 1)) : header;
            std::string heading = plain;
            for (int copy = uses[plain]; uses[heading]++ > 0;)
                heading = plain + " (" + std::to_string(++copy) + ')';
            for (std::size_t site = 0; site < rows_.size(); ++site) {
                const std::string_view text = rows_[site]->text(column);
                if (!text.empty()) result_.sites[site].attributes.emplace(heading, text);
            }
            settleGroupSpellings(result_.sites, lines, heading, remarks_);
            result_.attributeColumns.push_back(std::move(heading));
        }
    }

    const Grid& table_;
    const Layout& layout_;
    const TableRequest& request_;
    const KnownIds& flowIds_;
    Remarks& remarks_;
    MarkHints hints_;
    int usualFilled_ = usualFilledCount(table_);
    std::vector<const Row*> rows_;  // One for each site.
    std::vector<SiteRows> siteRows_;
    bool usesStatus_ = true;
    SiteTable result_;
};

}  // namespace

SiteTable readSites(const Grid& table, const Layout& layout, const TableRequest& request, char delimiter,
                    const KnownIds& flowIds, Remarks& remarks) {
    return SiteReader(table, layout, request, delimiter, flowIds, remarks).read();
}

std::optional<char> markProvenBy(const Grid& table, int firstRow, const std::vector<int>& columns) {
    NumberReader reader;
    for (int row = firstRow; row < table.size(); ++row) {
        for (const int column : columns) {
            const Cell cell = table[row].cell(column);
            if (reader.read(cell, table[row].line) || !parseAngle(cell.text)) continue;
            // Degrees with a compass letter are no number, but their mark is decimal.
            const std::size_t mark = cell.text.find_first_of(".,");
            if (mark != std::string_view::npos) {
                static_cast<void>(reader.read({cell.text[mark] == '.' ? "0.5" : "0,5"}, table[row].line));
            }
        }
    }
    return reader.provenMark();
}

}  // namespace waypost::io
