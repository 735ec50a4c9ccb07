#include "planning/scenarios.h"

#include "planning/tables/tables.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

namespace waypost::ui {
namespace {

struct ScenariosWriter : ReportWriter {
    static QString name() { return tr("Scenarios compared"); }

    void write() {
        const std::optional<PlanTable> listed = scenarioTable(results_);
        if (!listed) return;
        page_.heading(name(), 150);
        page_.paragraph(
            tr("Each scenario chooses its network under its own assumptions. On equal terms it has the same "
               "budget, margin or "
               "number of sites as this plan, which is shaded. Every benefit (%1) is valued as in this plan.")
                .arg(unit_));
        table(*listed,
              {{"scenario"}, {"terms"}, {"question"}, {"value"}, {"k"}, {"benefit"}, {"cost"}, {"status"}},
              "scenarios");
        const Shared<std::vector<ScenarioOutcome>> outcomes = scenariosPart().in(results_);
        for (const ScenarioOutcome& outcome : *outcomes) {
            if (outcome.name != study_.scenario().name) page_.bullet(difference(outcome));
        }
    }

    [[nodiscard]] QString difference(const ScenarioOutcome& outcome) const {
        const QString who = QString::fromStdString(outcome.name);
        const QString asked = questionText(outcome.question);
        if (outcome.status == PlanStatus::NoAnswer)
            return tr("For %1, %2 has no answer. %3").arg(asked, who, outcome.refusal);
        if (!outcome.network)
            return tr("For %1, no network was found for %2 in the time allowed.").arg(asked, who);

        constexpr int mostNamed = 12;
        const QString added = listSites(study_, sitesOnlyIn(*outcome.network, plan_), mostNamed);
        const QString dropped = listSites(study_, sitesOnlyIn(plan_, *outcome.network), mostNamed);
        if (added.isEmpty() && dropped.isEmpty())
            return tr("For %1, %2 chooses the same sites as this plan.").arg(asked, who);
        if (dropped.isEmpty()) return tr("For %1, %2 adds %3.").arg(asked, who, added);
        if (added.isEmpty()) return tr("For %1, %2 drops %3.").arg(asked, who, dropped);
        return tr("For %1, %2 adds %3. It drops %4.").arg(asked, who, added, dropped);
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
