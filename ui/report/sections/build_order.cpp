#include "planning/tables/tables.h"
#include "ui/common/numbers.h"
#include "ui/report/sections/sections.h"

namespace waypost::ui {
namespace {

struct BuildOrderWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(BuildOrderWriter)

public:
    static QString name() { return tr("Build order"); }

    void write() {
        constexpr int mostSteps = 500;
        const PartOf<Sequence> part = planOrderPart(results_);
        const std::optional<PlanTable> steps = orderTable(results_, results_.method, Scope::Plan);
        page_.heading(name(), steps && !plan_.sites.empty() ? 170 : 20);
        if (plan_.sites.empty()) return page_.paragraph(tr("The plan equips no site."));
        if (!steps)
            return page_.paragraph(part.failureIn(results_) ? part.failureIn(results_)->message : QString());

        QStringList sentences{
            tr("The plan's own sites are equipped one after another, and the last step completes the plan."),
            proof(part.in(results_)->order.value())};
        if (problem_.hasRules())
            sentences << tr("The rules bind the finished network, not the steps on the way.");
        if (steps->column("loss_share")) {
            sentences << tr(
                "“Loss” is what a step's network gives up against the best network found of that size, among "
                "all sites.");
        }
        sentences.removeAll(QString());
        page_.paragraph(sentences.join(' '));
        table(*steps,
              {{"step"},
               {"name", tr("Site")},
               {"id"},
               {"adds", tr("Benefit added")},
               {"share"},
               {"share_of_all"},
               {"cost"},
               {"loss_share", tr("Loss")}},
              "order", mostSteps);
    }

    static QString proof(const BuildOrder& order) {
        if (order.optimalAtEverySize)
            return tr("It is proven that after every step no other choice among them earns more.");
        if (order.proven)
            return tr("It is proven that no other order of them earns more, summed over all steps.");
        if (order.bound <= 0 || order.area <= 0 || !std::isfinite(order.bound))
            return tr("This is the best order of them that was found.");
        return tr("Summed over all steps, its benefit is at least %1 of the most that any order of them can "
                  "earn.")
            .arg(formatPercent(std::floor(1e4 * order.area / order.bound) / 1e4));
    }
};

}  // namespace

ReportSection buildOrderSection() {
    return {.key = "order",
            .name = BuildOrderWriter::name(),
            .write = writeWith<BuildOrderWriter>,
            .needs = [](const Results& results) { return Parts{planOrderPart(results)}; },
            // A roll-out is the order that the board approves.
            .isAppendix = [](const Study& study) { return study.scenario().schedule.has_value(); }};
}

}  // namespace waypost::ui
