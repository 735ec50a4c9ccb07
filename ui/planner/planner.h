#pragma once

#include "ui/document/document.h"
#include "ui/jobs/job.h"
#include "ui/planner/answer_book.h"
#include "ui/planner/results.h"

#include <QObject>
#include <QTimer>

#include <atomic>
#include <map>
#include <memory>

namespace waypost::ui {

/// Keeps the results in step with the document. Every view reads them from here.
///
/// After an edit the older results stay, marked as stale, until newer ones replace them all at once. Their
/// sites may then differ from the document's, so draw them with Results::study, and cross over with
/// documentSite and resultsSite. Opening another study, or a solve that fails, empties the results.
class Planner : public QObject {
    Q_OBJECT

public:
    /// The document and the runner must outlive every call.
    Planner(Document& document, JobRunner& runner, QObject* parent = nullptr);

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] JobRunner& runner() const { return runner_; }

    [[nodiscard]] const Results& results() const { return results_; }

    /// Whether the results belong to older data than the document holds.
    [[nodiscard]] bool isStale() const { return stale_; }

    /// Why there are no results or no answer, and what to change, as plain text. Empty when all is well.
    [[nodiscard]] QString error() const;

    /// A site of the results as the document numbers it, and the reverse; -1 when it is not there.
    [[nodiscard]] int documentSite(int resultsSite) const;
    [[nodiscard]] int resultsSite(int documentSite) const;

    /// Looks the answer up at once, and records the question in the current scenario. An answer that is not
    /// proven is worked on when the questions rest.
    void ask(const Question& question);

    /// Asks the question of another kind whose network is most like the one on screen.
    void askBy(Question::Kind kind);

    /// Has Results::bestOrder found for the present data, once. Call it again after resultsChanged.
    void requestBestOrder();

    /// Whether work that may improve or replace the results is under way.
    [[nodiscard]] bool isSearching() const;

    /// Whether a time limit or Stop has left work undone, which `resume` takes up without a limit.
    [[nodiscard]] bool canResume() const;
    void resume();

signals:
    /// The study, the problem and the regimes are new, or gone, and so is all that follows from them.
    /// frontierChanged, bestOrderChanged, answerChanged and stateChanged follow at once.
    void resultsChanged();

    void marginRegimesChanged();
    void frontierChanged();
    void bestOrderChanged();

    /// The question or its answer has changed. Comes on every step of a drag, so keep receivers quick.
    void answerChanged();

    /// isStale, error, isSearching or canResume may have changed.
    void stateChanged();

private:
    struct Solved;
    struct AxisRegimes;

    /// How long a search may take: a while at first, and without end once the planner has asked for more.
    enum class Patience { Limited, Unlimited };

    void followDocument(Document::Changes changes);
    void publish(Results results);

    void solveRegimes(Patience patience);
    void takeRegimes(const Solved& solved);
    [[nodiscard]] Question questionAfter(const Results& older, const Results& newer, const Network* shown);
    void solveMarginRegimes(Patience patience);
    void solveFrontier(Patience patience);
    void solveBestOrder(Patience patience);
    void proveAnswer(Patience patience);
    void reportFailure(const QString& message);
    [[nodiscard]] bool hasOpenRegimes() const;

    /// Returns whether the answer is another than before.
    bool lookUpAnswer(const Network* hint);
    void showQuestion(const Question& question);
    void refreshAnswer();

    Document& document_;
    JobRunner& runner_;

    Results results_;
    AnswerBook book_;
    bool stale_ = false;
    bool sitesRenumbered_ = false;  ///< Since the results were made.
    bool scenarioSwitched_ = false;
    QString solveError_;
    QString questionError_;

    std::optional<Question::Kind> awaitedKind_;  ///< Asked for before its regimes were there.
    std::map<Measure, Question>
        questionByMeasure_;  ///< So that trying a measure and going back changes nothing.
    std::shared_ptr<std::atomic<int>> sizeOnScreen_ = std::make_shared<std::atomic<int>>(0);
    QTimer restTimer_;

    Job regimesJob_;
    Job marginJob_;
    Job frontierJob_;
    Job orderJob_;
    Job answerJob_;
};

}  // namespace waypost::ui
