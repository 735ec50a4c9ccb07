#pragma once

#include <QByteArray>
#include <QDir>

#include <waypost/study.h>

// study.json: everything in a study besides its tables.
namespace waypost::io {

struct Manifest {
    int version = 1;
    Study study;  ///< Without sites and flows. Its distance table, if it has one, holds only the unit.
    std::size_t siteCount = 0;
    std::size_t flowCount = 0;
    std::size_t legCount = 0;
};

/// The oldest format that holds all of the study, so that older releases open whatever they can open whole.
[[nodiscard]] int formatVersionFor(const Study& study);

/// `folder` is the study file's. The layers' files are also noted relative to it.
[[nodiscard]] QByteArray writeManifest(const Study& study, const QDir& folder);

/// The one thing that every format keeps in the same place. Throws FormatFault.
[[nodiscard]] int readFormatVersion(const QByteArray& json);

/// Throws FormatFault.
[[nodiscard]] Manifest readManifest(const QByteArray& json, const QDir& folder);

}  // namespace waypost::io
