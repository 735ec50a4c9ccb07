#include "planning/catchments.h"

#include "planning/tables/tables.h"
#include "ui/charts/reach_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/report/sections/sections.h"

namespace waypost::ui {
namespace {

struct CatchmentsWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(CatchmentsWriter)

public:
    static QString name() { return tr("Catchments"); }

    [[nodiscard]] QString townsLeftOut() const {
        constexpr int mostNamed = 10;
        std::vector<int> towns = catchmentTable(results_).value().sites;
        towns.erase(towns.begin(), towns.begin() + std::ssize(problem_.reached(plan_.sites)));
        return towns.empty()
                   ? tr("No town is left out.")
                   : tr("Left out, those with most mail first: %1.").arg(listSites(study_, towns, mostNamed));
    }

    void write() {
        page_.heading(name(), 110 + chartHeight("reach"));
        page_.paragraph(reachText(results_) + u' ' +
                        tr("The map on the first page shows the catchments. A town belongs to its nearest "
                           "equipped site."));
        page_.paragraph(townsLeftOut());
        chart("reach", tr("What the same question would earn at other reaches. The dot is the plan."));
    }
};

}  // namespace

ReportSection catchmentsSection() {
    const auto makeChart = [](const Results& results) -> std::unique_ptr<Chart> {
        auto made = std::make_unique<ReachChart>();
        made->setResults(results);
        return made;
    };
    return {.key = "catchments",
            .name = CatchmentsWriter::name(),
            .write = writeWith<CatchmentsWriter>,
            .needs = [](const Results&) { return Parts{reachCurvePart()}; },
            .charts = {{"reach", makeChart, 200}},

            .whyNot =
                [](const Study& study) {
                    return study.scenario().assumptions.reach
                               ? QString()
                               : ReportWriter::tr("The scenario has no reach.");
                }};
}

}  // namespace waypost::ui
