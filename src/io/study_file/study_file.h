#pragma once

#include <QByteArray>
#include <QString>

#include <waypost/study.h>

#include <functional>
#include <stop_token>

// The .waypost file: a zip of JSON and CSV, described in docs/study-format.md. A study comes back exactly as
// it was saved. These functions may run on any thread.
namespace waypost::io {

inline constexpr char studyFileSuffix[] = "waypost";

/// The newest format. A study is saved in the oldest one that holds all of it.
constexpr int studyFormatVersion = 2;

/// Gets the share of the work that is done, from 0 to 1.
using FileProgress = std::function<void(double)>;

/// Replaces the file only once the new one is whole. Throws WriteError and Stopped.
void saveStudy(const Study& study, const QString& path, std::stop_token stop = {},
               const FileProgress& progress = {});

/// Never writes to the file. Throws InputError when it is missing, damaged or too new, and Stopped.
[[nodiscard]] Study openStudy(const QString& path, std::stop_token stop = {},
                              const FileProgress& progress = {});

/// The same as openStudy, from the file's bytes. Messages call it `name`.
[[nodiscard]] Study unpackStudy(const QByteArray& bytes, const QString& name, std::stop_token stop = {},
                                const FileProgress& progress = {});

/// Judges by the name alone.
[[nodiscard]] bool isStudyFile(const QString& path);

}  // namespace waypost::io
