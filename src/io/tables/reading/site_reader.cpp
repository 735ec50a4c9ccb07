#include "io/tables/reading/site_reader.h"

#include "io/tables/cells/degrees.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/limits.h"
#include "io/tables/reading/body.h"
#include "io/tables/reading/positions.h"

#include <algorithm>
#include <cmath>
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
        dropTotalRows();
        readIds();
        readAmounts();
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
        if (!notes.empty()) remarks_.push_back({notes, "Skipped as notes, not sites."});
        if (!swallowing.empty()) {
            remarks_.push_back({swallowing,
                                "A quoted cell runs over several lines that look like rows. If a quote was "
                                "left open, sites are missing."});
        }
        if (rows_.empty()) {
            throw TableError(request_.filters.empty() ? "There are no sites under the header."
                                                      : "No row passes the filter.");
        }
        if (rows_.size() > limits::sites) {
            throw TableError("There are more than " + counted(limits::sites, "site") +
                             ", which is the limit.");
        }
    }

    /// Whether the row holds the sums of the others in some column; empty if there is nothing to add up.
    [[nodiscard]] std::optional<bool> addsUpOthers(const Row& suspect) const {
        std::optional<bool> addsUp;
        for (int column = 0; column < std::min(suspect.width(), 100); ++column) {
            NumberReader reader(
                hints_.given.value_or(hints_.elsewhere.value_or(hints_.delimiter == ';' ? ',' : '.')));
            const std::optional<double> own = reader.read(suspect.cell(column), suspect.line);
            if (own.value_or(0) == 0) continue;
            double sum = 0;
            for (const Row* row : rows_) {
                sum += row == &suspect ? 0 : reader.read(row->cell(column), row->line).value_or(0);
            }
            if (rows_.size() > 2 && std::abs(*own - sum) <= 0.002 * std::abs(sum)) return true;
            addsUp = false;
        }
        return addsUp;
    }

    void dropTotalRows() {
        for (const Row* row : {rows_.back(), rows_.front()}) {
            if (rows_.size() < 2) return;
            const std::string id = idOf(*row);
            const bool named = std::ranges::any_of(
                row->cells, [](const Cell& cell) { return totalNameOf(cell.text) == TotalName::Yes; });

            if (!id.empty() && (!named || flowIds_.contains(looseKey(id)))) continue;
            if (!addsUpOthers(*row).value_or(false) && !(named && id.empty())) continue;
            remarks_.push_back({{row->line},
                                "Left out " + (id.empty() ? "this row" : inQuotes(id)) +
                                    ", which only adds up the other sites."});
            std::erase(rows_, row);
        }
    }

    void readIds() {
        std::unordered_map<std::string, const Row*> seen;
        Lines copies;
        Lines withoutId;
        std::erase_if(rows_, [&](const Row* row) {
            std::string id = idOf(*row);
            if (id.empty()) {
                withoutId.add(row->line);
                return true;
            }
            if (id.size() > limits::idBytes) {
                throw TableError(inQuotes(id) + " is too long for an id. A quote may be left open.",
                                 {row->line});
            }
            const auto [first, isNew] = seen.try_emplace(id, row);
            if (isNew) {
                result_.sites.push_back(
                    {.id = std::move(id), .name = std::string(row->text(layout_.column(Role::Name)))});
                return false;
            }
            if (row->filledCount() < 2 || !row->sameTexts(*first->second)) {
                throw TableError("The id " + inQuotes(id) + " is used twice in " +
                                     layout_.describe(layout_.columns.at(Role::Id)) +
                                     ". Give each site its own id, or choose another id column.",
                                 {first->second->line, row->line});
            }
            copies.add(row->line);
            return true;
        });
        if (rows_.empty()) {
            throw TableError("There are no ids in " + layout_.describe(layout_.columns.at(Role::Id)) + ".");
        }
        if (!copies.empty()) remarks_.push_back({copies, "An exact copy of an earlier row was left out."});
        if (!withoutId.empty()) {
            remarks_.push_back({withoutId, "There is no id in " +
                                               layout_.describe(layout_.columns.at(Role::Id)) +
                                               ". Left out " + counted(withoutId.count(), "row") + "."});
        }
    }

    void readAmounts() {
        for (const Role role : {Role::Cost, Role::Benefit, Role::Volume}) {
            if (!layout_.has(role)) continue;
            std::vector<std::pair<Cell, int>> cells;
            for (const Row* row : rows_) cells.emplace_back(row->cell(layout_.column(role)), row->line);
            const std::string column = layout_.describe(layout_.column(role));
            const std::vector<std::optional<double>> values = readColumn(cells, column, hints_, remarks_);
            for (std::size_t i = 0; i < values.size(); ++i) {
                Site& site = result_.sites[i];
                if (role == Role::Cost && values[i].value_or(0) < 0) {
                    throw TableError("The cost " + inQuotes(cells[i].first.text) + " in " + column +
                                         " is negative. Give a gain as the site's benefit instead.",
                                     {cells[i].second});
                }
                if (role == Role::Cost) site.cost = values[i];
                if (role == Role::Benefit) site.benefit = values[i].value_or(0);
                if (role == Role::Volume) site.volume = values[i];
            }
        }
    }

    void readStatuses() {
        const int column = layout_.column(Role::Status);
        const Row* unknown = nullptr;
        bool anyKnown = request_.columns.contains(Role::Status);
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const std::string_view text = rows_[i]->text(column);
            const std::optional<Status> status = statusOf(text);
            result_.sites[i].status = status.value_or(Status::Candidate);
            anyKnown = anyKnown || status;
            const Content content = contentOf(text);
            if (!status && unknown == nullptr && content != Content::Empty && content != Content::Nothing) {
                unknown = rows_[i];
            }
        }
        if (unknown == nullptr) return;
        const std::string text = inQuotes(unknown->text(column)) + " in " + layout_.describe(column) +
                                 " is none of candidate, required and excluded.";
        if (anyKnown) throw TableError(text + " Correct it, or leave the column unused.", {unknown->line});
        remarks_.push_back({{unknown->line}, text + " The column was not used."});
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
            if (x != y || contentOf(site.x.text) == Content::Empty ||
                contentOf(site.x.text) == Content::Nothing) {
                continue;
            }
            const std::optional<PositionText> parts = splitPosition(site.x.text);
            if (!parts) {
                throw TableError(inQuotes(site.x.text) + " in " + layout_.describe(x) +
                                     " is not a latitude and a longitude.",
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
        for (int column = 0; column < layout_.width(); ++column) {
            if (!isAttribute(column)) continue;
            const std::string& header = layout_.headers[column];
            const std::string plain = header.empty() ? "Column " + std::to_string(column + 1) : header;
            std::string heading = plain;
            for (int copy = uses[plain]; uses[heading]++ > 0;)
                heading = plain + " (" + std::to_string(++copy) + ')';
            for (std::size_t site = 0; site < rows_.size(); ++site) {
                const std::string_view text = rows_[site]->text(column);
                if (!text.empty()) result_.sites[site].attributes.emplace(heading, text);
            }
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
