#pragma once

#include "planning/results.h"
#include "ui/map/map_scene.h"
#include "ui/map/map_style.h"

#include <QPageSize>
#include <QString>

#include <set>

namespace waypost::ui {

class Layer;

/// The keys of sections that follow the first page.
using SectionKeys = std::set<std::string>;

[[nodiscard]] SectionKeys allReportSections();

/// Letter where the user's locale measures in US units, else A4.
[[nodiscard]] QPageSize::PageSizeId usualPaper();

struct ReportOptions {
    SectionKeys sections = allReportSections();
    QString title;  ///< The study's title when empty.
    QString author;
    QPageSize::PageSizeId paper = usualPaper();
};

/// The state to report on. What is here is reported as it is, and what is missing is solved.
struct ReportRequest {
    /// Only `study` and `question` must be set.
    Results results;

    /// The map on screen, whose places are then used again.
    MapScene scene;

    /// For solving what is missing. The report says what this left unproven.
    double seconds = 20;

    /// Empty until the first page has what it needs.
    std::optional<SectionKeys> solved;

    /// As the planner has set the map on screen.
    MapStyle mapStyle{};

    /// The study's own, once the first page has what it needs.
    std::vector<std::shared_ptr<const Layer>> layers{};

    [[nodiscard]] bool covers(const SectionKeys& sections) const;
};

/// Has what the first page and `sections` still lack solved, within ReportRequest::seconds. After a stop or
/// the time limit, the rest is the best found. Slow, so for a worker thread. Throws InputError and Stopped.
[[nodiscard]] ReportRequest completeReport(ReportRequest request, const SectionKeys& sections,
                                           const Control& control = {});

}  // namespace waypost::ui
