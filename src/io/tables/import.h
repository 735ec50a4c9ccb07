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

/// The same, into a study that exists: each table that is given replaces the study's own, and all else
/// stays.
[[nodiscard]] Study updateStudy(const Study& study, const ImportRequest& request, std::stop_token stop = {},
                                const ReadProgress& progress = {});

/// The study with these road distances or travel times in place of its own. Zero is a distance and an empty
/// cell is none; of a repeated pair the shortest is kept. Throws as importTables does.
[[nodiscard]] Study importDistances(const Study& study, const TableRequest& distances,
                                    std::stop_token stop = {}, const ReadProgress& progress = {});

}  // namespace waypost::io
