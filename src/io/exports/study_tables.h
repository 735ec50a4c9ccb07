#pragma once

#include "io/exports/table.h"

#include <waypost/study.h>

#include <string>
#include <vector>

// A study's own tables: the same in an export and inside the study file.
namespace waypost::io {

/// The attributes come last, each under its heading with `attributeKeyPrefix` in front.
[[nodiscard]] Table siteTable(const Study& study, std::string_view attributeKeyPrefix = {});

/// Gives the list of flows or of distances a piece at a time, since the whole may be gigabytes. The study
/// must outlive it.
class PairTableCsv {
public:
    enum class Values { Volumes, Lengths };

    PairTableCsv(const Study& study, Values values);

    /// Whole lines, valid until the next call; empty at the end.
    [[nodiscard]] std::string_view nextPiece();

    [[nodiscard]] double shareDone() const;

private:
    void appendLine(int destination, double value);

    const Study& study_;
    Values values_;
    std::vector<std::string> fields_;  ///< Each site's id, with its comma.
    std::string piece_;
    bool started_ = false;
    int origin_ = 0;
};

}  // namespace waypost::io
