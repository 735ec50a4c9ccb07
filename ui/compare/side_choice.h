#pragma once

#include "planning/sequences.h"
#include "ui/charts/nesting_chart.h"

#include <vector>

namespace waypost::ui {

/// What one side of a comparison shows.
struct SideChoice {
    enum class Kind { Optimum, PlanOrder, Order, Shift, Scenario, OwnNetwork, OwnOrder, Given };

    Kind kind = Kind::Optimum;
    OrderMethod method = OrderMethod::Best;  ///< For an Order.
    QString scenario;                        ///< For a Scenario: its name.

    // For a Given network, such as an alternative. It belongs to one question on one problem.
    QString name{};
    std::vector<int> sites{};

    [[nodiscard]] bool isOrder() const {
        return kind == Kind::PlanOrder || kind == Kind::Order || kind == Kind::OwnOrder;
    }
    [[nodiscard]] bool isOwn() const { return kind == Kind::OwnNetwork || kind == Kind::OwnOrder; }

    /// Whether it gives a network of one size after another.
    [[nodiscard]] bool isMethod() const { return isOrder() || kind == Kind::Shift; }

    [[nodiscard]] Method asMethod() const;

    bool operator==(const SideChoice&) const = default;
};

[[nodiscard]] SideChoice choiceOf(const Method& method);

/// A method's line in the chart of nesting, which has the same name and colour wherever it is drawn.
[[nodiscard]] NestingSeries seriesOf(const MethodSummary& summary, bool emphasised);

/// Every order of all sites, then the shift variant, then the planner's own order.
[[nodiscard]] const std::vector<SideChoice>& allMethods();

/// The optimum is called so only when it is `proven`.
[[nodiscard]] QString choiceName(const SideChoice& choice, bool proven = false);
[[nodiscard]] QString choiceDescription(const SideChoice& choice);

}  // namespace waypost::ui
