#pragma once

#include "solve/analysis/comparison.h"
#include "ui/compare/comparison_state.h"
#include "ui/compare/method_solver.h"
#include "ui/compare/scenario_solver.h"
#include "ui/map/map_content.h"

#include <array>

namespace waypost::ui {

/// One side as far as it is known.
struct SideOutcome {
    std::optional<ComparedSide> side;
    QString caption;  ///< Its figures; or without `side`, why there is none.
    MapScene scene;   ///< Of another scenario. Empty for the current one's.
};

/// A method's line in the table of methods.
struct MethodSummary {
    SideChoice method;
    std::vector<NestingPrice> prices;
    NestingPrice worst;
    QString remark;
};

/// Works out what the Compare view shows, without any widgets. It starts solves only while it is active.
class Comparer : public QObject {
    Q_OBJECT

public:
    Comparer(Planner& planner, QObject* parent);

    [[nodiscard]] Planner& planner() const { return planner_; }
    void setActive(bool active);

    [[nodiscard]] const SideChoice& choice(MapSide side) const { return of(side).choice; }
    void choose(MapSide side, const SideChoice& choice);

    /// Whether another scenario answers its own question, in place of following the slider's size.
    [[nodiscard]] bool asksOwnQuestion(MapSide side) const { return of(side).ownQuestion; }
    void setAsksOwnQuestion(MapSide side, bool own);

    /// The sites of the planner's own network or own order, numbered as in the results.
    [[nodiscard]] const std::vector<int>& ownSites(SideChoice::Kind kind) const;
    void setOwnSites(SideChoice::Kind kind, const std::vector<int>& sites);

    /// The size compared: the slider's, or that of the planner's own network. Empty without an answer.
    [[nodiscard]] std::optional<int> size() const;
    [[nodiscard]] SideOutcome outcome(MapSide side) const;

    [[nodiscard]] SideChoice tableOrderChoice() const;
    [[nodiscard]] std::shared_ptr<const BuildOrder> tableOrder() const;

    [[nodiscard]] std::vector<MethodSummary> summaries() const;

    /// For the chart: `everyMethod`, or only those compared beside the best order, ranking and maximum
    /// increment.
    [[nodiscard]] std::vector<NestingSeries> series(const std::vector<MethodSummary>& summaries,
                                                    bool everyMethod) const;
    [[nodiscard]] bool isFrontierProven() const;

    /// The size at which the sides' benefits differ by the greatest share; 0 when they never differ, and
    /// empty when a side has no benefit at every size, or not yet.
    [[nodiscard]] std::optional<int> sizeOfLargestDifference() const;

signals:
    /// Anything may have changed.
    void changed();

    /// Only the size or the answer has. Comes on every step of a drag.
    void moved();

private:
    struct Side {
        SideChoice choice;
        bool ownQuestion = false;
        std::unique_ptr<ScenarioSolver> solver;
    };

    /// Ids outlast edits of the site list.
    struct OwnSites {
        std::vector<std::string> ids;
        std::vector<int> sites;
    };

    [[nodiscard]] const Side& of(MapSide side) const { return sides_[static_cast<std::size_t>(side)]; }
    [[nodiscard]] Side& of(MapSide side) { return sides_[static_cast<std::size_t>(side)]; }

    /// The scenario of a side, unless it is the current one.
    [[nodiscard]] const Scenario* otherScenario(const Side& side) const;

    void takeResults();
    void followDocument(bool isAnotherStudy);
    void update();
    void requestSolves();

    [[nodiscard]] SideOutcome optimumOutcome(const SideChoice& choice, int k) const;
    [[nodiscard]] SideOutcome methodOutcome(const SideChoice& choice, int k) const;
    [[nodiscard]] SideOutcome scenarioOutcome(const Side& side, int k) const;
    [[nodiscard]] SideOutcome ownNetworkOutcome() const;
    [[nodiscard]] std::function<std::optional<Amount>(int k)> benefitBySize(const Side& side) const;

    Planner& planner_;
    std::shared_ptr<const Problem> problem_;  ///< That the solves and the own sites belong to.
    bool active_ = false;
    std::array<Side, 2> sides_;
    OwnSites ownNetwork_;
    OwnSites ownOrder_;
    MethodSolver methods_;
};

}  // namespace waypost::ui
