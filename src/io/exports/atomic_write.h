#pragma once

#include <QByteArrayView>
#include <QIODevice>
#include <QString>

#include <waypost/error.h>

#include <functional>

namespace waypost::io {

/// A file could not be written. The message names it and says why.
class WriteError : public InputError {
public:
    WriteError(const QString& path, const std::string& cause);
    WriteError(const QString& path, const QString& cause) : WriteError(path, cause.toStdString()) {}
};

/// Lets `write` fill a temporary file, which replaces `path` only when it is whole and on the disk. So an
/// earlier file survives a full disk, a crash, and any exception from `write`. Throws WriteError.
void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write);

void writeAtomically(const QString& path, QByteArrayView bytes);

/// For main(). A write past the process's limit on file sizes then fails as on a full disk, and kills
/// nothing.
void surviveFileSizeLimit();

}  // namespace waypost::io
