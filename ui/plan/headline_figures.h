#pragma once

#include "planning/results.h"
#include "planning/unit_names.h"

#include <QCoreApplication>

namespace waypost::ui {

/// A tile with no caption is left out.
struct CaptionedFigure {
    QString value;
    QString caption;
    QString unit{};
    QString warning{};  ///< Whole sentences, when the figure is bad news.

    bool operator==(const CaptionedFigure&) const = default;
};

/// The figures to quote about the plan, in the planner's words, in the window and on paper alike.
class HeadlineFigures {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::HeadlineFigures)

public:
    /// The results must have a plan, and outlive this.
    explicit HeadlineFigures(const Results& results);

    [[nodiscard]] CaptionedFigure size() const;
    [[nodiscard]] CaptionedFigure share() const;
    [[nodiscard]] CaptionedFigure benefit() const;

    /// Warns of a budget that is likely to break, once budgetRiskPart is solved.
    [[nodiscard]] CaptionedFigure cost() const;

    /// What is left of the profit after fixed costs. None under the other measures.
    [[nodiscard]] CaptionedFigure earnings() const;

    /// The earnings, or else what the question leaves: the net benefit, the money, or the last site's gain.
    [[nodiscard]] CaptionedFigure outcome() const;

    /// The penalties or margins for which the plan is the best, when that is the question.
    [[nodiscard]] CaptionedFigure range() const;

    /// The share of the towns and of the mail that is within reach.
    [[nodiscard]] CaptionedFigure reached() const;

private:
    const Results& results_;
    const Problem& problem_;
    const Network& network_;
    UnitNames units_;
};

}  // namespace waypost::ui
