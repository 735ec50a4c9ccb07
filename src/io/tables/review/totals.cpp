#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/review/steps.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

/// How a suspect compares with the sums of the lines that cross it.
struct Agreement {
    int lines = 0;    // In which it or the sum is not zero.
    int telling = 0;  // Agreeing lines whose sum has several terms.
    int agreeing = 0;
    int below = 0;
    int exceeding = 0;  // Lines in which it reaches a sum of several terms.
    int absent = 0;
    double own = 0;
    double others = 0;
    Lines where;

    [[nodiscard]] bool isExact() const { return lines > 0 && agreeing == lines; }
};

/// The flows seen from one side: each origin's row with a suspect as a column, or the reverse.
class Side {
public:
    Side(const FlowTable& table, bool suspectsAreColumns, const std::vector<char>& setAside)
        : table_(table), columns_(suspectsAreColumns), setAside_(setAside), sums_(table.size()) {
        visit([&](int line, int across, const FlowTable::Entry& entry) {
            if (setAside_[across] != 0 || setAside_[line] != 0) return;
            Sum& sum = sums_[line];
            sum.value += entry.volume;
            ++sum.terms;
            if (across == line) sum.local += entry.volume;
            if (across != line && std::abs(entry.volume) >= std::abs(sum.largest)) {
                std::tie(sum.largest, sum.largestAt) = std::pair(entry.volume, across);
            }
        });
    }

    /// The label that most often holds about half of a line, as a total does.
    [[nodiscard]] std::optional<int> usualHalf() const {
        std::vector<int> votes(sums_.size());
        for (const Sum& sum : sums_) {
            const double rest = sum.value - sum.largest;
            const auto isHalf = [&](double others) {
                return std::abs(others - sum.largest) <= 0.02 * std::abs(others);
            };
            if (sum.terms >= 3 && (isHalf(rest) || isHalf(rest - sum.local))) ++votes[sum.largestAt];
        }
        const auto most = std::ranges::max_element(votes);
        if (most == votes.end() || *most < 2) return std::nullopt;
        return static_cast<int>(most - votes.begin());
    }

    /// For the suspects together, which must be among those set aside.
    [[nodiscard]] Agreement agreementOf(const std::vector<int>& suspects) const {
        std::vector<char> isSuspect(sums_.size());
        for (const int suspect : suspects) isSuspect[suspect] = 1;
        Agreement agreement;
        std::vector<double> own(sums_.size());
        std::vector<char> hasFractions(sums_.size());
        bool crosses = false;
        visit([&](int line, int across, const FlowTable::Entry& entry) {
            if (entry.volume != std::trunc(entry.volume) && setAside_[across] == 0) hasFractions[line] = 1;
            if (isSuspect[across] == 0) return;
            own[line] += entry.volume;
            agreement.where.add(entry.line);
            crosses = crosses || setAside_[line] == 0;
        });
        for (std::size_t line = 0; line < sums_.size() && crosses; ++line) {
            const Sum& sum = sums_[line];
            if (setAside_[line] != 0 || (own[line] == 0 && sum.value == 0)) continue;
            const double rounding = roundingOf(sum.value, sum.terms, hasFractions[line] != 0);
            const bool agrees = std::abs(own[line] - sum.value) <= rounding ||
                                std::abs(own[line] + sum.local - sum.value) <= rounding;
            ++agreement.lines;
            agreement.agreeing += agrees ? 1 : 0;
            agreement.telling += agrees && sum.terms > 1 ? 1 : 0;
            agreement.below += !agrees && own[line] < sum.value - sum.local ? 1 : 0;
            agreement.exceeding += sum.terms > 1 && own[line] >= sum.value - sum.local - rounding ? 1 : 0;
            agreement.absent += own[line] == 0 && sum.value > sum.local ? 1 : 0;
            agreement.own += own[line];
            agreement.others += sum.value;
        }
        return agreement;
    }

private:
    struct Sum {
        double value = 0;
        double local = 0;
        double largest = 0;
        int largestAt = 0;
        int terms = 0;
    };

    template <class Visitor>
    void visit(const Visitor& visitor) const {
        for (int origin = 0; origin < table_.size(); ++origin) {
            for (const FlowTable::Entry& entry : table_.rows[origin]) {
                visitor(columns_ ? origin : entry.destination, columns_ ? entry.destination : origin, entry);
            }
        }
    }

    const FlowTable& table_;
    bool columns_;
    const std::vector<char>& setAside_;
    std::vector<Sum> sums_;
};

class TotalFinder {
public:
    explicit TotalFinder(const Review& review)
        : review_(review),
          table_(review.table),
          isMatrix_(review.isMatrix()),
          remarks_(review.remarks),
          setAside_(table_.size()),
          target_(table_.identity()) {}

    void run() {
        gatherNamed();
        dropUnnamed();
        if (!named_.empty() || !mentioned_.empty() || !unlabelled_.empty()) judgeNamed();
        if (anyDropped_) table_.redirect(target_);
    }

private:
    void judgeNamed() {
        const Side columns(table_, true, setAside_);
        const Side rows(table_, false, setAside_);
        const auto judge = [&](const std::vector<int>& suspects, TotalName name) {
            decide(suspects, name, columns.agreementOf(suspects), rows.agreementOf(suspects));
        };
        for (const int label : named_) judge({label}, TotalName::Yes);

        if (!mentioned_.empty()) judge(mentioned_, TotalName::Mentioned);
        if (!unlabelled_.empty()) {
            dropUnlabelled(columns.agreementOf(unlabelled_), rows.agreementOf(unlabelled_));
        }
    }

    void gatherNamed() {
        constexpr std::size_t mostNamed = 8;
        for (int label = 0; label < table_.size(); ++label) {
            const Label& text = table_.labels[label];
            if (text.isDropped) continue;
            const TotalName name =
                std::max(totalNameOf(text.id), text.name.empty() ? TotalName::No : totalNameOf(text.name));
            if (!text.isUnlabelled && name == TotalName::No) continue;
            (text.isUnlabelled                                     ? unlabelled_
             : name == TotalName::Yes && named_.size() < mostNamed ? named_
                                                                   : mentioned_)
                .push_back(label);
            setAside_[label] = 1;
        }
        // "Total sent" and "Total mail" may each be a whole total. Many such labels are subtotals.
        if (mentioned_.size() <= 2 && named_.empty() && std::ranges::none_of(mentioned_, [&](int label) {
                return isTwoSided(label) && mentioned_.size() == 2;
            })) {
            named_.swap(mentioned_);
        }
    }

    /// A suspect that fails is counted with the others again, or it would spoil the sums for the named ones.
    void dropUnnamed() {
        std::vector<int> suspects;
        for (const bool columns : {true, false}) {
            const std::optional<int> half = Side(table_, columns, setAside_).usualHalf();
            if (half && !isListed(*half) && std::ranges::count(suspects, *half) == 0) {
                suspects.push_back(*half);
            }
        }
        for (int label = 0; label < table_.size() && suspects.size() < 4; ++label) {
            if (hasCodeOfTotal(label) && setAside_[label] == 0 && std::ranges::count(suspects, label) == 0) {
                suspects.push_back(label);
            }
        }
        if (suspects.empty()) return;
        for (const int label : suspects) setAside_[label] = 1;
        const Side columns(table_, true, setAside_);
        const Side rows(table_, false, setAside_);
        for (const int label : suspects) {
            decide({label}, TotalName::No, columns.agreementOf({label}), rows.agreementOf({label}));
        }
        for (const int label : suspects) setAside_[label] = target_[label] < 0 ? 1 : 0;
    }

    /// Trade statistics give the world the code 0 or WLD, on one side only.
    [[nodiscard]] bool hasCodeOfTotal(int label) const {
        const Label& text = table_.labels[label];
        const bool isCode =
            text.id.find_first_not_of('0') == std::string::npos || text.id == "WLD" || text.id == "W00";
        return isCode && !text.isDropped && !text.isTwoSided();
    }

    [[nodiscard]] bool isListed(int label) const { return review_.isListed(table_.labels[label].id); }
    [[nodiscard]] bool isTwoSided(int label) const { return table_.labels[label].isTwoSided(); }

    void drop(const std::vector<int>& labels, const Lines& where, const std::string& text) {
        for (const int label : labels) target_[label] = -1;
        anyDropped_ = true;
        remarks_.push_back({where, text});
    }

    void decide(const std::vector<int>& suspects, TotalName name, const Agreement& column,
                const Agreement& row) {
        const int lines = column.lines + row.lines;
        const int agreeing = column.agreeing + row.agreeing;
        const int telling = column.telling + row.telling;
        const std::string shown = review_.describe(suspects);
        const Lines where = isMatrix_                                  ? row.where
                            : row.where.count() > column.where.count() ? row.where
                                                                       : column.where;
        const bool listed = std::ranges::any_of(suspects, [&](int label) { return isListed(label); });

        if (lines > 0 && agreeing == lines &&
            telling >= (name == TotalName::No ? linesToProve(suspects.front(), column.own)
                        : listed              ? 2
                                              : 0)) {
            drop(suspects, where, Message::tr("Left out %1, which only adds up the other flows.").arg(shown));
            return;
        }
        // A total also counts the places that the table leaves out, so it may be far above the sum.
        const int exceeding = column.exceeding + row.exceeding;
        const bool towers = exceeding >= (name == TotalName::Yes ? 2 : 3) &&
                            column.below + row.below <= column.absent + row.absent &&
                            exceeding >= column.absent + row.absent;
        if (listed || (name == TotalName::No && !(towers && hasCodeOfTotal(suspects.front())))) return;
        const double own = column.own + row.own;
        const double others = column.others + row.others;
        const bool neverBelow = lines >= 3 && column.below + row.below == 0;
        const bool oneSided =
            isMatrix_ && std::ranges::none_of(suspects, [&](int label) { return isTwoSided(label); });
        if (lines == 0 && (oneSided || isGrandTotal(suspects.front()))) {
            drop(suspects, {table_.labels[suspects.front()].line},
                 Message::tr("Left out %1 as a total.").arg(shown));
        } else if ((lines >= 3 && 10 * agreeing >= 7 * lines) || (neverBelow && own < 1.25 * others) ||
                   (towers && name != TotalName::Mentioned) || (oneSided && own > 0.5 * others)) {
            drop(
                suspects, where,
                readable(own) == readable(others)
                    ? Message::tr("Left out %1 as a total, although not every line adds up.").arg(shown)
                    : Message::tr(
                          "Left out %1 as a total, although it comes to %2 where the other flows come to %3.")
                          .arg(shown, readable(own), readable(others)));
        } else if (neverBelow || (isMatrix_ && own > 0.5 * others) ||
                   (name == TotalName::Mentioned && own > 0.25 * others)) {
            remarks_.push_back(
                {where,
                 Message::tr("Kept %1 among the sites, because the figures are not the sums of the others. "
                             "If they are totals, remove them, or give a site table without them.")
                     .arg(shown)});
        }
    }

    /// Small whole numbers add up by chance. A label on both sides looks like a site, and so needs the most
    /// evidence, unless its own corner holds the grand total.
    [[nodiscard]] int linesToProve(int label, double grandTotal) const {
        const bool hasGrandTotal =
            std::ranges::any_of(table_.rows[label], [&](const FlowTable::Entry& entry) {
                return entry.destination == label &&
                       std::abs(entry.volume - grandTotal) <= 0.02 * std::abs(grandTotal);
            });
        if (isTwoSided(label) && !hasGrandTotal) return 12;
        return isMatrix_ ? 2 : 4;
    }

    /// A last row such as: Total, Total, 41.
    [[nodiscard]] bool isGrandTotal(int label) const {
        double sum = 0;
        double own = 0;
        for (int origin = 0; origin < table_.size(); ++origin) {
            for (const FlowTable::Entry& entry : table_.rows[origin]) {
                if (origin == label || entry.destination == label) own += entry.volume;
                if (setAside_[origin] == 0 && setAside_[entry.destination] == 0) sum += entry.volume;
            }
        }
        return own != 0 && std::abs(own - sum) <= 0.02 * std::abs(sum);
    }

    void dropUnlabelled(const Agreement& column, const Agreement& row) {
        for (const int label : unlabelled_) target_[label] = -1;
        anyDropped_ = true;
        for (const Agreement* side : {&column, &row}) {
            if (side->where.empty()) continue;
            const Message exact =
                side == &row
                    ? Message::tr("Left out a row without a label, which only adds up the other flows.")
                    : Message::tr("Left out a column without a label, which only adds up the other flows.");
            const Message inexact =
                side == &row ? Message::tr("Left out a row without a label, with a volume of %1.")
                             : Message::tr("Left out a column without a label, with a volume of %1.");
            remarks_.push_back({side->where, (side->isExact() ? exact : inexact).arg(readable(side->own))});
        }
    }

    const Review& review_;
    FlowTable& table_;
    bool isMatrix_;
    Remarks& remarks_;
    std::vector<int> named_;
    std::vector<int> mentioned_;

    std::vector<int> unlabelled_;
    std::vector<char> setAside_;
    std::vector<int> target_;
    bool anyDropped_ = false;
};

}  // namespace

void dropTotals(const Review& review) {
    TotalFinder(review).run();
}

}  // namespace waypost::io
