#pragma once

#include "planning/rollout/findings.h"
#include "ui/map/map_content.h"

#include <QCoreApplication>

namespace waypost::ui {

/// A roll-out in the planner's words and on the map, so that the window and the report say the same. Each
/// sentence is empty where it does not apply or has not been solved. Safe on any thread.
class RolloutStory {
    Q_DECLARE_TR_FUNCTIONS(RolloutStory)

public:
    /// The findings must outlive it.
    explicit RolloutStory(const RolloutFindings& findings) : found_(findings) {}

    [[nodiscard]] QString label(int period) const;
    [[nodiscard]] QStringList labels() const;

    /// "2028: 24 sites".
    [[nodiscard]] QString periodTitle(int period) const;
    [[nodiscard]] MapContent mapOf(int period) const;

    [[nodiscard]] QString proof() const;

    /// How many sites open or close, and between which periods.
    [[nodiscard]] QString outline() const;

    /// Whether the last network is the plan, and if not how they differ.
    [[nodiscard]] QString ending(int mostNamed) const;

    [[nodiscard]] QString money() const;

    /// What nesting, the pins and ending in the plan cost, and what planning ahead gains.
    [[nodiscard]] QStringList comparisons() const;

private:
    [[nodiscard]] QString nesting() const;
    [[nodiscard]] QString foresight() const;
    [[nodiscard]] static QString shareText(const RivalOutcome& rival);

    const RolloutFindings& found_;
};

}  // namespace waypost::ui
