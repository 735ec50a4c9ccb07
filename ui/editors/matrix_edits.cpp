#include "io/tables/pasted_range.h"
#include "ui/common/plain_text.h"
#include "ui/document/edits.h"
#include "ui/editors/matrix_sheet.h"

#include <QHash>
#include <QSet>

#include <waypost/error.h>

#include <algorithm>
#include <cmath>

// How the matrix is edited.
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
