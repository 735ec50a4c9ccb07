#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

namespace waypost::ui {

QString ReportWriter::robustnessSentence() const {
    const Robustness& result = *data_.robustness;
    if (result.draws == 0) return {};
    const QString draws = formatCount(result.draws);
    if (result.worstLoss <= 0) {
        return tr("In %1 draws with the estimates varied at random, no better network was found.").arg(draws);
    }
    return tr("In %1 draws with the estimates varied at random, this plan gave up %2 on average, and %3 at "
              "worst, against each draw's best.")
        .arg(draws, formatPercent(result.meanLossShare), formatPercent(result.worstLossShare));
}

void ReportWriter::robustness() {
    const Robustness& result = *data_.robustness;
    const double height = mapHeight(page_.width(), 420);
    page_.heading(reportSectionName(ReportSection::Robustness), result.draws == 0 ? 40 : height + 190);
    if (result.draws == 0) {
        page_.paragraph(tr(
            "No draw finished in the time allowed. Test robustness in the window first, and export again."));
        breakEven();
        return;
    }

    const RobustnessSettings& settings = result.settings;
    QStringList sentences{tr("Volumes and costs are estimates, so the question was solved again in %1 random "
                             "draws (seed %2). In each, a site's volume is "
                             "typically %3 off, each link a further %4, and each cost %5.")
                              .arg(formatCount(result.draws), QString::number(settings.seed),
                                   formatPercent(settings.siteSpread), formatPercent(settings.linkSpread),
                                   formatPercent(settings.costSpread))};
    if (result.draws < settings.draws) {
        sentences << tr("The run ended before all %1 draws were made.").arg(formatCount(settings.draws));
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
    std::vector<int> marginal;
    for (int site = 0; site < problem_.siteCount(); ++site) {
        if (result.standing(site) != Standing::Never) {
            (result.standing(site) == Standing::Core ? core : marginal).push_back(site);
        }
    }
    page_.headlineFigures(
        {{formatCount(std::ssize(core)), tr("core sites")},
         {formatCount(std::ssize(marginal)), tr("marginal sites")},
         {formatCount(problem_.siteCount() - std::ssize(core) - std::ssize(marginal)), tr("never chosen")},
         {formatPercent(result.meanLossShare), tr("lost on average")},
         {formatPercent(result.worstLossShare), tr("lost at worst")}});
    page_.drawings({map({plan_.sites, {}, siteShares(result)})}, height,
                   tr("How often each site is chosen."));

    for (std::vector<int>* group : {&core, &marginal}) {
        std::ranges::stable_sort(*group, std::greater{}, [&](int site) { return result.timesChosen[site]; });
    }
    if (!core.empty()) page_.paragraph(tr("Core sites: %1.").arg(listSites(study_, core, 60)));

    constexpr std::ptrdiff_t mostRows = 90;
    ReportTable table{{{tr("Marginal site")}, {tr("Id")}, {tr("In plan")}, {tr("Chosen in"), true}}, {}};
    for (const int site : std::span(marginal).first(std::min(std::ssize(marginal), mostRows))) {
        table.rows.push_back({siteLabel(study_.sites[site]), QString::fromStdString(study_.sites[site].id),
                              std::ranges::binary_search(plan_.sites, site) ? tr("Yes") : tr("No"),
                              formatPercentInColumn(result.shareChosen(site))});
    }
    if (!hasNames()) table.dropColumn(1);
    table.foldIfLong();
    page_.table(table);
    noteRowsLeftOut(std::ssize(marginal) - mostRows);
    breakEven();
}

void ReportWriter::breakEven() {
    if (!data_.demandGrid) return;
    page_.subheading(tr("Demand and margin"), 50 + charts_.at(ReportChart::Demand).height);
    const QString assumed = formatPercent(data_.assumptions().profit.demand);
    page_.paragraph(
        data_.breakEvenDemand
            ? tr("This plan covers its fixed costs from a demand of %1. The scenario assumes %2.")
                  .arg(formatPercent(*data_.breakEvenDemand), assumed)
            : tr("No demand lets this plan cover its fixed costs. The scenario assumes %1.").arg(assumed));
    chart(ReportChart::Demand,
          tr("The margin is the rate less the unit cost. The outlined cell is nearest to this scenario."));
}

}  // namespace waypost::ui
