#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/review/steps.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

/// Whether the rows from this label's on are a footer. Labels are in the order in which they first stand.
bool startsFooter(const Review& review, int first) {
    const FlowTable& table = review.table;
    const Label& label = table.labels[first];
    if (label.isDropped || label.isDestination || table.labels[first - 1].line == label.line) return false;
    const bool bothNew = first + 1 < table.size() && table.labels[first + 1].line == label.line;
    if (bothNew && label.line > table.lastFigureLine && table.lastFigureLine > 0)
        return !review.isListed(label.id);

    const bool amongNumbers = isDigits(table.labels.front().id) && !isDigits(label.id);
    if (!(bothNew || amongNumbers || label.id.ends_with(':')) || review.isListed(label.id) ||
        !(startsLikeFooter(label.id) || startsLikeNote(label.id))) {
        return false;
    }
    return std::all_of(table.rows.begin(), table.rows.begin() + first,
                       [&](const auto& row) { return row.empty() || row.back().line < label.line; });
}

}  // namespace

void dropFooter(const Review& review) {
    constexpr int mostLabels = 12;
    FlowTable& table = review.table;
    for (int first = std::max(3, table.size() - mostLabels); first < table.size() && !review.isMatrix();
         ++first) {
        if (!startsFooter(review, first)) continue;
        std::vector<int> footer;
        Lines lines;
        for (int label = first; label < table.size(); ++label) {
            footer.push_back(label);
            lines.add(table.labels[label].line);
        }
        review.remarks.push_back(
            {lines, Message::tr("Skipped as a footer, not as sites: %1.").arg(review.describe(footer))});
        table.drop(footer);
        return;
    }
}

void dropPlaceholders(const Review& review) {
    FlowTable& table = review.table;
    const auto twoLetters = std::ranges::count_if(table.labels, [](const Label& label) {
        return label.id.size() == 2 && label.id[0] >= 'A' && label.id[1] >= 'A' && label.id[1] <= 'Z';
    });
    std::vector<int> unknown;
    std::vector<bool> isUnknown(table.size());
    for (int label = 0; label < table.size(); ++label) {
        const Label& text = table.labels[label];
        const Placeholder kind = text.isDropped ? Placeholder::No : placeholderOf(text.id);
        const bool isCode = text.id == "NA" && twoLetters > 1;
        if (kind == Placeholder::Yes ||
            (kind == Placeholder::Perhaps && !isCode && !review.isListed(text.id))) {
            unknown.push_back(label);
            isUnknown[label] = true;
        }
    }
    if (unknown.empty()) return;
    double lost = 0;
    Lines lines;
    for (int origin = 0; origin < table.size(); ++origin) {
        for (const FlowTable::Entry& entry : table.rows[origin]) {
            if (!isUnknown[origin] && !isUnknown[entry.destination]) continue;
            lost += std::abs(entry.volume);
            lines.add(entry.line);
        }
    }
    review.remarks.push_back(
        {lines,
         Message::tr(
             "An origin or a destination is given as %1, which names no site. Left out a volume of %2.")
             .arg(review.describe(unknown), readable(lost))});
    table.drop(unknown);
}

}  // namespace waypost::io
