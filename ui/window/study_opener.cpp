#include "ui/window/study_opener.h"

#include "io/file_names.h"
#include "io/study_file/study_file.h"
#include "io/tables/import.h"
#include "io/tables/reading/provenance.h"
#include "ui/common/samples.h"
#include "ui/document/document.h"
#include "ui/document/edits.h"
#include "ui/import/import_dialog.h"
#include "ui/window/autosave.h"
#include "ui/window/file_claim.h"
#include "ui/window/prompts.h"
#include "ui/window/study_name.h"
#include "ui/window/study_saver.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPushButton>

namespace waypost::ui {
namespace {

StudyOpener::Reader studyFileReader(const QString& path) {
    return
        [path](const JobContext<Study>& job) { return io::openStudy(path, job.stop(), job.shareProgress()); };
}

Study blankStudy() {
    Study study;
    study.scenario().name = io::firstScenarioName();
    return study;
}

}  // namespace

StudyOpener::StudyOpener(Document& document, JobRunner& runner, FileClaim& claim, StudySaver& saver,
                         Autosave& autosave, QWidget* window)
    : QObject(window),
      document_(document),
      claim_(claim),
      saver_(saver),
      autosave_(autosave),
      window_(window),
      job_(runner) {
    if (document.study().sites.empty()) document.reset(blankStudy());
}

void StudyOpener::install(Study study, const QString& filePath, bool modified, bool hasStudy) {
    job_.cancel();
    hasStudy_ = hasStudy;
    document_.reset(std::move(study), filePath, modified);
    emit studyReplaced();
}

void StudyOpener::load(const Reader& read, const std::function<void(Study)>& take, const QStringList& tables,
                       Unsaved unsaved) {
    const auto start = [this, read, take, tables] {
        job_.start<Study>({
            .title = tr("Reading"),
            .work = read,
            .done =
                [this, take, givenUp = document_.snapshot()](Study study) {
                    const auto hand = [take, held = std::make_shared<Study>(std::move(study))] {
                        take(std::move(*held));
                    };
                    if (document_.snapshot() == givenUp) return saver_.whenNotSaving(hand);
                    saver_.whenSafeToDiscard(hand);  // The planner has worked on meanwhile.
                },
            .failed = [this, tables](const QString& message) { explainFailure(message, tables); },
        });
    };
    if (unsaved == Unsaved::Discard) return saver_.whenNotSaving(start);
    saver_.whenSafeToDiscard(start);
}

void StudyOpener::loadFile(const Reader& read, const QString& filePath, const QStringList& tables,
                           Unsaved unsaved) {
    // Stamped before reading, so that a change in the meantime is noticed.
    const auto stamp = std::make_shared<std::optional<FileStamp>>();
    const auto stampAndRead = [read, filePath, stamp](const JobContext<Study>& job) {
        *stamp = FileStamp::of(filePath);
        return read(job);
    };
    const auto take = [this, filePath, stamp](Study study) {
        install(std::move(study), filePath, false);
        claim_.setKnownStamp(*stamp);
    };
    load(stampAndRead, take, tables, unsaved);
}

void StudyOpener::explainFailure(const QString& cause, const QStringList& tables) {
    QMessageBox* box =
        openMessage(window_, QMessageBox::Warning, tr("The study could not be opened."), cause);
    box->setEscapeButton(box->addButton(QMessageBox::Ok));
    if (tables.isEmpty()) return;
    QPushButton* choose = box->addButton(tr("Open in &Import Dialog…"), QMessageBox::AcceptRole);
    box->setDefaultButton(choose);
    connect(
        choose, &QPushButton::clicked, this, [this, tables] { importTables(tables); }, Qt::QueuedConnection);
}

void StudyOpener::open(const Reader& read, const QString& filePath, const QStringList& tables) {
    const std::optional<QString> host = filePath.isEmpty() ? std::nullopt : claim_.otherHolderOf(filePath);
    if (!host) return loadFile(read, filePath, tables);

    const QString name = QFileInfo(filePath).completeBaseName();
    QMessageBox* box = openMessage(window_, QMessageBox::Question,
                                   host->isEmpty() ? tr("“%1” is open in another window.").arg(name)
                                                   : tr("“%1” is open on the computer %2.").arg(name, *host),
                                   tr("If both are saved, only one set of changes can stay in the file. A "
                                      "copy is saved under a name of its own."));
    QPushButton* copy = box->addButton(tr("Open a &Copy"), QMessageBox::AcceptRole);
    QPushButton* anyway = box->addButton(tr("Open &Anyway"), QMessageBox::DestructiveRole);
    box->setEscapeButton(box->addButton(QMessageBox::Cancel));
    box->setDefaultButton(copy);
    connect(copy, &QPushButton::clicked, this, [this, read, tables] { loadFile(read, {}, tables); });
    connect(anyway, &QPushButton::clicked, this,
            [this, read, filePath, tables] { loadFile(read, filePath, tables); });
}

void StudyOpener::offerReload() {
    if (saver_.isSaving() || job_.isRunning() || !claim_.takeNewChange()) return;
    const bool losesWork = document_.isModified();
    QMessageBox* box =
        openMessage(window_, QMessageBox::Question, tr("“%1” has changed on disk.").arg(studyName(document_)),
                    losesWork ? tr("Another window or program has saved it. If you reload it, your unsaved "
                                   "changes will be lost.")
                              : tr("Another window or program has saved it. Reload it to see that version."));
    QPushButton* reload =
        box->addButton(tr("&Reload"), losesWork ? QMessageBox::DestructiveRole : QMessageBox::AcceptRole);
    QPushButton* keep = box->addButton(tr("&Keep This Version"), QMessageBox::RejectRole);
    box->setEscapeButton(keep);
    box->setDefaultButton(losesWork ? keep : reload);
    connect(reload, &QPushButton::clicked, this, [this, path = document_.filePath()] {
        loadFile(studyFileReader(path), path, {}, Unsaved::Discard);
    });

    // No file holds this version any more.
    connect(keep, &QPushButton::clicked, document_.undoStack(), &QUndoStack::resetClean);
}

void StudyOpener::startEmptyStudy() {
    saver_.whenSafeToDiscard([this] { install(blankStudy(), {}, false); });
}

void StudyOpener::closeStudy() {
    saver_.whenSafeToDiscard([this] { install(blankStudy(), {}, false, false); });
}

void StudyOpener::chooseStudyFile() {
    chooseFileToOpen(window_, tr("Open Study"), tr("Waypost studies (*.waypost);;All files (*)"),
                     [this](const QString& path) { openDropped({path}); });
}

void StudyOpener::openStudyFile(const QString& path) {
    if (!QFileInfo::exists(io::reachablePath(path))) emit fileMissing(path);
    open(studyFileReader(path), io::absolutePath(path));
}

void StudyOpener::openSample(const Sample& sample) {
    open([sample](const JobContext<Study>& job) { return sample.load(job.stop()); });
}

void StudyOpener::openDropped(const QStringList& paths) {
    const auto studyFile = std::ranges::find_if(paths, io::isStudyFile);
    if (studyFile != paths.end()) return openStudyFile(*studyFile);
    importTables(paths);
}

ImportDialog* StudyOpener::openImportDialog() {
    auto* dialog = new ImportDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        saver_.whenSafeToDiscard([this, study = dialog->study()] { install(*study, {}, true); });
    });
    dialog->open();
    return dialog;
}

void StudyOpener::importTables(const QStringList& paths) {
    ImportDialog* dialog = openImportDialog();
    if (!paths.isEmpty()) dialog->addFiles(paths);
}

void StudyOpener::importClipboard() {
    const QString text = QGuiApplication::clipboard()->text();
    if (text.trimmed().isEmpty()) {
        return showFailure(window_, tr("The clipboard holds no table."),
                           tr("Copy a range in your spreadsheet first, with its headings."));
    }
    openImportDialog()->addPastedText(text);
}

void StudyOpener::importNewerTables() {
    auto* dialog = new ImportDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setStudyToUpdate(document_.snapshot());
    connect(dialog, &QDialog::accepted, this, [this, dialog] { replaceTables(document_, *dialog->study()); });
    dialog->open();
}

void StudyOpener::offerRecovery() {
    const std::optional<Recovery> recovery = Autosave::findRecovery();
    if (!recovery) return;
    QMessageBox* box = openMessage(window_, QMessageBox::Question,
                                   tr("Recover your unsaved work on “%1”?").arg(recovery->name),
                                   tr("Waypost did not close in the usual way. It kept a copy from %1.")
                                       .arg(QLocale().toString(recovery->time, QLocale::ShortFormat)));
    QPushButton* recoverButton = box->addButton(tr("&Recover"), QMessageBox::AcceptRole);
    QPushButton* discardButton = box->addButton(tr("&Discard"), QMessageBox::DestructiveRole);
    box->setEscapeButton(box->addButton(tr("Ask &Next Time"), QMessageBox::RejectRole));
    box->setDefaultButton(recoverButton);
    connect(recoverButton, &QPushButton::clicked, this, [this, recovery] { recover(*recovery); });
    connect(discardButton, &QPushButton::clicked, this, [this, recovery] {
        Autosave::discard(*recovery);
        if (const auto next = Autosave::findRecovery(); next && next->copyPath != recovery->copyPath) {
            offerRecovery();
        }
    });
}

void StudyOpener::recover(const Recovery& recovery) {
    load(studyFileReader(recovery.copyPath), [this, recovery](Study study) {
        install(std::move(study), recovery.originalPath, true);
        if (QFileInfo(io::reachablePath(recovery.originalPath)).lastModified() > recovery.time) {
            claim_.setKnownStamp(std::nullopt);
        }
        autosave_.adopt(recovery);
    });
}

}  // namespace waypost::ui
