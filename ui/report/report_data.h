#pragma once

#include "solve/analysis/comparison.h"
#include "ui/report/report_request.h"

#include <optional>
#include <set>
#include <vector>

namespace waypost::ui {

struct MethodPrices {
    QString name;
    std::vector<NestingPrice> prices;
};

/// A scenario's answer to its own question, valued under its own assumptions.
struct ScenarioOutcome {
    Question question;
    std::optional<Answer> answer;
    QString error;  ///< Why there is no answer.
    double benefit = 0;
    std::optional<double> share;
    std::optional<double> cost;
};

/// Everything that a report says. The request's gaps are filled as far as the solved sections need.
struct ReportData : ReportRequest {
    /// Empty until the first page has what it needs: problem, regimes, answer and scene.
    std::optional<std::set<ReportSection>> solved;

    std::vector<MethodPrices> methods;       ///< The report's own order first.
    std::vector<ScenarioOutcome> scenarios;  ///< One for each of the study's.
    std::optional<double> breakEvenDemand;
    std::optional<DemandGrid> demandGrid;

    [[nodiscard]] const Study& study() const { return *results.study; }
    [[nodiscard]] const Assumptions& assumptions() const { return study().scenario().assumptions; }
    [[nodiscard]] const Problem& problem() const { return *results.problem; }
    [[nodiscard]] const Answer& answer() const { return *results.answer; }

    /// Over margins when the question is a margin, else over penalties.
    [[nodiscard]] const Regimes& regimes() const;

    [[nodiscard]] bool covers(const std::set<ReportSection>& sections) const;
};

/// Solves what the first page and `sections` still lack, within ReportRequest::seconds. After a stop or the
/// time limit, the rest is the best found. Slow, so for a worker thread. Throws InputError and Stopped.
[[nodiscard]] ReportData completeReport(ReportData data, const std::set<ReportSection>& sections,
                                        const Control& control = {});

/// Empty when all sites together earn nothing.
[[nodiscard]] std::optional<double> shareOfAllBenefit(const Problem& problem, Amount benefit);

}  // namespace waypost::ui
