#pragma once

#include "ui/jobs/job.h"

#include <QObject>

#include <functional>

namespace waypost::ui {

class Document;
class FileClaim;

/// Saves the study on a worker thread, and guards unsaved work.
class StudySaver : public QObject {
    Q_OBJECT

public:
    /// What to do once the study is safe. It is dropped when the planner cancels or the save fails.
    using Sequel = std::function<void()>;

    StudySaver(Document& document, JobRunner& runner, FileClaim& claim, QWidget* window);

    void save(const Sequel& then = {});
    void saveAs(const Sequel& then = {});

    /// Asks first if that would replace changes that were made to the file elsewhere.
    void saveTo(const QString& path, const Sequel& then = {});

    [[nodiscard]] bool isSaving() const { return job_.isRunning(); }
    void whenNotSaving(const Sequel& then);

    /// Waits for a running save, and asks what to do with any unsaved changes.
    void whenSafeToDiscard(const Sequel& then);

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    /// Whether a save is running, which `retry` then follows.
    bool waitsForSave(Sequel retry);
    void askToOverwrite(const QString& path, const Sequel& then);
    void write(const QString& path, const Sequel& then);

    Document& document_;
    FileClaim& claim_;
    QWidget* window_;
    Sequel afterSave_;
    Job job_;
};

}  // namespace waypost::ui
