#include "io/file_names.h"

#include <QDir>
#include <QHash>
#include <QTemporaryDir>

#include <filesystem>
#include <mutex>

namespace waypost::io {
namespace {

constexpr char16_t rawByteMark = u'\u2064';

/// The length of the character that `bytes` begin with; 0 if there is none, or it is the mark itself.
qsizetype leadingCharacterLength(QByteArrayView bytes) {
    if (bytes.startsWith("\u2064")) return 0;
    constexpr qsizetype longest = 4;
    for (qsizetype length = 1; length <= std::min(longest, bytes.size()); ++length) {
        if (bytes.first(length).isValidUtf8()) return length;
    }
    return 0;
}

std::filesystem::path nativePath(const QString& path) {
    return bytesOfPath(path).toStdString();
}

}  // namespace

QString pathFromBytes(const QByteArray& bytes) {
    // The blank keeps Qt from taking a leading U+FEFF for a byte order mark.
    QByteArray utf8 = " ";
    for (QByteArrayView rest = bytes; !rest.isEmpty();) {
        const qsizetype length = leadingCharacterLength(rest);
        utf8 += length > 0 ? rest.first(length).toByteArray()
                           : QString(QChar(rawByteMark)).append(QLatin1Char(rest.front())).toUtf8();
        rest = rest.sliced(std::max<qsizetype>(length, 1));
    }
    return QString::fromUtf8(utf8).sliced(1);
}

QByteArray bytesOfPath(const QString& path) {
    const QStringList pieces = path.split(QChar(rawByteMark));
    QByteArray bytes = pieces.front().toUtf8();
    for (const QString& piece : pieces.sliced(1)) bytes += piece.left(1).toLatin1() + piece.mid(1).toUtf8();
    return bytes;
}

QStringList argumentsOf(std::span<char* const> argv) {
    QStringList arguments;
    for (const char* argument : argv) arguments << pathFromBytes(argument);
    return arguments;
}

QString absolutePath(const QString& path) {
    if (QDir::isAbsolutePath(path)) return QDir::cleanPath(path);
    std::error_code ignored;
    return QDir::cleanPath(pathFromBytes(std::filesystem::current_path(ignored).c_str()) + u'/' + path);
}

QString resolvedPath(const QString& path) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(nativePath(path), error);
    return absolutePath(error ? path : pathFromBytes(resolved.c_str()));
}

bool isUtf8Path(const QString& path) {
    return !path.contains(QChar(rawByteMark));
}

QString reachablePath(const QString& path) {
    if (isUtf8Path(path)) return path;
    static std::mutex mutex;
    static const QTemporaryDir folder;
    static QHash<QString, QString> links;
    const std::scoped_lock lock(mutex);
    if (!folder.isValid()) return path;

    const QString target = absolutePath(path);
    if (!links.contains(target)) {
        const QString link = folder.filePath(QString::number(links.size()));
        std::error_code error;
        std::filesystem::create_symlink(nativePath(target), nativePath(link), error);
        if (error) return path;
        links.insert(target, link);
    }
    return links.value(target);
}

}  // namespace waypost::io
