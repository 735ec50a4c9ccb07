#include "ui/window/autosave.h"

#include "io/exports/atomic_write.h"
#include "io/study_file/study_file.h"
#include "ui/window/study_name.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace waypost::ui {
namespace {

constexpr std::chrono::seconds usualAutosaveDelay{15};

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

QString lockPathOf(const QString& copyPath) {
    return copyPath + ".lock";
}

QString notePathOf(const QString& copyPath) {
    return copyPath + ".json";
}

/// A lock is stale when its program has gone, however young or old it is.
bool takeLock(QLockFile& lock) {
    lock.setStaleLockTime(0);
    return lock.tryLock();
}

void removeCopy(const QString& copyPath) {
    QFile::remove(copyPath);
    QFile::remove(notePathOf(copyPath));
}

}  // namespace

Autosave::Autosave(Document& document, JobRunner& runner, QObject* parent)
    : QObject(parent), document_(document), job_(runner) {
    timer_.setSingleShot(true);
    setDelay(usualAutosaveDelay);
    connect(&timer_, &QTimer::timeout, this, &Autosave::writeCopy);
    connect(&document, &Document::modifiedChanged, this, &Autosave::followDocument);
    connect(&document, &Document::questionChanged, this, &Autosave::followDocument);
    connect(&document, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.testFlag(Document::WholeStudy)) dropCopy();
        followDocument();
    });
}

std::optional<Recovery> Autosave::findRecovery() {
    const QStringList pattern{QStringLiteral("*.") + io::studyFileSuffix};
    for (const QFileInfo& copy : recoveryFolder().entryInfoList(pattern, QDir::Files, QDir::Time)) {
        if (QLockFile lock(lockPathOf(copy.filePath())); !takeLock(lock)) continue;
        QFile noteFile(notePathOf(copy.filePath()));
        const QJsonObject note = noteFile.open(QIODevice::ReadOnly)
                                     ? QJsonDocument::fromJson(noteFile.readAll()).object()
                                     : QJsonObject();
        return Recovery{copy.filePath(), note["name"].toString(tr("Untitled study")), note["path"].toString(),
                        copy.lastModified()};
    }
    return {};
}

void Autosave::discard(const Recovery& recovery) {
    removeCopy(recovery.copyPath);
}

void Autosave::adopt(const Recovery& recovery) {
    dropCopy();
    claim(recovery.copyPath);
}

void Autosave::claim(const QString& copyPath) {
    copyPath_ = copyPath;
    takeLock(lock_.emplace(lockPathOf(copyPath)));
}

void Autosave::dropCopy() {
    timer_.stop();
    job_.cancel();
    if (!copyPath_.isEmpty()) removeCopy(std::exchange(copyPath_, {}));
    lock_.reset();
}

void Autosave::followDocument() {
    if (!document_.isModified()) return dropCopy();
    if (!timer_.isActive()) timer_.start();
}

void Autosave::writeCopy() {
    if (job_.isRunning()) return timer_.start();
    if (copyPath_.isEmpty()) {
        const QDir folder = recoveryFolder();
        folder.mkpath(".");
        claim(folder.filePath(QUuid::createUuid().toString(QUuid::Id128) + u'.' + io::studyFileSuffix));
    }
    const QByteArray note =
        QJsonDocument({{"name", studyName(document_)}, {"path", document_.filePath()}}).toJson();
    job_.start<bool>({
        .work =
            [study = document_.snapshot(), path = copyPath_, note](const auto& job) {
                io::saveStudy(*study, path, job.stop());
                io::writeAtomically(notePathOf(path), note);
                if (job.stop().stop_requested()) removeCopy(path);  // It was dropped just as it was finished.
                return true;
            },
        .failed =
            [this](const QString& message) {
                emit reported(tr("No safety copy could be made: %1").arg(message));
            },
        .priority = JobPriority::Background,
    });
}

}  // namespace waypost::ui
