#include "ui/window/recent_files.h"

#include "ui/document/document.h"

#include <QFileInfo>
#include <QSettings>

namespace waypost::ui {
namespace {

constexpr char recentFilesKey[] = "files/recent";
constexpr int mostRecentFiles = 8;

}  // namespace

RecentFiles::RecentFiles(const Document& document, QObject* parent) : QObject(parent) {
    connect(&document, &Document::filePathChanged, this, [this](const QString& path) {
        if (path.isEmpty()) return;
        QStringList newest = QStringList(QFileInfo(path).absoluteFilePath()) + paths();
        newest.removeDuplicates();
        store(newest.mid(0, mostRecentFiles));
    });
}

QStringList RecentFiles::paths() const {
    return QSettings().value(recentFilesKey).toStringList();
}

void RecentFiles::forget(const QString& path) {
    QStringList kept = paths();
    if (kept.removeAll(path) > 0) store(kept);
}

void RecentFiles::clear() {
    store({});
}

void RecentFiles::store(const QStringList& paths) {
    QSettings().setValue(recentFilesKey, paths);
    emit changed();
}

}  // namespace waypost::ui
