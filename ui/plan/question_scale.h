#pragma once

#include "planning/results.h"

#include <vector>

namespace waypost::ui {

/// Where the values of one kind of question lie along the slider, from position 0 to 1.
///
/// The scale is logarithmic, but a regime too narrow to hit with the mouse is given a little more room.
class QuestionScale {
public:
    QuestionScale() = default;
    QuestionScale(const Results& results, Question::Kind kind);

    /// There is nothing to choose between, or the regimes are not there.
    [[nodiscard]] bool isEmpty() const { return knots_.size() < 2; }
    [[nodiscard]] Question::Kind kind() const { return kind_; }

    [[nodiscard]] double positionOf(double value) const;

    /// Rounded to few digits, but never into another regime.
    [[nodiscard]] double valueAt(double position) const;

    /// Where the regime changes; for sizes and budgets, those of the regimes.
    [[nodiscard]] const std::vector<double>& breakpoints() const { return breakpoints_; }

    /// Round values to write under the slider, the most important first.
    [[nodiscard]] std::vector<double> landmarks() const;

    /// The value after so many steps to the right, or to the left if negative: a step is a regime, a site, or
    /// a typical site's cost. Gives `value` back where there is no step to take.
    [[nodiscard]] double stepped(double value, int steps) const;

private:
    [[nodiscard]] double logarithm(double value) const;
    [[nodiscard]] double steppedBudget(double budget, bool up) const;
    void spreadKnots(double lowest, double highest, double widestEnd = 1);

    Question::Kind kind_ = Question::Kind::Penalty;
    std::shared_ptr<const Regimes> regimes_;
    std::vector<double> breakpoints_;
    std::vector<double> knots_;  ///< The breakpoints and the two ends.
    std::vector<double> positions_;

    /// One site, or a typical site's cost. Added before taking logarithms, so that zero has a place.
    double unit_ = 0;
};

}  // namespace waypost::ui
