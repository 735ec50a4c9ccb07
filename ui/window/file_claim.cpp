#include "ui/window/file_claim.h"

#include "io/file_names.h"
#include "ui/document/document.h"

#include <QFileInfo>
#include <QSysInfo>

#include <chrono>
#include <filesystem>

namespace waypost::ui {
namespace {

/// Beside the study, so that it is seen from every computer that shares the folder.
QString studyLockPath(const QString& path) {
    const QFileInfo file(io::resolvedPath(path));
    return io::reachablePath(file.path()) + "/." + file.fileName() + ".lock";
}

}  // namespace

std::optional<FileStamp> FileStamp::of(const QString& path) {
    const std::filesystem::path file = io::bytesOfPath(path).toStdString();
    std::error_code error;
    const std::uintmax_t bytes = std::filesystem::file_size(file, error);
    if (error) return std::nullopt;
    const std::chrono::nanoseconds time = std::filesystem::last_write_time(file, error).time_since_epoch();
    return FileStamp{static_cast<qint64>(bytes), time.count()};
}

FileClaim::FileClaim(const Document& document, QObject* parent) : QObject(parent) {
    connect(&document, &Document::filePathChanged, this, &FileClaim::claim);
}

void FileClaim::claim(const QString& path) {
    lock_.reset();
    path_ = path;
    setKnownStamp(FileStamp::of(path));
    if (path.isEmpty()) return;

    // A lock that a crash has left on another computer can only be told from a live one by trying to remove
    // it.
    QLockFile& lock = lock_.emplace(studyLockPath(path));
    lock.setStaleLockTime(0);
    if (!lock.tryLock() && lock.removeStaleLockFile()) lock.tryLock();
}

std::optional<QString> FileClaim::otherHolderOf(const QString& path) const {
    if (lock_ && io::resolvedPath(path) == io::resolvedPath(path_)) return std::nullopt;
    QLockFile lock(studyLockPath(path));
    lock.setStaleLockTime(0);
    if (lock.tryLock() || lock.error() != QLockFile::LockFailedError) return std::nullopt;
    QString host;
    lock.getLockInfo(nullptr, &host, nullptr);
    return host == QSysInfo::machineHostName() ? QString() : host;
}

void FileClaim::setKnownStamp(std::optional<FileStamp> stamp) {
    known_ = stamp;
    noticed_ = stamp;
    if (lock_ && !lock_->isLocked()) lock_->tryLock();  // The other window may have closed.
}

bool FileClaim::hasChangedOnDisk(const QString& path) const {
    const std::optional<FileStamp> stamp = FileStamp::of(path);
    return stamp && stamp != known_ && !path_.isEmpty() && io::resolvedPath(path) == io::resolvedPath(path_);
}

bool FileClaim::takeNewChange() {
    const std::optional<FileStamp> stamp = FileStamp::of(path_);
    return hasChangedOnDisk(path_) && std::exchange(noticed_, stamp) != stamp;
}

}  // namespace waypost::ui
