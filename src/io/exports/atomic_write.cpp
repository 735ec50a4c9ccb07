#include "io/exports/atomic_write.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace waypost::io {
namespace {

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
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) throw WriteError(path, whyNotOpened(file));
    write(file);

    // Qt 6.4's commit() ignores a failure of its own last flush, and would put a short file in place.
    if (file.error() != QFileDevice::NoError || !file.flush() || !file.commit()) {
        throw WriteError(path, file.errorString());
    }
}

void writeAtomically(const QString& path, QByteArrayView bytes) {
    writeAtomically(path, [bytes](QIODevice& file) { file.write(bytes.data(), bytes.size()); });
}

}  // namespace waypost::io
