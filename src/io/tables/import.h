#pragma once

#include "io/tables/request.h"

#include <waypost/study.h>

#include <functional>
#include <stop_token>

namespace waypost::io {

/// Called on the reading thread with the share that is done, from 0 to 1.
using ReadProgress = std::function<void(double share)>;

/// Reads the tables into a study, with a title, its sources and a warning for every guess that could be
/// wrong. A site table alone that has volumes gives a study whose flows are estimated in proportion to them.
///
/// Throws InputError, which names file, place and cause, and Stopped.
[[nodiscard]] Study importTables(const ImportRequest& request, std::stop_token stop = {},
                                 const ReadProgress& progress = {});

/// The same, into a study that exists: each table that is given replaces the study's own, and the title and
/// the scenarios stay.
[[nodiscard]] Study updateStudy(const Study& study, const ImportRequest& request, std::stop_token stop = {},
                                const ReadProgress& progress = {});

}  // namespace waypost::io
