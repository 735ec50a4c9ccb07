#include "io/tables/cells/lengths.h"
#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/layout/role_guesser.h"
#include "model/message.h"

#include <algorithm>
#include <set>

namespace waypost::io {
namespace {

class ValueRole : public RoleGuesser {
public:
    explicit ValueRole(const RoleGuesser& guesser) : RoleGuesser(guesser) {}

    void choose(const std::vector<int>& columnsAboutEnds) {
        std::vector<int> others;
        std::vector<int> candidates;
        std::vector<int> unnamed;
        for (int column = 0; column < std::min(layout_.width(), mostColumns); ++column) {
            if (layout_.roleOf(column)) continue;
            const std::string& header = layout_.headers[column];
            const ColumnSurvey cells = survey(column);
            const bool named = fitOf(header, Role::Value) == Fit::Exact;
            if (cells.filled > 0 || named) others.push_back(column);
            if (describesRow(header) || isCategory(column) ||
                std::ranges::count(columnsAboutEnds, column) > 0 ||
                !(cells.isNumeric() || (named && cells.texts == 0))) {
                continue;
            }
            (header.empty() && layout_.headerLine > 0 ? unnamed : candidates).push_back(column);
        }
        // An unnamed first column is a row number; other unnamed ones count only for want of a named one.
        if (layout_.headerLine > 0) std::erase(unnamed, 0);
        const auto fitCount = [&](const std::vector<int>& columns, Fit least) {
            return std::ranges::count_if(
                columns, [&](int column) { return fitOf(layout_.headers[column], Role::Value) >= least; });
        };
        const auto exact = [&](const std::vector<int>& columns) {
            return *std::ranges::find(
                columns, Fit::Exact, [&](int column) { return fitOf(layout_.headers[column], Role::Value); });
        };
        // A column called "volume" that holds text is the value all the same, so that the error names its
        // cell.
        if (fitCount(candidates, Fit::Exact) == 0 && fitCount(others, Fit::Exact) == 1) {
            candidates.push_back(exact(others));
        }
        if (candidates.empty()) candidates = unnamed;
        if (candidates.empty() && others.size() == 1 && !describesRow(layout_.headers[others.front()]) &&
            !isCategory(others.front())) {
            candidates = others;
        }

        if (candidates.size() == 1) {
            take(Role::Value, candidates);
            const bool amongOthers = std::ranges::count_if(others, [&](int column) {
                                         return !layout_.headers[column].empty();
                                     }) > 1;
            if (amongOthers && fitCount(candidates, Fit::Partial) == 0) {
                remarks_.push_back(
                    {{},
                     Message::tr("The flows were read from %1, the only one that could hold them.")
                         .arg(layout_.describe(candidates))});
            }
        } else if (fitCount(candidates, Fit::Partial) == 1 && fitCount(candidates, Fit::Exact) == 1) {
            take(Role::Value, {exact(candidates)});
            std::erase(candidates, layout_.column(Role::Value));
            remarks_.push_back(
                {{},
                 Message::tr("The flows were read from %1, not from %2.")
                     .arg(layout_.describe(layout_.column(Role::Value)), layout_.describe(candidates))});
        } else if (!candidates.empty()) {
            askForValue(Message::tr("The value could be in %1. Choose the value column.")
                            .arg(layout_.describe(candidates)),
                        candidates);
        } else if (repeatsPairs() && (listsItems() || std::ranges::any_of(others, [&](int column) {
                                          return isCategory(column);
                                      }))) {
            remarks_.push_back({{},
                                Message::tr("No column holds a volume, so each row counts as one. If (|one "
                                            "of )%1 does, choose it as the value.",
                                            nullptr, others.size())
                                    .arg(layout_.describe(others))});
        } else if (!others.empty()) {
            std::erase_if(others, [&](int column) { return !survey(column).isNumeric(); });
            askForValue(Message::tr("No column looks like the flows' value. Choose the value column, or none "
                                    "to count each row as one."),
                        others);
        } else if (layout_.headerLine > 0) {
            remarks_.push_back({{}, Message::tr("There is no value column, so each row counts as one.")});
        } else {
            askForValue(Message::tr("There are only two columns and no header, so this may not be a list of "
                                    "flows. To count each row as one, choose no value column."),
                        {});
        }
    }

    void chooseLength(const std::vector<int>& columnsAboutEnds) {
        std::vector<int> numeric = freeColumns();
        std::erase_if(numeric, [&](int column) { return std::ranges::count(columnsAboutEnds, column) > 0; });
        std::vector<int> candidates;
        for (const int column : numeric) {
            if (namesLength(layout_.headers[column])) candidates.push_back(column);
        }
        std::erase_if(numeric, [&](int column) { return !survey(column).isNumeric(); });
        if (candidates.size() > 1) {
            std::erase_if(candidates, [&](int column) { return !survey(column).isNumeric(); });
        }
        if (candidates.empty()) {
            candidates = numeric;
            std::erase_if(candidates, [&](int column) {
                return describesRow(layout_.headers[column]) ||
                       (column == 0 && layout_.headerLine > 0 && layout_.headers[column].empty());
            });
        }
        if (candidates.size() > 1) {
            askForValue(Message::tr("The distance could be in %1. Choose the column.")
                            .arg(layout_.describe(candidates)),
                        candidates);
        }
        if (candidates.empty()) {
            throw TableError(
                Message::tr("No column holds distances or travel times. Add one, headed \"distance\"."));
        }
        layout_.columns[Role::Value] = candidates;
        const std::string& header = layout_.headers[candidates.front()];
        if (!header.empty() && !namesLength(header) && header != "value") {
            remarks_.push_back(
                {{},
                 Message::tr("The distances were read from %1, the only one that could hold them.")
                     .arg(layout_.describe(candidates))});
        }
    }

private:
    [[nodiscard]] bool repeatsPairs() const {
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (int row = firstRow_; row < grid_.size(); ++row) {
            pairs.emplace(grid_[row].text(layout_.column(Role::Origin)),
                          grid_[row].text(layout_.column(Role::Destination)));
        }
        return 10 * std::ssize(pairs) < 9 * (grid_.size() - firstRow_);
    }

    /// Whether each row has a code of its own, as a parcel has its tracking number.
    [[nodiscard]] bool listsItems() const {
        return std::ranges::any_of(freeColumns(), [&](int column) {
            const ColumnSurvey cells = survey(column);
            const std::string_view first = grid_[firstRow_].text(column);
            const bool isCode = fitOf(layout_.headers[column], Role::Id) >= Fit::Partial ||
                                (!cells.isNumeric() && std::ranges::any_of(first, isDigit) &&
                                 first.find_first_of(" :/") == std::string_view::npos && !isPeriod(first));
            return isCode && cells.distinct == cells.filled &&
                   10 * cells.filled > 9 * (grid_.size() - firstRow_);
        });
    }

    /// By its header, or by the few small numbers that it gives to many single items.
    [[nodiscard]] bool isCategory(int column) const {
        constexpr int fewKinds = 5;
        constexpr int mostKinds = 30;
        const std::string& header = layout_.headers[column];
        if (header.empty()) return false;
        if (namesCategory(header)) {
            // A column headed "First class" or "Priority" may well count such mail.
            return !survey(column).isNumeric() ||
                   (survey(column).distinct <= mostKinds && holdsCodes(column, 3));
        }
        if (fitOf(header, Role::Value) != Fit::None || isPeriod(header) || !holdsCodes(column, 1))
            return false;
        const ColumnSurvey cells = survey(column);
        return cells.distinct <= fewKinds && cells.filled >= 4 * fewKinds && repeatsPairs() && listsItems();
    }

    /// Whole numbers that are short, or few and often repeated.
    [[nodiscard]] bool holdsCodes(int column, std::size_t mostDigits) const {
        const ColumnSurvey cells = survey(column);
        const std::size_t digits = 3 * cells.distinct <= cells.filled ? mostDigits : 1;
        return std::all_of(grid_.begin() + firstRow_, grid_.end(), [&](const Row& row) {
            return contentOf(row.text(column)) != Content::Number || row.text(column).size() <= digits;
        });
    }

    [[noreturn]] void askForValue(const std::string& cause, const std::vector<int>& columns) const {
        Choice choice{Choice::Subject::Column, {}, Role::Value};
        for (const int column : columns) choice.options.push_back(layout_.nameOf(column));
        throw TableError(cause, {}, choice);
    }
};

}  // namespace

void chooseValueColumn(const RoleGuesser& guesser, const std::vector<int>& columnsAboutEnds) {
    ValueRole(guesser).choose(columnsAboutEnds);
}

void chooseLengthColumn(const RoleGuesser& guesser, const std::vector<int>& columnsAboutEnds) {
    ValueRole(guesser).chooseLength(columnsAboutEnds);
}

}  // namespace waypost::io
