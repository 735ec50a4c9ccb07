#pragma once

#include "ui/jobs/job.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <chrono>
#include <optional>

namespace waypost::ui {

class Document;

/// Unsaved work that a program left behind when it did not end in the usual way.
struct Recovery {
    QString copyPath;  ///< A study file.
    QString name;
    QString originalPath;  ///< Empty if the study had never been saved.
    QDateTime time;
};

/// Keeps a copy of unsaved work in the user's data folder, and never touches the study's own file.
///
/// A lock beside each copy tells one that another window is keeping from one that a crash has left.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, JobRunner& runner, QObject* parent);

    /// How long after a change the copy is made.
    void setDelay(std::chrono::milliseconds delay) { timer_.setInterval(delay); }

    /// The newest one, if there are any.
    [[nodiscard]] static std::optional<Recovery> findRecovery();
    static void discard(const Recovery& recovery);

    /// Goes on with the copy that the document has just been recovered from.
    void adopt(const Recovery& recovery);

    /// Removes the copy: the work is saved, or the planner has given it up.
    void dropCopy();

signals:
    /// For the status bar.
    void reported(const QString& message);

private:
    void followDocument();
    void writeCopy();
    void claim(const QString& copyPath);

    Document& document_;
    QString copyPath_;
    std::optional<QLockFile> lock_;
    QTimer timer_;
    Job job_;
};

}  // namespace waypost::ui
