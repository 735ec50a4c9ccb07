#pragma once

#include <QByteArray>

#include <waypost/study.h>

// study.json: everything in a study besides its two tables.
namespace waypost::io {

struct Manifest {
    Study study;  ///< Without sites and flows.
    std::size_t siteCount = 0;
    std::size_t flowCount = 0;
};

[[nodiscard]] QByteArray writeManifest(const Study& study);

/// The one thing that every format keeps in the same place. Throws FormatFault.
[[nodiscard]] int readFormatVersion(const QByteArray& json);

/// Throws FormatFault.
[[nodiscard]] Manifest readManifest(const QByteArray& json);

}  // namespace waypost::io
