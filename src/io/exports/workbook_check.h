#pragma once

#include <QString>

#include <stop_token>

namespace waypost::io {

/// Reads a workbook back: every part must be well-formed XML, and the sheets must hold `cellCount` cells in
/// all. Throws Stopped.
[[nodiscard]] bool isWholeWorkbook(const QString& path, qint64 cellCount, const std::stop_token& stop);

}  // namespace waypost::io
