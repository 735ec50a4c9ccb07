#pragma once

#include <waypost/study.h>

#include <string>
#include <vector>

// A study's two tables as CSV: the same in an export and inside the study file.
namespace waypost::io {

[[nodiscard]] std::string siteTableCsv(const Study& study);

/// Gives the flow list a piece at a time, since the whole may be gigabytes. The study must outlive it.
class FlowTableCsv {
public:
    explicit FlowTableCsv(const Study& study);

    /// Whole lines, valid until the next call; empty at the end.
    [[nodiscard]] std::string_view nextPiece();

    [[nodiscard]] double shareDone() const;

private:
    const Flows& flows_;
    std::vector<std::string> fields_;  ///< Each site's id, with its comma.
    std::string piece_;
    bool started_ = false;
    int nextOrigin_ = 0;
};

}  // namespace waypost::io
