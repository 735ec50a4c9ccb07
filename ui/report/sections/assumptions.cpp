#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

// What the plan rests on: assumptions, data and method.
namespace waypost::ui {

ReportTable ReportWriter::assumptionsTable() const {
    const Assumptions& assumed = data_.assumptions();
    ReportTable table{{{tr("Assumption")}, {tr("In this plan")}}, {}};
    const auto add = [&](const QString& name, const QString& value) { table.rows.push_back({name, value}); };

    add(tr("Scenario"), QString::fromStdString(study_.scenario().name));
    add(tr("Question"), tr("%1 %2. %3")
                            .arg(questionName(question_.kind), formatExact(question_.value),
                                 questionDescription(question_.kind)));
    add(tr("Measure"), tr("%1. %2").arg(measureName(assumed.measure), measureDescription(assumed.measure)));
    if (assumed.measure == Measure::Profit) {
        const QString distance =
            study_.coordinates == Coordinates::Geographic ? tr("km") : tr("unit of distance");
        const auto rateText = [&](double flat, double perKm) {
            return perKm == 0 ? formatExact(flat)
                              : tr("%1, plus %2 per %3").arg(formatExact(flat), formatExact(perKm), distance);
        };
        add(tr("Demand"), tr("%1 of the volume").arg(formatPercent(assumed.profit.demand)));
        add(tr("Rate"), rateText(assumed.profit.rate, assumed.profit.ratePerKm));
        add(tr("Unit cost"), rateText(assumed.profit.unitCost, assumed.profit.unitCostPerKm));
    }
    add(tr("Flows"), assumed.estimate == Estimate::Gravity
                         ? tr("%1, falling with distance to the power of %2")
                               .arg(estimateName(assumed.estimate), formatExact(assumed.distanceDecay))
                         : estimateName(assumed.estimate));
    add(tr("Local volume"),
        assumed.countLocalVolume ? tr("Counts towards its site's benefit") : tr("Earns nothing"));
    if (problem_.hasNegativeLinks() || !assumed.serveLossMakingLinks) {
        add(tr("Loss-making links"),
            assumed.serveLossMakingLinks ? tr("Served, and their losses count") : tr("Left unserved"));
    }
    for (const Status status : {Status::Required, Status::Excluded}) {
        const std::vector<int> listed = problem_.sitesWith(status);
        add(statusName(status), listed.empty() ? tr("None") : listSites(study_, listed, 40));
    }
    add(tr("Tables"),
        tr("Sites: %1. Links: %2. Benefit of all sites: %3 (%4).")
            .arg(formatCount(problem_.siteCount()), formatCount(static_cast<qint64>(problem_.linkCount())),
                 benefitText(problem_.totalBenefit()), unit_));
    return table;
}

void ReportWriter::assumptions() {
    constexpr TextStyle small{12};
    page_.heading(reportSectionName(ReportSection::Assumptions), 230);
    page_.table(assumptionsTable());

    page_.subheading(tr("Sources"), 40);
    for (const Source& source : study_.sources) {
        const QString name = QString::fromStdString(source.name);
        page_.bullet(source.note.empty() ? name : tr("%1: %2").arg(name, QString::fromStdString(source.note)),
                     small);
    }
    if (study_.sources.empty()) page_.bullet(tr("The study records no source for its tables."), small);
    if (study_.coordinates == Coordinates::Geographic) {
        page_.bullet(tr("Map outlines: Natural Earth and the US Census Bureau."), small);
    }

    page_.subheading(tr("Import warnings"), 40);
    for (const std::string& warning : study_.warnings) page_.bullet(QString::fromStdString(warning), small);
    if (study_.warnings.empty()) page_.paragraph(tr("None."), small);
}

void ReportWriter::method() {
    page_.heading(reportSectionName(ReportSection::Method), 150);
    page_.paragraph(
        tr("A link earns its benefit only when the sites at both of its ends are equipped. A network is "
           "worth the sum of its links, in both "
           "directions, and of its sites' own benefits. The model assumes that benefits add up, and that a "
           "site serves only its own mail."));
    page_.paragraph(
        tr("The best networks for all penalties or margins come from minimum cuts, in exact arithmetic. "
           "Other sizes, budgets and "
           "loss-making links need a search, which keeps a bound on what any network could earn. A network "
           "is called optimal only when it "
           "reaches that bound; otherwise the report gives the gap. A proof holds for the tables and "
           "assumptions as given, and says nothing "
           "of how right they are."));
    page_.paragraph(
        tr("The model follows Witzgall's report of 1975 for the US Postal Service (NBSIR 75-737). This "
           "report was made with Waypost."));
}

}  // namespace waypost::ui
