#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/compare/sentence.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

// The build order beside the optimum, and the scenarios beside each other.
namespace waypost::ui {
namespace {

std::vector<int> sitesOnlyIn(const Network& network, const Network& other) {
    std::vector<int> sites;
    std::ranges::set_difference(network.sites, other.sites, std::back_inserter(sites));
    return sites;
}

}  // namespace

Network ReportWriter::bestOfSize(int k) const {
    const Frontier& frontier = *data_.results.frontier;
    // Among equals, the plan's own network is the one that the reader knows.
    return k == plan_.size() && plan_.benefit >= frontier.point(k).benefit ? plan_ : frontier.network(k);
}

QString ReportWriter::nestingSentence(int k) const {
    const Network best = bestOfSize(k);
    const bool isProvenPlan =
        best == plan_ && data_.answer().proven &&
        (question_.kind == Question::Kind::Size || question_.kind == Question::Kind::Penalty);
    const bool proven = isProvenPlan || data_.results.frontier->point(k).bound == best.benefit;
    return comparisonSentence(
        study_, problem_,
        {{SideChoice::Kind::Order, data_.orderMethod, {}}, firstSites(problem_, *data_.order, k), false},
        {{}, best, proven});
}

void ReportWriter::nesting() {
    const std::vector<NestingPrice>& prices = data_.methods.front().prices;
    const auto priceAtPlan = [&](const MethodPrices& method) {
        return method.prices[plan_.size() - method.prices.front().k];
    };
    const NestingPrice worst = std::ranges::max(prices, {}, &NestingPrice::loss);
    const bool agrees =
        firstSites(problem_, *data_.order, plan_.size()).sites == bestOfSize(plan_.size()).sites;
    const int k = agrees && worst.loss() > 0 ? worst.k : plan_.size();

    const double height = mapHeight(page_.width() / 2, 340) + 50;
    page_.heading(reportSectionName(ReportSection::Nesting), height + 130);
    page_.paragraph(
        tr("The networks of a build order are nested: each holds the one before. The best networks need not "
           "be, so an order "
           "may give up some benefit along the way. That is the price of nesting."));
    QStringList sentences;
    if (!plan_.sites.empty()) sentences << nestingSentence(plan_.size());
    if (k != plan_.size()) {
        sentences << tr("The maps show the size at which the order gives up the most benefit.")
                  << nestingSentence(k);
    }
    page_.paragraph(sentences.join(' '));

    if (k > 0) {
        const Network nested = firstSites(problem_, *data_.order, k);
        const Network best = bestOfSize(k);
        const bool proven = data_.results.frontier->point(k).bound == best.benefit;
        page_.drawings(
            {map({nested.sites, MapComparison{MapSide::Left, best.sites}, {}},
                 tr("%1, first %2").arg(data_.orderName, sitesText(k))),
             map({best.sites, MapComparison{MapSide::Right, nested.sites}, {}},
                 (proven ? tr("Optimal network of %1") : tr("Best network found of %1")).arg(sitesText(k)))},
            height,
            tr("Benefit (%1): %2 on the left, and %3 on the right.")
                .arg(unit_, benefitText(nested.benefit), benefitText(best.benefit)));
    }
    chart(ReportChart::Nesting, tr("The share of the benefit that each way of ordering the sites gives up. "
                                   "The upright line is this plan's size."));

    ReportTable table{{{tr("Method")},
                       {tr("Loss at %1").arg(sitesText(plan_.size())), true},
                       {tr("Worst loss"), true},
                       {tr("Worst at"), true}},
                      {},
                      0};
    for (const MethodPrices& each : data_.methods) {
        const NestingPrice most = worstPrice(each.prices);
        table.rows.push_back({each.name, formatPercentInColumn(priceAtPlan(each).lossShare()),
                              formatPercentInColumn(most.lossShare()),
                              most.loss() > 0 ? sitesText(most.k) : formatNumber(qQNaN())});
    }
    page_.table(table);
    if (!std::ranges::all_of(prices, &NestingPrice::proven)) {
        page_.paragraph(tr("Not every size is proven, so some losses may be greater."), Composer::note);
    }
}

void ReportWriter::scenarios() {
    page_.heading(reportSectionName(ReportSection::Scenarios), 150);
    page_.paragraph(
        tr("Each scenario answers its own question under its own assumptions, so benefits compare only where "
           "the measure is the same. "
           "The shaded one is this plan."));

    ReportTable table{{{tr("Scenario")},
                       {tr("Measure")},
                       {tr("Question")},
                       {tr("Sites"), true},
                       {tr("Benefit"), true},
                       {tr("Share"), true},
                       {tr("Cost"), true},
                       {tr("Proof")}},
                      {},
                      study_.currentScenario};
    QStringList differences;
    for (int index = 0; index < std::ssize(study_.scenarios); ++index) {
        const ScenarioOutcome& outcome = data_.scenarios[index];
        const QString name = QString::fromStdString(study_.scenarios[index].name);
        QStringList& row = table.rows.emplace_back();
        row << name << measureName(study_.scenarios[index].assumptions.measure)
            << tr("%1 %2").arg(questionName(outcome.question.kind), formatNumber(outcome.question.value));
        if (!outcome.answer) {
            row << QStringList(4, formatNumber(qQNaN())) << tr("No answer");
            differences << tr("%1 has no answer. %2").arg(name, outcome.error);
            continue;
        }
        const Network& network = outcome.answer->network;
        row << formatCount(network.size()) << formatCompact(outcome.benefit)
            << formatPercentInColumn(outcome.share.value_or(qQNaN()))
            << formatCompact(outcome.cost.value_or(qQNaN()))
            << proofText(outcome.answer->proven, outcome.answer->gap());
        if (index == study_.currentScenario) continue;

        constexpr int mostNamed = 12;
        const QString added = listSites(study_, sitesOnlyIn(network, plan_), mostNamed);
        const QString dropped = listSites(study_, sitesOnlyIn(plan_, network), mostNamed);
        differences << (added.isEmpty() && dropped.isEmpty()
                            ? tr("%1 chooses the same sites as this plan.").arg(name)
                        : dropped.isEmpty() ? tr("%1 adds %2.").arg(name, added)
                        : added.isEmpty()   ? tr("%1 drops %2.").arg(name, dropped)
                                            : tr("%1 adds %2. It drops %3.").arg(name, added, dropped));
    }
    if (!problem_.hasCosts()) table.dropColumn(6);
    page_.table(table);
    for (const QString& difference : differences) page_.bullet(difference);
}

}  // namespace waypost::ui
