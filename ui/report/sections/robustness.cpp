#include "planning/robustness_parts.h"
#include "planning/tables/tables.h"
#include "ui/charts/demand_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"
#include "ui/robustness/robustness_summary.h"

#include <algorithm>

namespace waypost::ui {
namespace {

struct RobustnessWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(RobustnessWriter)

public:
    static QString name() { return tr("If the estimates are off"); }

    void write();
    void breakEven();
};

void RobustnessWriter::write() {
    const std::optional<PlanTable> chosen = robustnessTable(results_);
    const double height = mapHeight(page_.width(), 400);
    page_.heading(name(), chosen ? 140 : 40);
    if (!chosen) {
        const Failure* failure = robustnessPart().failureIn(results_);
        page_.paragraph(failure && !failure->stopped
                            ? failure->message
                            : tr("No draw finished in the time allowed. Test robustness in the window first, "
                                 "and export again."));
        breakEven();
        return;
    }

    const Robustness result = *robustnessFindings(results_);
    const RobustnessSettings& settings = result.settings;
    page_.paragraph(robustnessVerdict(results_), {Composer::body.size, true}, 4);
    QStringList sentences{robustnessDetails(results_)};
    if (result.smallestSize < result.largestSize) {
        sentences << tr("The draws' best networks had from %1 to %Ln site(s).", nullptr, result.largestSize)
                         .arg(formatCount(result.smallestSize));
    }
    page_.paragraph(sentences.join(u' '));
    page_.paragraph(tr("In each draw, a site's volume is typically %1 off, each link a further %2, and each "
                       "cost %3. The seed is %4.")
                        .arg(formatPercent(settings.siteSpread), formatPercent(settings.linkSpread),
                             formatPercent(settings.costSpread), QString::number(settings.seed)),
                    Composer::note, 10);
    page_.drawings({map({plan_.sites, {}, siteShares(result)})}, fitted(height),
                   tr("How often each site is chosen."));

    std::vector<int> sure;
    std::vector<int> marginal;  // Rows of the table.
    int rare = 0;
    for (int row = 0; row < chosen->rowCount; ++row) {
        const int site = chosen->sites[row];
        const bool isPlanned = std::ranges::binary_search(plan_.sites, site);
        if (result.standing(site) == Standing::Core) {
            sure.push_back(site);
        } else if (isPlanned || result.shareChosen(site) > 1 - Robustness::coreShare) {
            marginal.push_back(row);
        } else if (result.timesChosen[site] > 0) {
            ++rare;
        }
    }
    if (!sure.empty())
        page_.paragraph(tr("Always or nearly always chosen: %1.").arg(listSites(study_, sure, 60)));

    constexpr std::ptrdiff_t mostRows = 60;
    const ReportTable listed = printed(
        *chosen,
        {{"name", tr("Site")}, {"id"}, {"in_plan", tr("In plan")}, {"likelihood"}, {"share", tr("Draws")}},
        {marginal.begin(), marginal.begin() + std::min(std::ssize(marginal), mostRows)});

    page_.table(listed);
    if (rare > 0)
        page_.paragraph(tr("%Ln other site(s) (was|were) chosen only rarely.", nullptr, rare),
                        Composer::note);
    noteRowsLeftOut(std::ssize(marginal) - mostRows, "robustness");
    breakEven();
}

void RobustnessWriter::breakEven() {
    const Shared<BreakEven> found = breakEvenPart().in(results_);
    if (!found) return;
    page_.subheading(tr("If the demand or the rates are off"), 50 + chartHeight("demand"));
    page_.paragraph(breakEvenText(results_));
    chart("demand", tr("The outlined cell is nearest to this scenario."));
}

std::unique_ptr<Chart> demandChartOf(const Results& results) {
    const Shared<BreakEven> found = breakEvenPart().in(results);
    if (!found || !found->grid) return nullptr;
    const ProfitRates& rates = results.assumptions().profit;
    auto chart = std::make_unique<DemandChart>();
    chart->setGrid(*found->grid, UnitNames(*results.study).money);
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
            {{"demand", demandChartOf, 340}}};
}

}  // namespace waypost::ui
