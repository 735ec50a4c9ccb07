#include "io/tables/cells/degrees.h"
#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/reading/flow_queue.h"
#include "io/tables/reading/flow_reader.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

/// The columns that speak of one end of a flow.
struct EndColumns {
    std::vector<int> id;
    int name = -1;
    int y = -1;
    int x = -1;
    int qualifier = -1;
    bool isWrittenOnce = false;

    // What the ids of the current row point into.
    std::string joined;
    std::string above;
    std::string qualifierAbove;
    std::string key;

    /// What the table knows this id by.
    [[nodiscard]] std::string_view keyOf(std::string_view text, const Row& row) {
        if (qualifier < 0 || text.empty()) return text;
        const std::string_view own = row.text(qualifier);
        const std::string_view where = own.empty() ? std::string_view(qualifierAbove) : own;
        return where.empty() ? text
                             : std::string_view(key.assign(text).append(1, qualifierMark).append(where));
    }
};

EndColumns endColumns(const Layout& layout, bool origin) {
    const auto column = [&](Role ofOrigin, Role ofDestination) {
        return layout.column(origin ? ofOrigin : ofDestination);
    };
    EndColumns end{layout.columns.at(origin ? Role::Origin : Role::Destination),
                   column(Role::OriginName, Role::DestinationName),
                   column(Role::OriginLatitude, Role::DestinationLatitude),
                   column(Role::OriginLongitude, Role::DestinationLongitude)};
    if (end.y < 0 || end.x < 0) {
        end.y = column(Role::OriginY, Role::DestinationY);
        end.x = column(Role::OriginX, Role::DestinationX);
    }
    const Role role = origin ? Role::Origin : Role::Destination;
    if (layout.qualifiers.contains(role)) end.qualifier = layout.qualifiers.at(role);
    end.isWrittenOnce = layout.endWrittenOnce == role;
    return end;
}

/// A column without a role, watched while it holds only a few texts: a year, a product, a unit.
struct Dimension {
    int column = 0;
    std::vector<std::string> texts;
};

class ListReader {
public:
    explicit ListReader(const FlowPass& pass)
        : pass_(pass),
          selection_(pass.request.filters, pass.layout),
          origin_(endColumns(pass.layout, true)),
          destination_(endColumns(pass.layout, false)),
          value_(pass.layout.column(Role::Value)),
          delimiter_(pass.rows.dialect().delimiter) {
        for (int column = 0; column < std::min(pass.layout.width(), 40); ++column) {
            const bool qualifies = column == origin_.qualifier || column == destination_.qualifier;
            if (!qualifies && !pass.layout.roleOf(column) && !pass.layout.headers[column].empty()) {
                dimensions_.push_back({column, {}});
            }
        }
    }

    FlowTable read() {
        table_.countsRows = value_ < 0;
        table_.keepsZeros = pass_.volumes.areDistances();
        bool filteredOut = false;
        for (Row row; pass_.rows.next(row);) {
            if (row.line < pass_.layout.firstLine) continue;
            if (selection_.keeps(row)) {
                readRow(row);
            } else {
                filteredOut = true;
            }
        }
        queue_.finish();
        refuseSwallowedRows();
        if (table_.size() == 0 && filteredOut) throw TableError(Message::tr("No row passes the filter."));
        report();
        return std::move(table_);
    }

private:
    void readRow(const Row& row) {
        std::string_view originId = idIn(row, origin_.id, origin_.joined);
        std::string_view destinationId = idIn(row, destination_.id, destination_.joined);
        if (origin_.isWrittenOnce && !fillDown(row, origin_, originId, destinationId)) return;
        if (destination_.isWrittenOnce && !fillDown(row, destination_, destinationId, originId)) return;
        const std::optional<double> volume = value_ < 0 ? 1 : pass_.volumes.read(row, value_);
        const bool complete = !originId.empty() && !destinationId.empty();
        if ((!volume || !complete || value_ < 0 || mayBeNote(row.text(0))) &&
            isNoData(row, originId, destinationId)) {
            return;
        }
        if (row.width() > pass_.layout.width()) refuseExtraCells(row, pass_.layout, delimiter_);
        if (!volume && !pass_.volumes.meansNoFlow(row.text(value_), row.line)) {
            const bool isTotal = std::max(totalNameOf(originId), totalNameOf(destinationId)) != TotalName::No;
            if (!isTotal || row.text(value_) != uncalculatedFormula) refuseNumber(row, value_, pass_.layout);
            totals_.add(row.line);
            return;
        }
        if (!complete) {
            readHalfRow(row, volume.value_or(0), originId.empty() ? destinationId : originId);
            return;
        }
        if (!volume && table_.keepsZeros) return;
        if (!volume && contentOf(row.text(value_)) <= Content::Nothing) withoutValue_.add(row.line);

        pass_.volumes.countCell(row.line);
        if (volume || !row.text(value_).empty()) table_.lastFigureLine = row.line;
        originId = origin_.keyOf(originId, row);
        destinationId = destination_.keyOf(destinationId, row);
        queue_.push(originId, destinationId, volume.value_or(0), row.line);
        sum_ += volume.value_or(0);
        if (describesEnds_) {
            queue_.flush();
            describe(table_.find(originId), origin_, row);
            describe(table_.find(destinationId), destination_, row);
        }
        if (!dimensions_.empty()) watchDimensions(row);
        notes_.dataFollows();
    }

    /// A quick test for a row that otherwise looks like a flow: "Source: Census, table, 7".
    static bool mayBeNote(std::string_view first) {
        return !first.empty() && !isDigit(first.front()) && first.find(' ') != std::string_view::npos &&
               startsLikeNote(first);
    }

    /// Gives an empty end the one above it. False for a row that only heads or sums that end's flows.
    bool fillDown(const Row& row, EndColumns& end, std::string_view& id, std::string_view otherId) {
        if (!row.text(end.qualifier).empty()) end.qualifierAbove = row.text(end.qualifier);
        if (id.empty() && !otherId.empty()) {
            id = end.above;
            filledDown_.add(row.line);
        } else if (!id.empty()) {
            end.above = id;
            if (!otherId.empty()) return true;
            if (!row.text(value_).empty()) totals_.add(row.line);
            return false;
        }
        return true;
    }

    /// Whether the row is the header again, or a note. One that names known sites is neither.
    bool isNoData(const Row& row, std::string_view originId, std::string_view destinationId) {
        queue_.flush();
        if (table_.find(destination_.keyOf(destinationId, row)) >= 0) return false;
        if (table_.find(origin_.keyOf(originId, row)) >= 0 &&
            !(row.text(value_).empty() && looksLikeNote(row)))
            return false;

        const auto& headers = pass_.layout.headers;
        if (!originId.empty() && originId == headers[origin_.id.front()] &&
            destinationId == headers[destination_.id.front()] &&
            contentOf(row.text(value_)) != Content::Number) {
            repeatedHeaders_.add(row.line);
            return true;
        }
        const bool complete = !originId.empty() && !destinationId.empty();
        const bool hasValue = contentOf(row.text(value_)) == Content::Number;
        const bool endsEarly = row.text(value_).empty();
        const bool trailsOff =
            table_.size() > 0 &&
            ((looksLikeNote(row) && (row.afterGap || endsEarly)) || (!hasValue && notes_.isRunning()) ||
             (!hasValue && startsLikeFooter(row.text(row.firstFilled()))));
        const bool marked = startsLikeNote(row.text(row.firstFilled())) &&
                            (!hasValue || row.text(0).find(' ') != std::string_view::npos);
        if (!marked && (complete ? value_ < 0 || !trailsOff : hasValue)) return false;
        notes_.add(row);
        return true;
    }

    /// A row that lacks an end is a total, a heading, or a flow that cannot be placed.
    void readHalfRow(const Row& row, double volume, std::string_view id) {
        const bool isSum = std::abs(volume - sum_) <= 1e-6 * std::abs(sum_);
        if (volume != 0 && ((id.empty() && isSum) || totalNameOf(id) != TotalName::No)) {
            totals_.add(row.line);
        } else {
            withoutEnd_.add(row.line);
            volumeWithoutEnd_ += volume;
        }
    }

    void refuseSwallowedRows() const {
        for (const Label& label : table_.labels) {
            const std::size_t lineEnd = label.id.find_first_of("\r\n");
            if (lineEnd == std::string::npos || label.id.find(delimiter_) > lineEnd) continue;
            throw TableError(Message::tr("The id %1 runs over several lines. A quote may be left open.")
                                 .arg(inQuotes(label.id)),
                             {label.line});
        }
    }

    void describe(int label, const EndColumns& end, const Row& row) {
        if (end.name >= 0 && table_.labels[label].name.empty()) {
            table_.labels[label].name = row.text(end.name);
        }
        if (end.x < 0 || row.text(end.x).empty() || row.text(end.y).empty()) return;
        positionRows_.resize(table_.size(), -1);
        if (positionRows_[label] < 0) {
            positionRows_[label] = table_.positions.size();
            table_.positions.add({row.line, false, {row.cell(end.y), row.cell(end.x)}});
            table_.positionLabels.push_back(label);
            return;
        }
        const Row& first = table_.positions[positionRows_[label]];
        if (!differ(first.text(0), row.text(end.y)) && !differ(first.text(1), row.text(end.x))) return;
        if (moved_.empty()) movedId_ = row.text(end.id.front());
        moved_.add(row.line);
    }

    static bool differ(std::string_view coordinate, std::string_view other) {
        constexpr double sameSpot = 0.01;
        if (coordinate == other) return false;
        const auto a = parseAngle(coordinate);
        const auto b = parseAngle(other);
        return !a || !b || std::abs(a->degrees - b->degrees) > sameSpot;
    }

    void watchDimensions(const Row& row) {
        constexpr std::size_t mostTexts = 40;
        for (Dimension& dimension : dimensions_) {
            const std::string_view text = row.text(dimension.column);
            if (std::find(dimension.texts.rbegin(), dimension.texts.rend(), text) == dimension.texts.rend()) {
                dimension.texts.emplace_back(text);
            }
        }
        std::erase_if(dimensions_,
                      [](const Dimension& dimension) { return dimension.texts.size() > mostTexts; });
    }

    void reportDimensions() {
        for (const Dimension& dimension : dimensions_) {
            if (dimension.texts.size() < 2 || table_.repeatsHint.size() > 300) continue;
            const std::string column = pass_.layout.describe(dimension.column);
            table_.repeatsHint = paragraph(
                {table_.repeatsHint, Message::tr("The rows differ in %1 (%2); a filter can keep one.")
                                         .arg(column, listedInQuotes(dimension.texts, 4))});
            const auto total = std::ranges::find(dimension.texts, TotalName::Yes, totalNameOf);
            if (total != dimension.texts.end()) {
                table_.repeatsHint =
                    paragraph({table_.repeatsHint,
                               Message::tr("%1 may count the others twice.").arg(inQuotes(*total))});
            }
        }
    }

    void report() {
        const auto mention = [&](const Lines& lines, const std::string& text) {
            if (!lines.empty()) pass_.remarks.push_back({lines, text});
        };
        notes_.report(pass_.remarks);
        mention(
            repeatedHeaders_,
            Message::tr("The header comes again. The rows under it were read as part of the same table."));
        mention(totals_, Message::tr("Left out as totals."));
        mention(filledDown_,
                origin_.isWrittenOnce
                    ? Message::tr("The origin is empty, and was taken from the row above.")
                    : Message::tr("The destination is empty, and was taken from the row above."));
        mention(withoutValue_, Message::tr("The value is empty or not available, and was read as no flow."));
        const Message endless =
            table_.keepsZeros
                ? Message::tr("The origin or the destination is missing. Left out %Ln row(s).", nullptr,
                              withoutEnd_.count())
                : Message::tr(
                      "The origin or the destination is missing. Left out %Ln row(s) with a volume of %1.",
                      nullptr, withoutEnd_.count());
        mention(withoutEnd_, endless.arg(readable(volumeWithoutEnd_)));
        mention(moved_,
                Message::tr("A site, first %1, has other coordinates than before. Each keeps its first.")
                    .arg(inQuotes(movedId_)));
        reportDimensions();
    }

    const FlowPass& pass_;
    RowSelection selection_;
    EndColumns origin_;
    EndColumns destination_;
    int value_;
    char delimiter_;
    bool describesEnds_ = std::max({origin_.name, origin_.x, destination_.name, destination_.x}) >= 0;

    FlowTable table_;
    FlowQueue queue_{table_};
    std::vector<int> positionRows_;  // By label.
    std::vector<Dimension> dimensions_;

    double sum_ = 0;

    Notes notes_;
    Lines repeatedHeaders_;
    Lines totals_;
    Lines filledDown_;
    Lines withoutValue_;
    Lines withoutEnd_;
    double volumeWithoutEnd_ = 0;
    Lines moved_;
    std::string movedId_;
};

}  // namespace

FlowTable readFlowList(const FlowPass& pass) {
    return ListReader(pass).read();
}

}  // namespace waypost::io
