#include "io/tables/reading/provenance.h"
#include "planning/tables/tables.h"
#include "ui/common/numbers.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

// What the plan rests on: assumptions, data and method.
namespace waypost::ui {
namespace {

struct AssumptionsWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(AssumptionsWriter)

public:
    static QString name() { return tr("Assumptions and data"); }
    void write();
};

struct MethodWriter : ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(MethodWriter)

public:
    static QString name() { return tr("Note on method"); }
    void write();
};

void AssumptionsWriter::write() {
    constexpr TextStyle small{12};
    page_.heading(name(), 230);
    table(assumptionTable(results_), {{"item", tr("Assumption")}, {"value", tr("In this plan")}},
          "assumptions");
    page_.paragraph(
        questionDescription(question_.kind) + u' ' + measureDescription(results_.assumptions().measure),
        small);
    page_.paragraph(
        tr("Sites: %1. Links: %2. Benefit of all sites: %3.")
            .arg(formatCount(problem_.siteCount()), formatCount(static_cast<qint64>(problem_.linkCount())),
                 benefitText(problem_.totalBenefit())),
        small);

    page_.subheading(tr("Sources"), 40);
    for (const Source& source : study_.sources) {
        const QString file = QString::fromStdString(source.name);
        page_.bullet(source.note.empty()
                         ? file
                         : tr("%1: %2").arg(file, QString::fromStdString(io::wordedNote(source))),
                     small);
    }
    if (study_.sources.empty()) page_.bullet(tr("The study records no source for its tables."), small);
    if (study_.coordinates == Coordinates::Geographic) {
        page_.bullet(tr("Map outlines: Natural Earth and the US Census Bureau."), small);
    }

    if (!study_.warnings.empty()) page_.subheading(tr("Import warnings"), 40);
    for (const std::string& warning : study_.warnings) page_.bullet(QString::fromStdString(warning), small);
}

void MethodWriter::write() {
    page_.heading(name(), 150);
    page_.paragraph(problem_.hasReach() ? tr("An equipped site serves every town within its reach, and a "
                                             "link earns its benefit once the towns at both "
                                             "of its ends are served, by one site or by two. A network is "
                                             "worth the sum of those links, in both directions, and of its "
                                             "sites' own benefits. The model assumes that benefits add up, "
                                             "that a town within reach is served as well as one with a "
                                             "site of its own, and that a site can handle any volume.")
                                        : tr("A link earns its benefit only when the sites at both of its "
                                             "ends are equipped. A network is "
                                             "worth the sum of its links, in both "
                                             "directions, and of its sites' own benefits. The model assumes "
                                             "that benefits add up, and that a "
                                             "site serves only its own mail."));
    page_.paragraph(
        isConstrained(problem_)
            ? tr("The networks come from a search, which keeps a bound on what any allowed network could "
                 "earn. A network is called optimal only when it "
                 "reaches that bound; otherwise the report gives the gap. A proof holds for the tables and "
                 "assumptions as given, and says nothing "
                 "of how right they are.")
            : tr("The best networks for all penalties or margins come from minimum cuts, in exact "
                 "arithmetic. "
                 "Other sizes, budgets and "
                 "loss-making links need a search, which keeps a bound on what any network could earn. A "
                 "network "
                 "is called optimal only when it "
                 "reaches that bound; otherwise the report gives the gap. A proof holds for the tables and "
                 "assumptions as given, and says nothing "
                 "of how right they are."));
    page_.paragraph(
        tr("The best network changes only at certain penalties or margins, and holds between them over a "
           "range called a regime. A size stands out when its regime is clearly wider than the others, and "
           "it is neither nearly all the sites nor nearly none."));
    page_.paragraph(
        tr("The model follows Witzgall's paper of 1975 for the US Postal Service (NBSIR 75-737). This report "
           "was made with Waypost."));
}

}  // namespace

ReportSection assumptionsSection() {
    return {.key = "assumptions",
            .name = AssumptionsWriter::name(),
            .write = writeWith<AssumptionsWriter>,
            .isAppendix = always};
}

ReportSection methodSection() {
    return {.key = "method",
            .name = MethodWriter::name(),
            .write = writeWith<MethodWriter>,
            .isAppendix = always};
}

}  // namespace waypost::ui
