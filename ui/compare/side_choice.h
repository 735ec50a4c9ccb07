#pragma once

#include <QString>

#include <waypost/orders.h>

#include <vector>

namespace waypost::ui {

/// What one side of a comparison shows.
struct SideChoice {
    enum class Kind { Optimum, Order, Shift, Scenario, OwnNetwork, OwnOrder };

    Kind kind = Kind::Optimum;
    OrderMethod method = OrderMethod::Best;  ///< For an Order.
    QString scenario;                        ///< For a Scenario: its name.

    [[nodiscard]] bool isOrder() const { return kind == Kind::Order || kind == Kind::OwnOrder; }
    [[nodiscard]] bool isOwn() const { return kind == Kind::OwnNetwork || kind == Kind::OwnOrder; }

    /// Whether it gives a network of every size, and so has a price of nesting.
    [[nodiscard]] bool isMethod() const { return isOrder() || kind == Kind::Shift; }

    bool operator==(const SideChoice&) const = default;
};

/// Every build order, then the shift variant, then the planner's own order.
[[nodiscard]] const std::vector<SideChoice>& allMethods();

/// The optimum is called so only when it is `proven`.
[[nodiscard]] QString choiceName(const SideChoice& choice, bool proven = false);
[[nodiscard]] QString choiceDescription(const SideChoice& choice);

}  // namespace waypost::ui
