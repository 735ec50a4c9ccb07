#include "planning/robustness_parts.h"
#include "planning/tables/tables.h"
#include "ui/charts/demand_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

namespace waypost::ui {
namespace {

struct RobustnessWriter : ReportWriter {
    static QString name() { return tr("Robustness"); }
    [[nodiscard]] QString finding() const;
    void write();
    void breakEven();
};

QString RobustnessWriter::finding() const {
    const Shared<Robustness> found = robustnessFindings(results_);
    if (!found) return {};
    const Robustness& result = *found;
    const QString draws = formatCount(result.draws);
    if (result.worstLoss <= 0) {
        return tr("In %1 draws with the estimates varied at random, no better network was found.").arg(draws);
    }
    return tr("In %1 draws with the estimates varied at random, this plan gave up %2 on average, and %3 at "
              "worst, against each draw's best.")
        .arg(draws, formatPercent(result.meanLossShare), formatPercent(result.worstLossShare));
}

void RobustnessWriter::write() {
    const std::optional<PlanTable> chosen = robustnessTable(results_);
    const double height = mapHeight(page_.width(), 420);
    page_.heading(name(), chosen ? height + 190 : 40);
    if (!chosen) {
        page_.paragraph(tr(
            "No draw finished in the time allowed. Test robustness in the window first, and export again."));
        breakEven();
        return;
    }

    const Robustness result = *robustnessFindings(results_);
    const RobustnessSettings& settings = result.settings;
    QStringList sentences{tr("Volumes and costs are estimates, so the question was solved again in %1 random "
                             "draws (seed %2). In each, a site's volume is "
                             "typically %3 off, each link a further %4, and each cost %5.")
                              .arg(formatCount(result.draws), QString::number(settings.seed),
                                   formatPercent(settings.siteSpread), formatPercent(settings.linkSpread),
                                   formatPercent(settings.costSpread))};
    if (result.draws + result.drawsWithoutNetwork < settings.draws) {
        sentences << tr("The run ended before all %1 draws were made.").arg(formatCount(settings.draws));
    }
    if (result.drawsWithoutNetwork > 0) {
        sentences << tr("Draws left out, since no network was found that meets the rules: %1.")
                         .arg(formatCount(result.drawsWithoutNetwork));
    }
    if (result.smallestSize < result.largestSize) {
        sentences << tr("The draws' best networks had from %1 to %2.")
                         .arg(formatCount(result.smallestSize), sitesText(result.largestSize));
    }
    sentences << tr("A better network than this plan was found in %1 of them.")
                     .arg(formatCount(result.draws - result.drawsPlanIsBest));
    if (result.drawsOverBudget > 0) {
        sentences << tr("Draws in which it breaks the budget: %1.").arg(formatCount(result.drawsOverBudget));
    }
    if (result.unprovenDraws > 0) {
        sentences << tr("Draws without a proof, where it may lose more: %1.")
                         .arg(formatCount(result.unprovenDraws));
    }
    page_.paragraph(sentences.join(' '), Composer::body, 10);

    std::vector<int> core;
    std::vector<int> marginal;  // Rows of the table.
    for (int row = 0; row < chosen->rowCount; ++row) {
        const Standing standing = result.standing(chosen->sites[row]);
        if (standing == Standing::Core) core.push_back(chosen->sites[row]);
        if (standing == Standing::Marginal) marginal.push_back(row);
    }
    page_.headlineFigures(
        {{formatCount(std::ssize(core)), tr("core sites")},
         {formatCount(std::ssize(marginal)), tr("marginal sites")},
         {formatCount(problem_.siteCount() - std::ssize(core) - std::ssize(marginal)), tr("never chosen")},
         {formatPercent(result.meanLossShare), tr("lost on average")},
         {formatPercent(result.worstLossShare), tr("lost at worst")}});
    page_.drawings({map({plan_.sites, {}, siteShares(result)})}, height,
                   tr("How often each site is chosen."));

    if (!core.empty()) page_.paragraph(tr("Core sites: %1.").arg(listSites(study_, core, 60)));

    constexpr std::ptrdiff_t mostRows = 90;
    ReportTable listed = printed(
        *chosen,
        {{"name", tr("Marginal site")}, {"id"}, {"in_plan", tr("In plan")}, {"share", tr("Chosen in")}},
        {marginal.begin(), marginal.begin() + std::min(std::ssize(marginal), mostRows)});
    listed.foldIfLong();
    page_.table(listed);
    noteRowsLeftOut(std::ssize(marginal) - mostRows, "robustness");
    breakEven();
}

void RobustnessWriter::breakEven() {
    const Shared<BreakEven> found = breakEvenPart().in(results_);
    if (!found) return;
    page_.subheading(tr("Demand and margin"), 50 + chartHeight("demand"));
    const QString assumed = formatPercent(results_.assumptions().profit.demand);
    page_.paragraph(
        found->demand
            ? tr("This plan covers its fixed costs from a demand of %1. The scenario assumes %2.")
                  .arg(formatPercent(*found->demand), assumed)
            : tr("No demand lets this plan cover its fixed costs. The scenario assumes %1.").arg(assumed));
    chart("demand",
          tr("The margin is the rate less the unit cost. The outlined cell is nearest to this scenario."));
}

std::unique_ptr<Chart> demandChartOf(const Results& results) {
    const Shared<BreakEven> found = breakEvenPart().in(results);
    if (!found || !found->grid) return nullptr;
    const ProfitRates& rates = results.assumptions().profit;
    auto chart = std::make_unique<DemandChart>();
    chart->setGrid(*found->grid);
    chart->setCurrent(rates.demand, rates.rate - rates.unitCost);
    return chart;
}

}  // namespace

ReportSection robustnessSection() {
    return {"robustness",
            RobustnessWriter::name(),
            writeWith<RobustnessWriter>,
            [](const Results&) {
                return Parts{robustnessPart(), breakEvenPart()};
            },
            {{"demand", demandChartOf, 400}},
            [](const ReportWriter& common) { return RobustnessWriter{common}.finding(); }};
}

}  // namespace waypost::ui
