#include "ui/report/report_data.h"

#include "ui/common/words.h"

#include <QCoreApplication>

#include <waypost/error.h>

#include <algorithm>

namespace waypost::ui {
namespace {

/// The steps of completing a report. Each has a share of the time, so that one hard step cannot starve the
/// rest.
class ReportSolver {
    Q_DECLARE_TR_FUNCTIONS(ReportSolver)

public:
    ReportSolver(ReportData& data, Control control)
        : data_(data), results_(data.results), control_(std::move(control)) {
        control_.progress = {};
    }

    void solveFirstPage() {
        if (data_.study().sites.empty()) {
            throw InputError(
                tr("The study has no sites to report on. Import or add some first.").toStdString());
        }
        if (!results_.problem) {
            results_.problem =
                std::make_shared<Problem>(makeProblem(data_.study(), data_.assumptions(), control_.stop));
        }
        const Problem& problem = data_.problem();
        checkQuestion(problem, results_.question);
        data_.scene = makeMapScene(data_.study(), data_.assumptions(), problem, data_.scene, control_.stop);
        if (!results_.answer) results_.answer = solve(problem, results_.question, within(0.25));
        if (!results_.regimes) {
            results_.regimes =
                std::make_shared<Regimes>(findRegimes(problem, RegimeAxis::Penalty, within(0.1)));
        }
        if (!results_.marginRegimes && results_.question.kind == Question::Kind::Margin) {
            results_.marginRegimes =
                std::make_shared<Regimes>(findRegimes(problem, RegimeAxis::Margin, within(0.1)));
        }
    }

    void solveSection(ReportSection section) {
        switch (section) {
            case ReportSection::Breakpoints: solveFrontier(); break;
            case ReportSection::BuildOrder: solveOrder(); break;
            case ReportSection::Nesting: solveMethods(); break;
            case ReportSection::Scenarios: solveScenarios(); break;
            case ReportSection::Robustness: solveRobustness(); break;
            default: break;
        }
    }

private:
    [[nodiscard]] Control within(double share) const { return control_.limitedTo(share * data_.seconds); }

    void solveFrontier() {
        if (results_.frontier) return;
        const FrontierWatcher watcher{[k = data_.answer().network.size()] { return k; }, {}};
        results_.frontier = std::make_shared<Frontier>(findFrontier(data_.problem(), within(0.2), watcher));
    }

    void solveOrder() {
        solveFrontier();
        if (data_.orderName.isEmpty()) data_.orderName = orderMethodName(data_.orderMethod);
        if (data_.order) return;
        const bool isKnown = data_.orderMethod == OrderMethod::Best && results_.bestOrder;
        data_.order =
            isKnown ? *results_.bestOrder : findBuildOrder(data_.problem(), data_.orderMethod, within(0.1));
    }

    void solveMethods() {
        solveOrder();
        data_.methods = {{data_.orderName, priceOfNesting(data_.order->benefits, *results_.frontier)}};
        for (const OrderMethod method : {OrderMethod::Best, OrderMethod::RankingSent, OrderMethod::Increment,
                                         OrderMethod::PotentialsLogarithmic}) {
            if (orderMethodName(method) == data_.orderName) continue;
            const Control control = within(0.05);
            const BuildOrder order = findBuildOrder(data_.problem(), method, control);
            // A simple method that was cut short did not give its own order.
            if (control.shouldStop() && method != OrderMethod::Best) continue;
            data_.methods.push_back(
                {orderMethodName(method), priceOfNesting(order.benefits, *results_.frontier)});
        }
    }

    void solveScenarios() {
        const Study& study = data_.study();
        for (const Scenario& scenario : study.scenarios) {
            const bool isCurrent = &scenario == &study.scenario();
            ScenarioOutcome& outcome = data_.scenarios.emplace_back();
            outcome.question = isCurrent ? results_.question : scenario.question.value_or(results_.question);
            try {
                const Problem problem =
                    isCurrent ? data_.problem() : makeProblem(study, scenario.assumptions, control_.stop);
                const double share = 0.15 / static_cast<double>(study.scenarios.size());
                outcome.answer = isCurrent ? data_.answer() : solve(problem, outcome.question, within(share));
                outcome.benefit = problem.benefitValue(outcome.answer->network.benefit);
                outcome.share = shareOfAllBenefit(problem, outcome.answer->network.benefit);
                if (problem.hasCosts()) outcome.cost = problem.costValue(outcome.answer->network.cost);
            } catch (const InputError& error) {
                outcome.error = QString::fromUtf8(error.what());
            } catch (const Stopped&) {
                outcome.error = tr("Solving was stopped.");
            }
        }
    }

    void solveRobustness() {
        const Question& question = results_.question;
        const Network& plan = data_.answer().network;
        if (!data_.robustness) {
            data_.robustness = assessRobustness(data_.problem(), question, plan, {}, within(0.2));
        }
        if (!canBreakEven(data_.problem(), data_.assumptions(), question)) return;
        try {
            const std::optional<double> demand =
                breakEvenDemand(data_.study(), data_.assumptions(), question, plan, control_.stop);
            data_.demandGrid =
                sizeByDemandAndMargin(data_.study(), data_.assumptions(), question, within(0.1));
            data_.breakEvenDemand = demand;
        } catch (const Stopped&) {
            data_.demandGrid.reset();
        }
    }

    ReportData& data_;
    Results& results_;
    Control control_;
};

}  // namespace

const Regimes& ReportData::regimes() const {
    return results.question.kind == Question::Kind::Margin ? *results.marginRegimes : *results.regimes;
}

bool ReportData::covers(const std::set<ReportSection>& sections) const {
    return solved && std::ranges::includes(*solved, sections);
}

ReportData completeReport(ReportData data, const std::set<ReportSection>& sections, const Control& control) {
    ReportSolver solver(data, control.limitedTo(data.seconds));
    if (!data.solved) {
        solver.solveFirstPage();
        data.solved.emplace();
    }
    int done = 0;
    for (const ReportSection section : sections) {
        if (control.progress) control.progress(++done, static_cast<int>(sections.size()) + 1);
        if (data.solved->insert(section).second) solver.solveSection(section);
    }
    return data;
}

std::optional<double> shareOfAllBenefit(const Problem& problem, Amount benefit) {
    if (problem.totalBenefit() <= 0) return std::nullopt;
    return static_cast<double>(benefit) / static_cast<double>(problem.totalBenefit());
}

}  // namespace waypost::ui
