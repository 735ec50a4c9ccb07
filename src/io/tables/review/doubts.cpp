#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/review/steps.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace waypost::io {
namespace {

void mentionOddLabels(const FlowTable& table, Remarks& remarks) {
    std::vector<std::string> onlyRows;
    std::vector<std::string> onlyColumns;
    Lines lines;
    for (const Label& label : table.labels) {
        if (label.isDropped || label.isOrigin == label.isDestination) continue;
        (label.isOrigin ? onlyRows : onlyColumns).push_back(label.id);
        lines.add(label.line);
    }
    if (lines.empty()) return;
    const std::string text = paragraph(
        {Message::tr("The rows and columns of the matrix differ, and all were read as sites."),
         onlyRows.empty() ? std::string() : Message::tr("Only in rows: %1.").arg(listedInQuotes(onlyRows)),
         onlyColumns.empty() ? std::string()
                             : Message::tr("Only in columns: %1.").arg(listedInQuotes(onlyColumns))});
    remarks.push_back({lines, text});
}

/// As when a list has codes for origins and names for destinations.
void mentionSeparateSides(const FlowTable& table, const std::vector<int>& siteOf, Remarks& remarks) {
    std::vector<char> sides(std::ranges::max(siteOf) + 1);
    std::vector<std::string> origins;
    std::vector<std::string> destinations;
    for (int label = 0; label < table.size(); ++label) {
        if (siteOf[label] < 0) continue;
        const Label& text = table.labels[label];
        const char side = text.isOrigin ? 'o' : 'd';
        if (text.isTwoSided() || (sides[siteOf[label]] != 0 && sides[siteOf[label]] != side)) return;
        sides[siteOf[label]] = side;
        (text.isOrigin ? origins : destinations).push_back(text.id);
    }
    if (std::min(origins.size(), destinations.size()) < 3) return;
    remarks.push_back({{},
                       Message::tr("No origin is also a destination. The origins are %1; the destinations "
                                   "are %2. If these are the same places, label them alike.")
                           .arg(listedInQuotes(origins, 3), listedInQuotes(destinations, 3))});
}

/// A last row whose two ends stand nowhere else, under a list in which sites both send and receive.
void mentionStrayRow(const FlowTable& table, Remarks& remarks) {
    const int origin = table.size() - 2;
    if (origin < 4 || table.rows[origin].size() != 1) return;
    const Label& first = table.labels[origin];
    const Label& second = table.labels.back();
    if (first.isDestination || second.isOrigin || first.line != second.line ||
        first.line != table.lastFigureLine ||
        10 * std::ranges::count_if(table.labels, &Label::isTwoSided) < 8 * origin) {
        return;
    }
    remarks.push_back({{first.line},
                       Message::tr("Only this last row names %1. If it is a footer, remove it.")
                           .arg(listedInQuotes({first.id, second.id}))});
}

void mentionLookAlikeIds(const FlowTable& table, Remarks& remarks) {
    const std::vector<std::vector<int>> alike = alikeLabels(table, formKey);
    if (alike.empty()) return;
    std::vector<std::string> pairs;
    Lines lines;
    for (const std::vector<int>& group : alike) {
        if (pairs.size() == 4) break;
        const Label& first = table.labels[group[0]];
        const Label& second = table.labels[group[1]];
        pairs.push_back(Message::tr("%1 beside %2", "two ids that look alike")
                            .arg(inQuotes(first.id), inQuotes(second.id)));
        lines.add(first.line);
        lines.add(second.line);
    }
    remarks.push_back(
        {lines, Message::tr("Some ids differ only in case, accents, punctuation or zeros, but were kept as "
                            "two sites: %1. If they are one, spell them alike, or give a site table.")
                    .arg(listed(pairs, alike.size()))});
}

void mentionLabels(const FlowTable& table, const std::vector<int>& siteOf, bool (*isOdd)(std::string_view),
                   const Message& message, Remarks& remarks) {
    std::vector<std::string> ids;
    Lines lines;
    for (int label = 0; label < table.size(); ++label) {
        if (siteOf[label] < 0 || !isOdd(table.labels[label].id)) continue;
        ids.push_back(table.labels[label].id);
        lines.add(table.labels[label].line);
    }
    if (!ids.empty()) remarks.push_back({lines, message.arg(listedInQuotes(ids))});
}

/// What one pass over the flows between the sites shows.
class VolumeDoubts {
public:
    VolumeDoubts(const FlowTable& table, const std::vector<int>& siteOf)
        : table_(table), sent_(table.size()), received_(table.size()) {
        for (int origin = 0; origin < table.size(); ++origin) {
            if (siteOf[origin] < 0) continue;
            ++sites_;
            double sent = 0;
            for (const FlowTable::Entry& entry : table.rows[origin]) {
                if (entry.destination == origin || siteOf[entry.destination] < 0) continue;
                if (entry.volume < 0) {
                    if (negatives_.size() <= mostMarks) negatives_[entry.volume].add(entry.line);
                    continue;
                }
                sent += entry.volume;
                received_[entry.destination] += entry.volume;
            }
            all_ += sent_[origin] = sent;
        }
    }

    /// A total holds half of a table that includes it.
    void mentionGiant(Remarks& remarks) const {
        for (const std::vector<double>* volumes : {&received_, &sent_}) {
            const auto largest = std::ranges::max_element(*volumes);
            const auto others = std::ranges::count_if(*volumes, [](double volume) { return volume > 0; }) - 1;
            if (sites_ < 5 || others < 4 || *largest < 0.48 * all_) continue;
            const Label& label = table_.labels[largest - volumes->begin()];
            const Message share = volumes == &sent_ ? Message::tr("%1 sends %2% of all the volume.")
                                                    : Message::tr("%1 receives %2% of all the volume.");
            remarks.push_back(
                {{label.line},
                 paragraph(
                     {share.arg(inQuotes(label.id), readable(std::round(100 * *largest / all_))),
                      Message::tr(
                          "If it is a total or a region, remove it, or give a site table without it.")})});
            return;
        }
    }

    /// Real losses differ from each other. Marks are a few numbers such as -1 and -999.
    void mentionMarks(Remarks& remarks) const {
        if (negatives_.size() > mostMarks || all_ == 0) return;
        for (const auto& [volume, lines] : negatives_) {
            const std::string text = exactText(volume);
            const bool isUsualMark = volume == -1 || text.find_first_not_of("-9") == std::string::npos;
            if (volume != std::trunc(volume) || (!isUsualMark && lines.count() < 3)) continue;
            remarks.push_back({lines, Message::tr("The negative volume %1 was read as a loss. If it marks a "
                                                  "figure that is withheld, say that %2 means no flow.")
                                          .arg(text, inQuotes(text))});
        }
    }

private:
    static constexpr std::size_t mostMarks = 3;

    const FlowTable& table_;
    std::vector<double> sent_;
    std::vector<double> received_;
    std::map<double, Lines> negatives_;
    double all_ = 0;
    int sites_ = 0;
};

}  // namespace

void mentionDoubts(const FlowTable& table, const std::vector<int>& siteOf, Shape shape, bool hasSiteTable,
                   Remarks& remarks) {
    if (siteOf.empty()) return;
    if (shape == Shape::Matrix) {
        mentionOddLabels(table, remarks);
    } else if (!hasSiteTable) {
        mentionSeparateSides(table, siteOf, remarks);
        mentionStrayRow(table, remarks);
    }
    if (!hasSiteTable) {
        mentionLookAlikeIds(table, remarks);
        mentionLabels(
            table, siteOf, isCatchAll,
            Message::tr("Kept %1 among the sites. If that is no place where a site could be, exclude it."),
            remarks);
    }
    mentionLabels(table, siteOf, looksRewritten,
                  Message::tr("A spreadsheet seems to have turned ids into numbers or dates: %1. Different "
                              "sites may now share one. Export the ids as text."),
                  remarks);
    const VolumeDoubts volumes(table, siteOf);
    volumes.mentionGiant(remarks);
    volumes.mentionMarks(remarks);
}

}  // namespace waypost::io
