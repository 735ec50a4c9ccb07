#include "planning/tables/tables.h"
#include "ui/report/sections/sections.h"

namespace waypost::ui {
namespace {

struct SitesWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(SitesWriter)

public:
    static QString name() { return tr("The chosen sites"); }

    void write() {
        page_.heading(name(), plan_.sites.empty() ? 20 : 150);
        if (plan_.sites.empty()) return page_.paragraph(tr("The plan equips no site."));

        const PlanTable sites = networkTable(results_).value();
        QStringList sentences{
            problem_.hasReach()
                ? tr("“Adds” is what the network would lose without the site: the benefit of the towns that "
                     "no other site reaches.")
                : tr("“Adds” is what the network would lose without the site. A link counts at both of its "
                     "ends, so the column need not sum to the network's benefit, which is %1.")
                      .arg(benefitText(plan_.benefit))};
        const bool showsLimits =
            question_.kind == Question::Kind::Penalty || question_.kind == Question::Kind::Margin;
        if (showsLimits && sites.column("stays_to"))
            sentences << tr("“Stays to” is the highest penalty at which the site is still chosen.");
        if (showsLimits && sites.column("enters_at"))
            sentences << tr("“Pays from” is the lowest margin at which the site is chosen.");
        if (sites.column("step")) sentences << tr("“Step” is its place in the build order.");
        if (sites.column("handles")) {
            sentences << tr(
                "“Towns” are those to which it is the nearest equipped site, and it “handles” the volume "
                "that they send and receive.");
        }
        page_.paragraph(sentences.join(' '));
        table(sites,
              {{"name", tr("Site")},
               {"id"},
               {"adds"},
               {"towns"},
               {"handles"},
               {showsLimits ? "stays_to" : ""},
               {showsLimits ? "enters_at" : ""},
               {"cost"},
               {"step"}},
              "network");
    }
};

}  // namespace

ReportSection sitesSection() {
    return {"sites", SitesWriter::name(), writeWith<SitesWriter>};
}

}  // namespace waypost::ui
