#include "io/tables/cells/labels.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/review/steps.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace waypost::io {
namespace {

using SiteFigures = std::vector<double>;  // By label.

/// What each site sends and receives within the square of sites, and the figures that the suspects give for
/// it.
class Margins {
public:
    Margins(const FlowTable& table, const std::vector<bool>& isSite, const std::vector<int>& suspects)
        : isSite_(isSite), sent_(table.size()), received_(table.size()), local_(table.size()) {
        std::vector<SiteFigures*> columnOf(table.size());
        for (const int suspect : suspects) {
            columnOf[suspect] = &(columns_[suspect] = SiteFigures(table.size()));
            SiteFigures& row = rows_[suspect] = SiteFigures(table.size());
            for (const FlowTable::Entry& entry : table.rows[suspect]) row[entry.destination] += entry.volume;
        }
        for (int origin = 0; origin < table.size(); ++origin) {
            if (!isSite[origin]) continue;
            ++siteCount_;
            for (const FlowTable::Entry& entry : table.rows[origin]) {
                if (columnOf[entry.destination] != nullptr)
                    (*columnOf[entry.destination])[origin] += entry.volume;
                if (!isSite[entry.destination]) continue;
                (entry.destination == origin ? local_ : sent_)[origin] += entry.volume;
                if (entry.destination != origin) received_[entry.destination] += entry.volume;
            }
        }
    }

    /// Whether its row or its column follows from the flows: a sum, a balance, a share or a mean.
    [[nodiscard]] bool follows(int suspect, bool isNamed) const {
        struct Formula {
            double sent;
            double received;
            double local;
        };
        const double all = std::reduce(sent_.begin(), sent_.end());
        const double allLocal = std::reduce(local_.begin(), local_.end());
        for (const Formula formula : {Formula{1, 0, 0},
                                      {1, 0, 1},
                                      {0, 1, 0},
                                      {0, 1, 1},
                                      {1, -1, 0},
                                      {-1, 1, 0},
                                      {1, 1, 0},
                                      {1, 1, 1},
                                      {1, 1, 2}}) {
            const double whole = all + formula.local * allLocal;
            for (const double scale :
                 {1.0, 100 / whole, 1 / whole, 1.0 / siteCount_, 1.0 / (siteCount_ - 1)}) {
                const auto expected = [&](std::size_t site) {
                    return scale * (formula.sent * sent_[site] + formula.received * received_[site] +
                                    formula.local * local_[site]);
                };
                const std::size_t needed = isNamed ? 2 : 3;
                if (agreeing(columns_.at(suspect), expected) >= needed ||
                    agreeing(rows_.at(suspect), expected) >= needed)
                    return true;
                if (formula.sent != 0 && formula.received != 0) break;
            }
        }
        return false;
    }

private:
    /// How many different figures are as expected, up to three; none if any is not.
    template <class Expected>
    [[nodiscard]] std::size_t agreeing(const SiteFigures& figures, const Expected& expected) const {
        std::vector<double> seen;
        for (std::size_t site = 0; site < figures.size(); ++site) {
            if (!isSite_[site]) continue;
            const double figure = expected(site);
            if (!(std::abs(figures[site] - figure) <= 0.01 * std::abs(figure))) return 0;
            if (figure != 0 && seen.size() < 3 && std::ranges::count(seen, figures[site]) == 0)
                seen.push_back(figures[site]);
        }
        return seen.size();
    }

    const std::vector<bool>& isSite_;
    int siteCount_ = 0;
    SiteFigures sent_;
    SiteFigures received_;
    SiteFigures local_;
    std::map<int, SiteFigures> columns_;
    std::map<int, SiteFigures> rows_;
};

/// "IN" may be India.
bool isShortCode(std::string_view id) {
    return id.size() <= 3 && std::ranges::all_of(id, [](char c) { return c >= 'A' && c <= 'Z'; });
}

}  // namespace

void dropMargins(const Review& review) {
    constexpr std::size_t mostSuspects = 24;
    if (!review.isMatrix()) return;
    FlowTable& table = review.table;
    const bool hasCodes = std::ranges::any_of(
        table.labels, [](const Label& label) { return label.isTwoSided() && isShortCode(label.id); });
    const auto isNamed = [&](int label) {
        const std::string& id = table.labels[label].id;
        return !isDigits(id) && !(hasCodes && isShortCode(id)) && namesMargin(id);
    };
    std::vector<bool> isSite(table.size());
    std::vector<int> suspects;
    for (int label = 0; label < table.size(); ++label) {
        const Label& text = table.labels[label];
        if (text.isDropped || text.isUnlabelled) continue;
        const bool named = isNamed(label);
        if (!named && totalNameOf(text.id) != TotalName::No) continue;
        const bool suspect = named || !text.isTwoSided();
        isSite[label] = text.isTwoSided() && (!named || review.isListed(text.id));
        if (suspect && !review.isListed(text.id)) suspects.push_back(label);
    }
    if (suspects.size() > mostSuspects) std::erase_if(suspects, [&](int label) { return !isNamed(label); });
    if (suspects.empty() || suspects.size() > mostSuspects) return;

    const Margins margins(table, isSite, suspects);
    std::vector<int> derived;
    std::vector<int> named;
    for (const int label : suspects) {
        if (margins.follows(label, isNamed(label))) {
            derived.push_back(label);
        } else if (!table.labels[label].isTwoSided() && isNamed(label)) {
            named.push_back(label);
        }
    }
    for (const std::vector<int>* labels : {&derived, &named}) {
        if (labels->empty()) continue;
        Lines lines;
        for (const int label : *labels) lines.add(table.labels[label].line);
        const Message reason =
            labels == &derived ? Message::tr("Left out %1, which only adds up or compares the other flows.")
                               : Message::tr("Left out %1, as a figure about each site and not a site.");
        review.remarks.push_back({lines, reason.arg(review.describe(*labels))});
        table.drop(*labels);
    }
}

}  // namespace waypost::io
