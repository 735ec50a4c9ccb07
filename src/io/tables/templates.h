#pragma once

#include <QString>
#include <QStringList>

namespace waypost::io {

/// Writes a site table, a flow list and a flow matrix to fill in, and returns their paths. Files that exist
/// are kept, and the new ones get other names. Throws WriteError.
QStringList saveTemplates(const QString& folder);

}  // namespace waypost::io
