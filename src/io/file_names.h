#pragma once

#include <QByteArray>
#include <QStringList>

#include <span>

// A file's name is any bytes, and Qt takes it for UTF-8. In our paths, a byte that is not UTF-8 stands as its
// Latin-1 letter behind an invisible mark, so the name can be read and loses nothing. Safe on any thread.
namespace waypost::io {

[[nodiscard]] QString pathFromBytes(const QByteArray& bytes);
[[nodiscard]] QByteArray bytesOfPath(const QString& path);

/// In place of QCoreApplication::arguments(), which replaces such bytes.
[[nodiscard]] QStringList argumentsOf(std::span<char* const> argv);

/// Right even when the working folder's name is not UTF-8.
[[nodiscard]] QString absolutePath(const QString& path);

/// The absolute path, through all links if the file exists.
[[nodiscard]] QString resolvedPath(const QString& path);

/// Whether Qt's own classes find the file by this path.
[[nodiscard]] bool isUtf8Path(const QString& path);

/// What to give QFile or QFileInfo: the path itself, or a link to it that lasts as long as the program.
[[nodiscard]] QString reachablePath(const QString& path);

}  // namespace waypost::io
