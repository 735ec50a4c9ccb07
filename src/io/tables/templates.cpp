#include "io/tables/templates.h"

#include "io/exports/atomic_write.h"
#include "io/file_names.h"

#include <QDir>

namespace waypost::io {
namespace {

QString saveTemplate(const QDir& folder, const QString& name, const QByteArray& lines) {
    QString path = folder.filePath(name + ".csv");
    for (int copy = 2; QFile::exists(reachablePath(path)); ++copy) {
        path = folder.filePath(name + '-' + QString::number(copy) + ".csv");
    }
    // The byte-order mark makes Excel keep the file in UTF-8.
    writeAtomically(path, "\xEF\xBB\xBF" + lines);
    return path;
}

}  // namespace

QStringList saveTemplates(const QString& folder) {
    return {saveTemplate(folder, "sites", "id,name,lat,lon,cost,site_benefit,volume,status\r\n"),
            saveTemplate(folder, "flows", "origin,destination,volume\r\n"),
            saveTemplate(folder, "flow-matrix", "From/To,A,B,C\r\nA,,,\r\nB,,,\r\nC,,,\r\n")};
}

}  // namespace waypost::io
