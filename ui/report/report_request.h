#pragma once

#include "solve/analysis/robustness.h"
#include "ui/map/map_scene.h"
#include "ui/planner/results.h"

#include <QPageSize>
#include <QString>

#include <optional>
#include <set>

namespace waypost::ui {

/// What may follow the first page, in this order.
enum class ReportSection {
    Breakpoints,
    Sites,
    BuildOrder,
    Nesting,
    Scenarios,
    Robustness,
    Assumptions,
    Method
};

[[nodiscard]] std::set<ReportSection> allReportSections();
[[nodiscard]] QString reportSectionName(ReportSection section);

/// Letter where the user's locale measures in US units, else A4.
[[nodiscard]] QPageSize::PageSizeId usualPaper();

struct ReportOptions {
    std::set<ReportSection> sections = allReportSections();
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

    /// The build order on screen. Without `order`, it is found by `orderMethod`.
    OrderMethod orderMethod = OrderMethod::Best;
    std::optional<BuildOrder> order;
    QString orderName;  ///< For an order that no method made, such as the planner's own.

    /// Must belong to the answer in `results`. Without it, the default draws are made.
    std::optional<Robustness> robustness;

    /// For solving what is missing. The report says what this left unproven.
    double seconds = 20;
};

}  // namespace waypost::ui
