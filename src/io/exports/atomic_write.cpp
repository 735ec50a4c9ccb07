#include "io/exports/atomic_write.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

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

/// Qt's own words for these two mislead: they speak of the file.
QString whyNotOpened(const QSaveFile& file) {
    const QFileInfo target(file.fileName());
    if (target.isDir()) return "it is a folder";
    if (!target.dir().exists()) return "its folder does not exist";
    return file.errorString();
}

}  // namespace

WriteError::WriteError(const QString& path, const QString& cause)
    : InputError(QString("Cannot write %1: %2. Any earlier file of that name is unchanged.")
                     .arg(QDir::toNativeSeparators(path), cause)
                     .toStdString()) {}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write) {
    WholeSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) throw WriteError(path, whyNotOpened(file));
    write(file);
    if (!file.failure().isEmpty()) throw WriteError(path, file.failure());

    // commit() also ignores a failure of its own last flush.
    if (!file.flush() || !file.commit()) throw WriteError(path, file.errorString());
}

void writeAtomically(const QString& path, QByteArrayView bytes) {
    writeAtomically(path, [bytes](QIODevice& file) { file.write(bytes.data(), bytes.size()); });
}

}  // namespace waypost::io
