#pragma once

#include "ui/document/edits.h"
#include "ui/jobs/job_runner.h"
#include "ui/planner/planner.h"

#include <QTest>

#include <gmock/gmock.h>

namespace waypost::ui {

/// Five towns whose regimes have 0, 3, 4 and 5 sites, with breakpoints at 100, 20 and 2.
inline Study fiveTowns() {
    Study study;
    study.title = "Five towns";
    study.coordinates = Coordinates::Planar;
    study.sites = {{"A", "Ayr", Position{0, 0}, 10},
                   {"B", "Bath", Position{100, 0}, 20},
                   {"C", "Crewe", Position{50, 80}, 30},
                   {"D", "Derby", Position{200, 40}, 40},
                   {"E", "<b>E&ly</b>", Position{160, 110}, 50}};
    study.flows = Flows(5, std::vector<Flow>{{0, 1, 110}, {0, 2, 100}, {1, 2, 90}, {1, 3, 20}, {3, 4, 2}});
    return study;
}

class PlannerFixture : public testing::Test {
protected:
    [[nodiscard]] static bool eventually(const std::function<bool()>& condition) {
        return QTest::qWaitFor(condition, 120'000);
    }

    [[nodiscard]] bool settles() {
        return eventually([this] { return runner.isIdle() && !planner.isSearching(); });
    }

    void open(Study study) {
        document.reset(std::move(study));
        ASSERT_TRUE(settles());
    }

    /// The ids of the network on screen, run together.
    [[nodiscard]] std::string network() const {
        const Results& results = planner.results();
        if (!results.answer) return "no answer";
        std::string ids;
        for (const int site : results.answer->network.sites) ids += results.study->sites[site].id;
        return ids;
    }

    JobRunner runner;
    Document document;
    Planner planner{document, runner};
};

}  // namespace waypost::ui
