#pragma once

#include <waypost/study.h>

namespace waypost::io {

/// Whether a town of 1,000 people lies in the same square degree. Tells a latitude from a longitude when both
/// are within 90 degrees.
[[nodiscard]] bool isSettledLand(Position position);

}  // namespace waypost::io
