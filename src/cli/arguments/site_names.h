#pragma once

#include <QStringList>

#include <waypost/study.h>

#include <vector>

namespace waypost::cli {

/// The sites that an option's values name, in their order. A value is an id, or else the id or name of just
/// one site in any case, or else several of those between commas. Throws InputError.
[[nodiscard]] std::vector<int> sitesNamed(const Study& study, const QString& option,
                                          const QStringList& values);

}  // namespace waypost::cli
