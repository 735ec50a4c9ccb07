#include "planning/plan_parts.h"
#include "planning/questions.h"
#include "planning/tables/tables.h"
#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/charts/cost_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

namespace waypost::ui {
namespace {

struct BreakpointsWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(BreakpointsWriter)

public:
    static QString name() { return tr("How many sites"); }

    void write() {
        page_.heading(name(), 120 + chartHeight("breakpoints"));
        if (const std::optional<PlanTable> listed = regimeTable(results_, results_.axis())) {
            explain(*results_.regimesBy(results_.axis()));
            chart("breakpoints", tr("The size of the best network. The marker shows this plan."));
            listPreferred(*listed, *results_.regimesBy(results_.axis()));
        }
        chart("benefit", needsCosts(question_.kind) ? costCaption() : sizeCaption());
    }

    void explain(const Regimes& regimes) {
        const bool byPenalty = regimes.axis == RegimeAxis::Penalty;
        QStringList sentences;
        if (regimes.list.size() >= 2) {
            sentences << (byPenalty ? tr("The higher the penalty, which is what each site must add to earn "
                                         "its place, the fewer sites are worth equipping.")
                                    : tr("The higher the margin, which weighs the benefit against the costs, "
                                         "the more sites cover their cost."));
        }
        if (!regimes.proven) {
            sentences << (regimesPart(regimes.axis).isOpenIn(results_)
                              ? tr("The search ended before a proof, so steps may be missing from the chart, "
                                   "or may be beaten.")
                              : tr("The study's numbers differ so much in size that rounding may have "
                                   "changed the chart's steps."));
        } else if (regimes.list.size() < 2) {
            sentences << (byPenalty ? tr("The same network is the best at every penalty per site.")
                                    : tr("The same network is the best at every margin."));
        } else if (const auto standouts = static_cast<int>(standoutRegimes(regimes).size()); standouts > 0) {
            sentences << tr(
                "(One size stands|%Ln sizes stand) out, as the best over an unusually wide range. Such a "
                "choice holds even if the estimates are well off.",
                nullptr, standouts);
        } else {
            sentences << tr("No size stands out, so how far to go is a matter of what can be afforded.");
        }
        page_.paragraph(sentences.join(u' '));
    }

    void listPreferred(const PlanTable& listed, const Regimes& regimes) {
        std::vector<int> preferred = standoutRegimes(regimes);
        std::ranges::sort(preferred);
        page_.table(printed(
            listed,
            {{"k", tr("Size that stands out")}, {"from"}, {"to"}, {"benefit"}, {"share_of_all"}, {"cost"}},
            preferred));
    }

    [[nodiscard]] QString costCaption() const {
        return question_.kind == Question::Kind::Budget
                   ? tr("The most benefit found for each sum spent. The dot is this plan, and the upright "
                        "line its budget.")
                   : tr("The most benefit found for each sum spent. The dot is this plan.");
    }

    [[nodiscard]] QString sizeCaption() const {
        const Frontier* frontier = results_.frontier.get();
        if (!frontier) return {};
        if (isSettled(*frontier))
            return tr("The most benefit that each number of sites can earn. Every size is proven optimal.");
        const qsizetype sizes = std::ssize(frontier->points()) + std::ssize(frontier->undecidedSizes());
        return tr("The most benefit found for each number of sites. Sizes not proven: %1 of %2; the band "
                  "shows how much more they might earn.")
            .arg(formatCount(sizes - frontier->provenCount()), formatCount(sizes));
    }
};

std::unique_ptr<Chart> breakpointChartOf(const Results& results) {
    const Shared<Regimes>& regimes = results.regimesBy(results.axis());
    if (!regimes) return nullptr;
    const Question& question = results.question;
    const bool isOnAxis = question.kind == Question::Kind::Penalty || question.kind == Question::Kind::Margin;
    auto chart = std::make_unique<BreakpointChart>();
    chart->setRegimes(*regimes, UnitNames(*results.study));
    chart->setCurrent(results.answer.value().network.size(),
                      isOnAxis ? std::optional(question.value) : std::nullopt);
    return chart;
}

std::unique_ptr<Chart> benefitChartOf(const Results& results) {
    const Network& plan = results.answer.value().network;
    const Question& question = results.question;
    if (needsCosts(question.kind)) {
        auto chart = std::make_unique<CostChart>();
        chart->setCurve(costCurveOf(results), UnitNames(*results.study));
        chart->setCurrent(costPointOf(*results.problem, plan), question.kind == Question::Kind::Budget
                                                                   ? std::optional(question.value)
                                                                   : std::nullopt);
        return chart;
    }
    if (!results.regimes) return nullptr;
    auto chart = std::make_unique<BenefitChart>();
    chart->setRegimes(*results.regimes, UnitNames(*results.study));
    if (results.frontier) chart->setFrontier(*results.frontier);
    chart->setCurrent(plan.size(), plan.benefit);
    return chart;
}

}  // namespace

ReportSection breakpointsSection() {
    return {"breakpoints",
            BreakpointsWriter::name(),
            writeWith<BreakpointsWriter>,
            [](const Results& results) {
                if (!needsCosts(results.question.kind)) return Parts{frontierPart()};
                return Parts{ladderPart(RegimeAxis::Margin), sampledBudgetsPart()};
            },
            {{"breakpoints", breakpointChartOf, 220}, {"benefit", benefitChartOf, 220}}};
}

}  // namespace waypost::ui
