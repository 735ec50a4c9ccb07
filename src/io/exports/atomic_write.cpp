#include "io/exports/atomic_write.h"

#include "io/file_names.h"
#include "model/message.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QUuid>

#include <csignal>
#include <cstdio>

namespace waypost::io {
namespace {

/// QSaveFile misses a write that the disk takes only part of, and would put the short file in place.
class WholeSaveFile : public QSaveFile {
public:
    using QSaveFile::QSaveFile;

    [[nodiscard]] const QString& failure() const { return failure_; }

protected:
    qint64 writeData(const char* data, qint64 size) override {
        for (qint64 done = 0; done < size && failure_.isEmpty();) {
            const qint64 count = QSaveFile::writeData(data + done, size - done);
            if (count <= 0) failure_ = errorString();
            done += count;
        }
        return failure_.isEmpty() ? size : -1;
    }

private:
    QString failure_;
};

/// Qt's own words for these would mislead.
void checkTarget(const QString& path) {
    if (QFileInfo(reachablePath(path)).isDir())
        throw WriteError(path, Message::tr("it is a folder", "why a file cannot be written"));
    if (!QFileInfo(reachablePath(QFileInfo(path).path())).isDir()) {
        throw WriteError(path, Message::tr("its folder does not exist", "why a file cannot be written"));
    }
}

/// `path` is the name that errors give.
void saveWhole(const QString& target, const QString& path, const std::function<void(QIODevice&)>& write) {
    WholeSaveFile file(target);
    if (!file.open(QIODevice::WriteOnly)) throw WriteError(path, file.errorString());
    write(file);
    if (!file.failure().isEmpty()) throw WriteError(path, file.failure());

    // commit() also ignores a failure of its own last flush.
    if (!file.flush() || !file.commit()) throw WriteError(path, file.errorString());
}

/// For a name that Qt cannot spell: the file is saved under one that it can, and then renamed.
void saveAndRename(const QString& target, const QString& path, const std::function<void(QIODevice&)>& write) {
    const QFileInfo earlier(reachablePath(target));
    if (earlier.exists() && !earlier.isWritable())
        throw WriteError(path, Message::tr("it is read-only", "why a file cannot be written"));
    QFile draft(reachablePath(QFileInfo(target).path()) + "/.waypost-" +
                QUuid::createUuid().toString(QUuid::Id128));
    saveWhole(draft.fileName(), path, write);
    if (earlier.exists()) draft.setPermissions(earlier.permissions());
    if (std::rename(bytesOfPath(draft.fileName()).constData(), bytesOfPath(target).constData()) != 0) {
        const QString cause = qt_error_string();
        draft.remove();
        throw WriteError(path, cause);
    }
}

}  // namespace

WriteError::WriteError(const QString& path, const std::string& cause)
    : InputError(Message::tr("Cannot write %1: %2. Any earlier file of that name is unchanged.")
                     .arg(QDir::toNativeSeparators(path).toStdString(), cause)) {}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write) {
    checkTarget(path);
    const QString target = resolvedPath(path);
    if (isUtf8Path(target) && isUtf8Path(absolutePath(path))) return saveWhole(path, path, write);
    saveAndRename(target, path, write);
}

void writeAtomically(const QString& path, QByteArrayView bytes) {
    writeAtomically(path, [bytes](QIODevice& file) { file.write(bytes.data(), bytes.size()); });
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace waypost::io
