#pragma once

#include "planning/answer_book.h"
#include "solve/questions/open_solve.h"
#include "ui/document/document.h"
#include "ui/jobs/job.h"
#include "ui/planner/demand.h"

#include <QObject>
#include <QTimer>

#include <atomic>
#include <memory>

namespace waypost::ui {

/// Keeps the results in step with the document. Every view reads them from here, and gets the
/// parts that only it needs through a Demand.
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

    /// Looks the answer up at once, and makes the question the current scenario's, as an undo step. An answer
    /// that is not proven is worked on when the questions rest.
    void ask(const Question& question);

    /// All that is asked between these two is one undo step.
    void beginDrag();
    void endDrag();

    /// Asks the question of another kind whose network is most like the one on screen.
    void askBy(Question::Kind kind);

    /// Has the best order of all sites found for the present data, once. Call it again after resultsChanged.
    void requestBestOrder();
    [[nodiscard]] Shared<BuildOrder> bestOrder() const;

    /// Whether work that may improve or replace the results is under way.
    [[nodiscard]] bool isSearching() const;

    /// Whether a time limit or Stop has left work undone, which `resume` takes up without a limit.
    [[nodiscard]] bool canResume() const;
    void resume();

signals:
    /// The study, the problem and the regimes are new, or gone, and so is all that follows from them.
    /// All the other signals follow at once.
    void resultsChanged();

    void regimesChanged();  ///< Of either axis.
    void frontierChanged();
    void bestOrderChanged();

    /// Some other part has been solved or has failed, or an edit that calls for no new problem has dropped
    /// it. Those that another plan outdates go with answerChanged.
    void partsChanged();

    /// The question or its answer has changed. Comes on every step of a drag, so keep receivers quick.
    void answerChanged();

    /// isStale, error, isSearching or canResume may have changed.
    void stateChanged();

private:
    friend class Demand;
    using Patience = Demand::Patience;
    using Asking = std::pair<Measure, Question>;

    void followDocument(Document::Changes changes);
    void solveFirst();
    void takeFirst(const Results& first, const Network* shown);
    [[nodiscard]] Question questionAfter(const Results& older, const Results& newer, const Network* shown);
    void publish(Results results);

    /// Returns whether the answer is another than before.
    bool lookUpAnswer(const Question& question, const Network* hint);
    void showQuestion(Question question);
    void refreshAnswer();
    void awaitRest();
    [[nodiscard]] bool isAnswerOpen() const;
    void searchAnswer(Patience patience);

    void adopt(const Part& part, const Results& solved);

    /// For what a search delivers on its way. That waits for a drag to rest.
    void adoptSoFar(const Part& part, const Results& solved);
    void adoptHeldBack();

    void updateDemands();

    Document& document_;
    JobRunner& runner_;

    Results results_;
    AnswerBook book_;
    Shared<OpenSolve> openSolve_;  ///< For Continue.
    bool stale_ = false;
    bool sitesRenumbered_ = false;  ///< Since the results were made.
    bool scenarioSwitched_ = false;
    QString solveError_;

    std::optional<Question::Kind> awaitedKind_;  ///< Asked for before its regimes were there.

    /// What each question became under another measure, so that going back changes nothing.
    std::vector<std::pair<Asking, Asking>> translations_;

    int dragCount_ = 0;
    QString dragKey_;  ///< Empty between drags.
    std::map<std::string, std::pair<Part, Results>> heldBack_;
    std::shared_ptr<std::atomic<int>> sizeOnScreen_ = std::make_shared<std::atomic<int>>(0);
    QTimer restTimer_;

    Job firstJob_;
    Job answerJob_;
    std::vector<Demand*> demands_;  ///< The views' and these three.
    Demand regimesDemand_;
    Demand frontierDemand_;
    Demand orderDemand_;
};

}  // namespace waypost::ui
