#include "ui/window/study_saver.h"

#include "io/study_file/study_file.h"
#include "ui/window/file_claim.h"
#include "ui/window/prompts.h"
#include "ui/window/study_name.h"

#include <QDir>
#include <QPushButton>

namespace waypost::ui {

StudySaver::StudySaver(Document& document, JobRunner& runner, FileClaim& claim, QWidget* window)
    : QObject(window), document_(document), claim_(claim), window_(window), job_(runner) {}

bool StudySaver::waitsForSave(Sequel retry) {
    if (!job_.isRunning()) return false;
    afterSave_ = [earlier = std::move(afterSave_), retry = std::move(retry)] {
        if (earlier) earlier();
        retry();
    };
    return true;
}

void StudySaver::save(const Sequel& then) {
    if (waitsForSave([this, then] { save(then); })) return;
    if (document_.filePath().isEmpty()) return saveAs(then);
    saveTo(document_.filePath(), then);
}

void StudySaver::saveAs(const Sequel& then) {
    const QString suggestion = document_.filePath().isEmpty()
                                   ? asFileName(studyName(document_)) + u'.' + io::studyFileSuffix
                                   : document_.filePath();
    chooseFileToWrite(
        window_, tr("Save Study"), tr("Waypost studies (*.waypost)"), suggestion,
        [this, then](const QString& path) {
            if (io::isStudyFile(path)) return saveTo(path, then);

            // A name such as "Plan 2.1" has a suffix of sorts, and the dialog has not checked the full name.
            const QString fullPath = path + u'.' + io::studyFileSuffix;
            if (!QFileInfo::exists(fullPath)) return saveTo(fullPath, then);
            QMessageBox* box = openMessage(window_, QMessageBox::Warning,
                                           tr("Replace “%1”?").arg(QFileInfo(fullPath).fileName()),
                                           tr("A study of this name is in the folder already."));
            box->setDefaultButton(box->addButton(QMessageBox::Cancel));
            connect(box->addButton(tr("&Replace"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
                    [this, fullPath, then] { saveTo(fullPath, then); });
        });
}

void StudySaver::saveTo(const QString& path, const Sequel& then) {
    if (waitsForSave([this, path, then] { saveTo(path, then); })) return;
    if (claim_.hasChangedOnDisk(path)) return askToOverwrite(path, then);
    write(path, then);
}

void StudySaver::askToOverwrite(const QString& path, const Sequel& then) {
    std::ignore = claim_.takeNewChange();
    QMessageBox* box = openMessage(
        window_, QMessageBox::Warning,
        tr("“%1” has changed on disk since you opened or saved it.").arg(studyName(document_)),
        tr("Another window or program has saved it. Save under another name to keep both versions."));
    QPushButton* keepBoth = box->addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    QPushButton* overwrite = box->addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    box->setEscapeButton(box->addButton(QMessageBox::Cancel));
    box->setDefaultButton(keepBoth);
    connect(
        keepBoth, &QPushButton::clicked, this, [this, then] { saveAs(then); }, Qt::QueuedConnection);
    connect(overwrite, &QPushButton::clicked, this, [this, path, then] { write(path, then); });
}

void StudySaver::write(const QString& path, const Sequel& then) {
    struct Saved {
        std::shared_ptr<const Study> study;
        std::optional<FileStamp> stamp;
    };
    afterSave_ = then;
    job_.start<Saved>({
        .title = tr("Saving"),
        .work =
            [study = document_.snapshot(), path](const auto& job) {
                io::saveStudy(*study, path, job.stop(), job.shareProgress());
                return Saved{study, FileStamp::of(path)};
            },
        .done =
            [this, path](const Saved& saved) {
                document_.markSaved(path, saved.study);
                claim_.setKnownStamp(saved.stamp);
                emit reported(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
                if (const Sequel sequel = std::exchange(afterSave_, {})) sequel();
            },
        .failed =
            [this](const QString& message) {
                afterSave_ = {};
                showFailure(window_, tr("The study was not saved."),
                            message + QStringLiteral("\n\n") +
                                tr("Your work is still open. Choose File ▸ Save As to keep it elsewhere."));
            },
        .stopped =
            [this] {
                afterSave_ = {};
                emit reported(tr("Saving was stopped, so the study is not saved."));
            },
    });
}

void StudySaver::whenNotSaving(const Sequel& then) {
    if (!waitsForSave([this, then] { whenNotSaving(then); })) then();
}

void StudySaver::whenSafeToDiscard(const Sequel& then) {
    const Sequel again = [this, then] { whenSafeToDiscard(then); };
    if (waitsForSave(again)) return;
    if (!document_.isModified()) return then();

    QMessageBox* box =
        openMessage(window_, QMessageBox::Question, tr("Save the changes to “%1”?").arg(studyName(document_)),
                    tr("They will be lost if you do not."));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    connect(box, &QDialog::finished, this, [this, then, again](int choice) {
        if (choice == QMessageBox::Save) save(again);
        if (choice == QMessageBox::Discard) then();
    });
}

}  // namespace waypost::ui
