#pragma once

#include "ui/jobs/job.h"

#include <QObject>

#include <waypost/study.h>

#include <functional>

namespace waypost::ui {

class Autosave;
class Document;
class FileClaim;
class ImportDialog;
class StudySaver;
struct Recovery;
struct Sample;

/// Every way to get a study into the document. Reading runs on a worker thread, and the open study stays as
/// it is until the new one is whole and the old one is safe.
class StudyOpener : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<Study(const JobContext<Study>&)>;

    StudyOpener(Document& document, JobRunner& runner, FileClaim& claim, StudySaver& saver,
                Autosave& autosave, QWidget* window);

    /// False on the start page.
    [[nodiscard]] bool hasStudy() const { return hasStudy_; }

    void startEmptyStudy();
    void closeStudy();
    void chooseStudyFile();
    void openStudyFile(const QString& path);
    void openSample(const Sample& sample);

    /// `filePath` is where Save will write, if anywhere; the planner is asked first if another window has it
    /// open. If reading fails, the import dialog is offered for `tables`.
    void open(const Reader& read, const QString& filePath = {}, const QStringList& tables = {});

    /// A study file is opened, and anything else goes to the import dialog.
    void openDropped(const QStringList& paths);

    void importTables(const QStringList& paths = {});
    void importClipboard();

    /// Replaces the tables of the open study, as one undo step, and keeps its scenarios.
    void importNewerTables();

    /// Asks about the newest work that a crash has left, if there is any.
    void offerRecovery();

    /// Offers to read the study's file again, if it has been changed elsewhere.
    void offerReload();

signals:
    /// After every study that is opened, started or closed.
    void studyReplaced();

    void fileMissing(const QString& path);

private:
    /// What to do with unsaved changes before reading.
    enum class Unsaved { Ask, Discard };

    void loadFile(const Reader& read, const QString& filePath, const QStringList& tables,
                  Unsaved unsaved = Unsaved::Ask);
    void load(const Reader& read, const std::function<void(Study)>& take, const QStringList& tables = {},
              Unsaved unsaved = Unsaved::Ask);
    void explainFailure(const QString& cause, const QStringList& tables);
    void install(Study study, const QString& filePath, bool modified, bool hasStudy = true);
    void recover(const Recovery& recovery);
    [[nodiscard]] ImportDialog* openImportDialog();

    Document& document_;
    FileClaim& claim_;
    StudySaver& saver_;
    Autosave& autosave_;
    QWidget* window_;
    bool hasStudy_ = false;
    Job job_;
};

}  // namespace waypost::ui
