#include "planning/scenarios.h"

#include "planning/tables/tables.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/planner/rule_text.h"
#include "ui/report/sections/sections.h"

namespace waypost::ui {
namespace {

struct ScenariosWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(ScenariosWriter)

public:
    static QString name() { return tr("Scenarios compared"); }

    void write() {
        const std::optional<PlanTable> listed = scenarioTable(results_);
        if (!listed) return;
        page_.heading(name(), 150);
        page_.paragraph(
            tr("Each scenario chooses its network under its own assumptions. On equal terms it has the same "
               "budget, margin or "
               "number of sites as this plan, which is shaded. Every benefit is valued as in this plan."));
        table(*listed, {{"scenario"}, {"terms"}, {"k"}, {"benefit"}, {"cost"}, {"status"}}, "scenarios");
        const Shared<std::vector<ScenarioOutcome>> outcomes = scenariosPart().in(results_);
        for (const ScenarioOutcome& outcome : *outcomes) {
            if (outcome.name != study_.scenario().name) page_.bullet(difference(outcome));
        }
    }

    [[nodiscard]] QString difference(const ScenarioOutcome& outcome) const {
        const QString who = QString::fromStdString(outcome.name);
        const QString label =
            tr("%1 (%2).", "a scenario, and what it is asked")
                .arg(who, questionText(outcome.question, UnitNames(study_, outcome.measure)));
        if (outcome.status == PlanStatus::NoAnswer)
            return QStringList{label, tr("There is no answer."), outcome.refusal}.join(u' ');
        if (!outcome.network) return label + u' ' + tr("No network was found in the time allowed.");

        constexpr int mostNamed = 6;
        const QString swaps = swapsText(study_, plan_, *outcome.network, mostNamed);
        QStringList sentences{label, swaps.isEmpty() ? tr("It chooses the same sites as this plan.") : swaps};
        const Scenario& scenario = *std::ranges::find(study_.scenarios, outcome.name, &Scenario::name);
        if (!valuesAlike(scenario.assumptions, results_.assumptions())) {
            sentences << tr("On its own assumptions, its benefit is %1.")
                             .arg(amountText(outcome.ownBenefit, UnitNames(study_, outcome.measure).benefit));
        }
        return sentences.join(u' ');
    }
};

}  // namespace

ReportSection scenariosSection() {
    return {.key = "scenarios",
            .name = ScenariosWriter::name(),
            .write = writeWith<ScenariosWriter>,
            .needs = [](const Results&) { return Parts{scenariosPart()}; },
            .whyNot =
                [](const Study& study) {
                    return study.scenarios.size() > 1
                               ? QString()
                               : ReportWriter::tr("Add a second scenario to compare with.");
                }};
}

}  // namespace waypost::ui
