#include "ui/planner/planner.h"

#include <algorithm>

// The planner's work on worker threads, and what it does with the results.
namespace waypost::ui {
namespace {

// Only negative links make the regimes a search that needs its limit.
constexpr double secondsForRegimes = 2;
constexpr double secondsForFrontier = 30;
constexpr double secondsForOrder = 5;
constexpr double secondsForAnswer = 10;

Control limitedIf(bool limited, double seconds, const Control& control) {
    return limited ? control.limitedTo(seconds) : control;
}

bool isComplete(const Frontier& frontier) {
    return frontier.provenCount() == std::ssize(frontier.points());
}

/// A search that starts again must catch up before it replaces what is on screen.
bool isAtLeastAsGood(const Frontier& fresh, const Frontier& shown) {
    const auto openGap = [](const Frontier& frontier) {
        double gap = 0;
        for (const FrontierPoint& point : frontier.points()) {
            gap += static_cast<double>(point.bound - point.benefit);
        }
        return gap;
    };
    return fresh.provenCount() >= shown.provenCount() && openGap(fresh) <= openGap(shown);
}

}  // namespace

struct Planner::AxisRegimes {
    AxisRegimes() = default;
    AxisRegimes(const Problem& problem, RegimeAxis axis, Patience patience, const Control& control) {
        const bool limited = patience == Patience::Limited && problem.hasNegativeLinks();
        regimes = std::make_shared<Regimes>(
            findRegimes(problem, axis, limitedIf(limited, secondsForRegimes, control)));
        ladder = std::make_shared<Ladder>(problem, *regimes);
    }

    std::shared_ptr<const Regimes> regimes;
    std::shared_ptr<const Ladder> ladder;
};

struct Planner::Solved {
    std::shared_ptr<const Study> study;
    std::shared_ptr<const Problem> problem;
    AxisRegimes byPenalty;
    AxisRegimes byMargin;                 ///< Only when the question cannot wait for them.
    std::optional<Network> networkShown;  ///< The older answer's sites, valued anew.
    Patience patience = Patience::Limited;
};

void Planner::solveRegimes(Patience patience) {
    std::optional<std::vector<int>> sitesShown;
    if (results_.answer && !sitesRenumbered_) sitesShown = results_.answer->network.sites;

    auto work = [study = document_.snapshot(), sitesShown, patience](const JobContext<Solved>& job) {
        const Scenario& scenario = study->scenario();
        const auto problem = std::make_shared<Problem>(makeProblem(*study, scenario.assumptions, job.stop()));
        Solved solved{study, problem, AxisRegimes(*problem, RegimeAxis::Penalty, patience, job.control)};
        if (scenario.question && needsCosts(scenario.question->kind) && problem->hasCosts()) {
            solved.byMargin = AxisRegimes(*problem, RegimeAxis::Margin, patience, job.control);
        }
        if (sitesShown) solved.networkShown = problem->evaluate(*sitesShown);
        solved.patience = patience;
        return solved;
    };
    regimesJob_.start<Solved>({
        .title = document_.study().sites.empty() ? QString() : tr("Finding the regimes"),
        .work = std::move(work),
        .done = [this](const Solved& solved) { takeRegimes(solved); },
        .failed =
            [this](const QString& message) {
                solveError_ = message;
                stale_ = false;
                publish({});
            },
        .stopped =
            [this] {
                solveError_ = tr("Solving was stopped. Choose Continue to take it up again.");
                emit stateChanged();
            },
    });
}

void Planner::takeRegimes(const Solved& solved) {
    for (Job* job : {&marginJob_, &frontierJob_, &orderJob_, &answerJob_}) job->cancel();
    const Network* shown = solved.networkShown ? &*solved.networkShown : nullptr;
    Results results{solved.study, solved.problem, solved.byPenalty.regimes, solved.byMargin.regimes};
    if (!stale_) {  // The same data again, after Continue.
        results.frontier = results_.frontier;
        results.bestOrder = results_.bestOrder;
    }
    results.question = questionAfter(results_, results, shown);

    results_ = std::move(results);
    book_ = {};
    book_.setLadder(RegimeAxis::Penalty, solved.byPenalty.ladder);
    book_.setLadder(RegimeAxis::Margin, solved.byMargin.ladder);
    stale_ = sitesRenumbered_ = scenarioSwitched_ = false;
    lookUpAnswer(shown);

    if (!results_.marginRegimes) solveMarginRegimes(solved.patience);
    solveFrontier(solved.patience);
    if (results_.answer && !results_.answer->proven) restTimer_.start();
    publish(results_);

    // A study that earns nothing yet gets its opening question once it does.
    if (!stale_ && results_.regimes->list.size() > 1) document_.setQuestion(results_.question);
}

void Planner::solveMarginRegimes(Patience patience) {
    if (!results_.problem->hasCosts()) return;
    marginJob_.start<AxisRegimes>({
        .title = tr("Finding the regimes of the margin"),
        .work =
            [problem = results_.problem, patience](const auto& job) {
                return AxisRegimes(*problem, RegimeAxis::Margin, patience, job.control);
            },
        .done =
            [this](const AxisRegimes& found) {
                results_.marginRegimes = found.regimes;
                book_.setLadder(RegimeAxis::Margin, found.ladder);
                emit marginRegimesChanged();
                refreshAnswer();
                if (results_.answer && !results_.answer->proven) restTimer_.start();
                if (awaitedKind_) askBy(*awaitedKind_);
                emit stateChanged();
            },
        .failed = [this](const QString& message) { reportFailure(message); },
    });
}

void Planner::solveFrontier(Patience patience) {
    if (results_.frontier && isComplete(*results_.frontier)) return;
    auto work = [problem = results_.problem, focus = sizeOnScreen_,
                 patience](const JobContext<Frontier>& job) {
        const FrontierWatcher watcher{[&] { return focus->load(); }, job.publish};
        return findFrontier(
            *problem, limitedIf(patience == Patience::Limited, secondsForFrontier, job.control), watcher);
    };
    const auto take = [this, earlier = results_.frontier](const Frontier& frontier) {
        if (!earlier || isAtLeastAsGood(frontier, *earlier)) {
            results_.frontier = std::make_shared<Frontier>(frontier);
            emit frontierChanged();
            refreshAnswer();
        }
        emit stateChanged();
    };
    frontierJob_.start<Frontier>({
        .title = results_.problem->siteCount() == 0 ? QString() : tr("Proving sizes"),
        .work = std::move(work),
        .done = take,
        .failed = [this](const QString& message) { reportFailure(message); },
        .improved = take,
        .priority = JobPriority::Background,
        .counted = true,
    });
}

void Planner::requestBestOrder() {
    if (results_.isEmpty() || stale_ || results_.bestOrder || orderJob_.isRunning()) return;
    solveBestOrder(Patience::Limited);
    emit stateChanged();
}

void Planner::solveBestOrder(Patience patience) {
    auto work = [problem = results_.problem, patience](const JobContext<BuildOrder>& job) {
        return findBuildOrder(*problem, OrderMethod::Best,
                              limitedIf(patience == Patience::Limited, secondsForOrder, job.control));
    };
    orderJob_.start<BuildOrder>({
        .title = tr("Finding the best build order"),
        .work = std::move(work),
        .done =
            [this](BuildOrder order) {
                if (!results_.bestOrder || order.proven || order.area >= results_.bestOrder->area) {
                    results_.bestOrder = std::make_shared<BuildOrder>(std::move(order));
                    emit bestOrderChanged();
                }
                emit stateChanged();
            },
        .failed = [this](const QString& message) { reportFailure(message); },
    });
}

void Planner::proveAnswer(Patience patience) {
    if (stale_ || !results_.answer || results_.answer->proven) return;
    const Question question = results_.question;
    if (question.kind == Question::Kind::Size && frontierJob_.isRunning()) return;

    const auto take = [this, question](const Answer& answer) {
        book_.remember(question, answer);
        refreshAnswer();
        emit stateChanged();
    };
    auto work = [problem = results_.problem, question, patience](const JobContext<Answer>& job) {
        return solve(*problem, question,
                     limitedIf(patience == Patience::Limited, secondsForAnswer, job.control), job.publish);
    };
    answerJob_.start<Answer>({
        .title = tr("Proving this network"),
        .work = std::move(work),
        .done = take,
        .failed = [this](const QString& message) { reportFailure(message); },
        .improved = take,
    });
}

void Planner::reportFailure(const QString& message) {
    solveError_ = message;
    emit stateChanged();
}

bool Planner::isSearching() const {
    return regimesJob_.isRunning() || marginJob_.isRunning() || frontierJob_.isRunning() ||
           orderJob_.isRunning() || answerJob_.isRunning() || restTimer_.isActive();
}

bool Planner::hasOpenRegimes() const {
    return !results_.regimes->proven || (results_.marginRegimes && !results_.marginRegimes->proven);
}

bool Planner::canResume() const {
    if (isSearching()) return false;
    if (stale_) return true;
    if (results_.isEmpty()) return false;
    return hasOpenRegimes() || !results_.frontier || !isComplete(*results_.frontier) ||
           (results_.answer && !results_.answer->proven) ||
           (results_.bestOrder && !results_.bestOrder->proven);
}

void Planner::resume() {
    if (!canResume()) return;
    solveError_.clear();
    if (stale_) {
        solveRegimes(Patience::Limited);
    } else if (hasOpenRegimes()) {
        solveRegimes(Patience::Unlimited);
    } else {
        solveFrontier(Patience::Unlimited);
        proveAnswer(Patience::Unlimited);
        if (results_.bestOrder && !results_.bestOrder->proven) solveBestOrder(Patience::Unlimited);
    }
    emit stateChanged();
}

}  // namespace waypost::ui
