#include "ui/window/glossary.h"

#include <QCoreApplication>

namespace waypost::ui {
namespace {

class Glossary {
    Q_DECLARE_TR_FUNCTIONS(waypost::ui::Glossary)

public:
    static std::vector<GlossaryEntry> ofTheData() {
        return {
            {tr("Site"),
             tr("A place that could be equipped for the service, such as a sorting office or a city.")},
            {tr("Flow"), tr("The volume of mail that one site sends to another. What a site sends to itself "
                            "is its local volume, which earns nothing unless you choose to count it.")},
            {tr("Link"), tr("A pair of sites, with its flows in both directions. It is served only when both "
                            "ends are equipped.")},
            {tr("Network"), tr("The sites that are equipped.")},
            {tr("Benefit"),
             tr("What a network earns: the sum over the links that it serves, plus its sites' own benefits. "
                "The model assumes that benefits add up. A site serves only its own mail, unless it is given "
                "a reach.")},
            {tr("Measure"),
             tr("How a volume becomes a benefit. Volume takes the table as it is. Service multiplies by "
                "distance. Profit multiplies by the demand, and by the rate less the unit cost.")},
            {tr("Estimated flows"), tr("Flows worked out from each site's total volume, for when there is no "
                                       "flow table. They are labelled wherever they are used.")},
            {tr("Required, excluded"), tr("A required site is in every network, and counts towards its size "
                                          "and cost. An excluded site is in none.")},
            {tr("Rule"),
             tr("A condition that every network must meet, such as a quota of sites in each state. "
                "Its price is what the plan would gain without it.")},
            {tr("Units"), tr("What the volumes count and over what period, the currency, and whether site "
                             "costs are yearly or one-off. Money is compared by the year.")},
            {tr("Reach"),
             tr("How far an equipped site serves the towns around it, which are its catchment.")},
            {tr("Scenario"), tr("A named set of assumptions and a question, over the study's tables.")},
            {tr("Study"), tr("The tables, the scenarios and where the data came from, saved together as one "
                             ".waypost file.")},
        };
    }

    static std::vector<GlossaryEntry> ofTheAnswers() {
        return {
            {tr("Penalty"), tr("A charge for each equipped site, in the unit of the benefit. The higher it "
                               "is, the fewer sites pay their way.")},
            {tr("Budget"),
             tr("The most that the network's sites may cost together. Every site needs a cost.")},
            {tr("Margin"), tr("What one unit of benefit earns, in the unit of the costs. The best network "
                              "has the most left after its sites' costs.")},
            {tr("Regime"), tr("A range of penalties, or of margins, in which the same network is best. "
                              "Regimes skip some sizes: choose by sites to see those.")},
            {tr("Breakpoint"), tr("The penalty or margin at which one regime gives way to the next. The "
                                  "slider has a tick at each.")},
            {tr("Size that stands out"),
             tr("A size that stays the best over an unusually wide range of penalties or margins, and so "
                "holds even if your estimate is well off.")},
            {tr("Frontier"), tr("The best network of every size.")},
            {tr("Proven optimal"),
             tr("No other network answers the question better, for the data as given.")},
            {tr("Best found, within x%"),
             tr("The search has not ruled out a better network, but none is better by more than this.")},
            {tr("Adds"), tr("The benefit that the network would lose without a site, or gain with it. A link "
                            "counts for both its ends, so these figures sum to more than the benefit.")},
            {tr("Stays to"), tr("The highest penalty at which a site is chosen.")},
            {tr("Pays from"), tr("The lowest margin at which a site is chosen.")},
            {tr("Build order"),
             tr("The order in which to equip the plan's sites. The best one has the most benefit "
                "summed over all its steps.")},
            {tr("Roll-out"),
             tr("Which sites open, or close, in which period, given each period's budget or size. Its value "
                "is the periods' benefits added up, with growth and discounting.")},
            {tr("Pin"), tr("Ties a site to a period of the roll-out: by then, or not before. Its price is "
                           "the value that this gives up.")},
            {tr("Price of nesting"),
             tr("What a build order gives up at a size, against the best network of that size. The best "
                "small network is not always part of the best larger one.")},
            {tr("Alternative"), tr("The best network that differs from the plan, and from the alternatives "
                                   "before it, in at least a given number of sites.")},
            {tr("Robustness"), tr("How the plan holds up when volumes and costs are varied at random. Each "
                                  "such variation is a draw.")},
        };
    }
};

}  // namespace

std::vector<GlossaryEntry> glossary() {
    std::vector<GlossaryEntry> entries = Glossary::ofTheData();
    std::ranges::move(Glossary::ofTheAnswers(), std::back_inserter(entries));
    return entries;
}

}  // namespace waypost::ui
