#pragma once

#include "ui/planner/results.h"

#include <QObject>

#include <memory>

namespace waypost::ui {

class Document;
class JobRunner;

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
    ~Planner() override;

    [[nodiscard]] Document& document() const;
    [[nodiscard]] JobRunner& runner() const;

    [[nodiscard]] const Results& results() const;

    /// Whether the results belong to older data than the document holds.
    [[nodiscard]] bool isStale() const;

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
};

}  // namespace waypost::ui
