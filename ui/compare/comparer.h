#pragma once

#include "planning/sequences.h"
#include "ui/compare/comparison_state.h"
#include "ui/map/map_content.h"
#include "ui/planner/demand.h"

#include <array>
#include <atomic>

namespace waypost::ui {

/// One side as far as it is known.
struct SideOutcome {
    std::optional<ComparedSide> side;
    QString caption;          ///< Its figures; or without `side`, why there is none.
    Shared<Problem> problem;  ///< Of another scenario. Null for the current one's.
};

/// What both sides are held to: a number of sites, or the plan's budget or margin.
struct ComparisonTerms {
    Question question;
    std::optional<Answer> best;  ///< Empty while none is known.
    int size = 0;
};

/// Works out what the Compare view shows, without any widgets. It asks for solves only while it is active,
/// and never changes the question.
class Comparer : public QObject {
    Q_OBJECT

public:
    Comparer(Planner& planner, QObject* parent);

    [[nodiscard]] Planner& planner() const { return planner_; }
    void setActive(bool active);

    [[nodiscard]] const SideChoice& choice(MapSide side) const { return of(side).choice; }
    void choose(MapSide side, const SideChoice& choice);

    /// Whether another scenario answers its own question, in place of meeting the plan on equal terms.
    [[nodiscard]] bool asksOwnQuestion(MapSide side) const { return of(side).ownQuestion; }
    void setAsksOwnQuestion(MapSide side, bool own);

    /// The scenario of a side, unless it is the current one.
    [[nodiscard]] const Scenario* otherScenario(MapSide side) const;

    /// The sites of the planner's own network or own order, numbered as in the results.
    [[nodiscard]] const std::vector<int>& ownSites(SideChoice::Kind kind) const;
    void setOwnSites(SideChoice::Kind kind, const std::vector<int>& sites);

    /// Compares at another size than the plan's, until the question changes; without one, at the plan again.
    void lookAt(std::optional<int> k);
    [[nodiscard]] std::optional<int> sizeLookedAt() const { return sizeLookedAt_; }

    /// Empty without a plan or a size to look at.
    [[nodiscard]] std::optional<ComparisonTerms> terms() const;
    [[nodiscard]] SideOutcome outcome(MapSide side) const;

    /// Which order of all sites is in the table: the left side's, else the right side's, else the best.
    [[nodiscard]] SideChoice tableOrderChoice() const;

    [[nodiscard]] std::vector<MethodSummary> summaries() const;

    /// For the chart: `everyMethod`, or only those compared beside the best order, ranking and maximum
    /// increment.
    [[nodiscard]] std::vector<NestingSeries> series(const std::vector<MethodSummary>& summaries,
                                                    bool everyMethod) const;

    /// The size at which the sides' benefits differ by the greatest share; 0 when they never differ, and
    /// empty when a side has no benefit at every size, or not yet.
    [[nodiscard]] std::optional<int> sizeOfLargestDifference() const;

    /// The fit, the proof, or that it was cut short.
    [[nodiscard]] static QString remarkOn(const Method& method, const Sequence& sequence);

signals:
    /// Anything may have changed.
    void changed();

    /// Only the size or the answer has. Comes on every step of a drag.
    void moved();

private:
    struct Side {
        SideChoice choice;
        bool ownQuestion = false;
        std::unique_ptr<Demand> demand;
    };

    [[nodiscard]] const Side& of(MapSide side) const { return sides_[static_cast<std::size_t>(side)]; }
    [[nodiscard]] Side& of(MapSide side) { return sides_[static_cast<std::size_t>(side)]; }

    void followDocument(bool isAnotherStudy);

    /// Returns whether a side had one.
    bool forgetGivenNetworks();
    void followAnswer();
    void update();
    void demandParts();

    [[nodiscard]] PartOf<Sequence> sequenceOf(const SideChoice& choice) const;
    [[nodiscard]] PartOf<Frontier> frontierOf(const Scenario& scenario) const;

    /// What another scenario is asked; empty when it follows the size, along its frontier.
    [[nodiscard]] std::optional<Question> questionOf(MapSide side, const ComparisonTerms& terms) const;

    [[nodiscard]] SideOutcome optimumOutcome(const ComparisonTerms& terms) const;
    [[nodiscard]] SideOutcome methodOutcome(const SideChoice& choice, const ComparisonTerms& terms) const;
    [[nodiscard]] SideOutcome scenarioOutcome(MapSide side, const ComparisonTerms& terms) const;
    [[nodiscard]] SideOutcome givenOutcome(const SideChoice& choice) const;
    [[nodiscard]] SideOutcome ownNetworkOutcome(const ComparisonTerms& terms) const;
    [[nodiscard]] std::function<std::optional<Amount>(int k)> benefitBySize(MapSide side) const;

    Planner& planner_;
    bool active_ = false;
    std::array<Side, 2> sides_;
    Demand tables_;

    std::vector<int> ownNetwork_;
    std::vector<int> ownOrder_;
    Question question_;  ///< That `sizeLookedAt_` was chosen under.
    std::optional<int> sizeLookedAt_;
    std::shared_ptr<std::atomic<int>> focus_ = std::make_shared<std::atomic<int>>(0);
};

}  // namespace waypost::ui
