#include "solve/analysis/explain.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/common/numbers.h"
#include "ui/common/plain_text.h"
#include "ui/common/words.h"
#include "ui/report/sections/sections.h"

#include <algorithm>

// How many sites, which, and in what order.
namespace waypost::ui {

void ReportWriter::breakpoints() {
    const Regimes& regimes = data_.regimes();
    const bool byPenalty = regimes.axis == RegimeAxis::Penalty;
    page_.heading(reportSectionName(ReportSection::Breakpoints),
                  120 + charts_.at(ReportChart::Breakpoints).height);
    if (regimes.list.size() < 2) {
        page_.paragraph(byPenalty ? tr("The same network is the best at every penalty per site.")
                                  : tr("The same network is the best at every margin."));
    } else {
        page_.paragraph(
            (byPenalty
                 ? tr("The higher the penalty for each site, the fewer sites pay their way.")
                 : tr("The higher the margin on each unit of benefit, the more sites cover their cost.")) +
            ' ' +
            tr("The best network changes only at breakpoints, and holds between them over a range called a "
               "regime. "
               "There are %1 regimes. A wide one marks a preferred size, since it stays the best even if the "
               "estimate is well off.")
                .arg(formatCount(std::ssize(regimes.list))));
    }
    if (!regimes.proven) {
        page_.paragraph(tr("The search ended before a proof, so regimes may be missing or may be beaten."));
    }
    chart(ReportChart::Breakpoints, tr("The size of the best network. The marker shows this plan."));

    ReportTable table{{{tr("Preferred size"), true},
                       {tr("Holds")},
                       {tr("Width"), true},
                       {tr("Benefit"), true},
                       {tr("Share of all"), true}},
                      {}};
    std::vector<int> preferred = regimes.preferred();
    std::ranges::sort(preferred);
    for (const int index : preferred) {
        const Regime& regime = regimes.list[index];
        if (regime.k == plan_.size() && regime.benefit == plan_.benefit) {
            table.markedRow = static_cast<int>(table.rows.size());
        }
        table.rows.push_back({formatCount(regime.k), rangeText(regime),
                              tr("× %1").arg(formatNumber(regime.to / regime.from, 3)),
                              benefitText(regime.benefit), shareText(regime.benefit)});
    }
    page_.table(table);
    if (!preferred.empty()) {
        page_.paragraph(tr("Width is the ratio of a regime's ends. Of sizes within a tenth of each other, "
                           "only the widest is listed."),
                        Composer::note, 14);
    }

    const Frontier& frontier = *data_.results.frontier;
    const qsizetype open = std::ssize(frontier.points()) - frontier.provenCount();
    chart(ReportChart::Benefit,
          open == 0 ? tr("The most benefit that each number of sites can earn. Every size is proven optimal.")
                    : tr("The most benefit found for each number of sites. Sizes not proven: %1 of %2; the "
                         "band shows how much more they might earn.")
                          .arg(formatCount(open), formatCount(std::ssize(frontier.points()))));
}

void ReportWriter::sites() {
    constexpr int mostRows = 5000;
    page_.heading(reportSectionName(ReportSection::Sites), plan_.sites.empty() ? 20 : 150);
    if (plan_.sites.empty()) {
        page_.paragraph(tr("The plan equips no site."));
        return;
    }
    const bool byPenalty = data_.regimes().axis == RegimeAxis::Penalty;
    page_.paragraph(tr("“Adds” is the benefit (%1) that the network would lose without the site. A link "
                       "counts at both of its ends, "
                       "so the column sums to more than the network's benefit.")
                        .arg(unit_) +
                    ' ' +
                    (byPenalty ? tr("“Stays to” is the highest penalty at which the site is still chosen.")
                               : tr("“Pays from” is the lowest margin at which the site is chosen.")));

    const std::vector<std::optional<double>> limits = stayingLimits(data_.regimes(), problem_.siteCount());
    ReportTable table{{{tr("No."), true},
                       {tr("Site")},
                       {tr("Id")},
                       {tr("Adds"), true},
                       {byPenalty ? tr("Stays to") : tr("Pays from"), true},
                       {tr("Cost"), true}},
                      {}};
    for (const auto& [adds, site] : std::span(sitesByBenefit_).first(std::min(plan_.size(), mostRows))) {
        const Problem::SiteTerms& terms = problem_.site(site);
        table.rows.push_back({formatCount(std::ssize(table.rows) + 1), siteLabel(study_.sites[site]),
                              QString::fromStdString(study_.sites[site].id), benefitText(adds),
                              terms.status == Status::Required ? statusName(terms.status)
                                                               : formatNumber(limits[site].value_or(qQNaN())),
                              costText(terms.cost.value_or(0))});
    }
    if (!problem_.hasCosts()) table.dropColumn(5);
    if (!hasNames()) table.dropColumn(2);
    page_.table(table);
    noteRowsLeftOut(plan_.size() - mostRows);
}

void ReportWriter::buildOrder() {
    constexpr int mostSteps = 500;
    const BuildOrder& order = *data_.order;
    page_.heading(reportSectionName(ReportSection::BuildOrder), 170);

    QStringList sentences{
        tr("Sites are equipped one after another, and none is taken away again. Method: %1.")
            .arg(data_.orderName)};
    if (order.optimalAtEverySize) {
        sentences << tr("It is proven to give an optimal network after every step.");
    } else if (order.proven) {
        sentences << tr("It is proven that no order earns more, summed over all steps.");
    } else if (order.bound > 0) {
        sentences
            << tr("Summed over all steps, its benefit is at least %1 of the most that any order can earn.")
                   .arg(formatPercent(std::floor(1e4 * order.area / order.bound) / 1e4));
    }
    sentences << tr("“Loss” is what a step's network gives up against the best network of that size.");

    const std::vector<NestingPrice> prices = priceOfNesting(order.benefits, *data_.results.frontier);
    const int steps =
        std::min({static_cast<int>(order.sites.size()), std::max(plan_.size() + 10, 25), mostSteps});
    ReportTable table{{{tr("Step"), true},
                       {tr("Site")},
                       {tr("Benefit added"), true},
                       {tr("Share so far"), true},
                       {tr("Cost so far"), true},
                       {tr("Loss"), true}},
                      {},
                      plan_.size() - 1};
    Amount cost = 0;
    bool anyUnproven = false;
    for (int step = 0; step < steps; ++step) {
        cost += problem_.site(order.sites[step]).cost.value_or(0);
        QString loss = statusName(Status::Required);
        if (step >= problem_.smallestSize()) {
            const NestingPrice& price = prices[step + 1 - prices.front().k];
            loss = formatPercentInColumn(price.lossShare()) + QLatin1String(price.proven ? "" : "*");
            anyUnproven = anyUnproven || !price.proven;
        }
        table.rows.push_back({formatCount(step + 1), siteLabel(study_.sites[order.sites[step]]),
                              benefitText(order.benefits[step] - (step > 0 ? order.benefits[step - 1] : 0)),
                              shareText(order.benefits[step]), costText(cost), loss});
    }
    if (anyUnproven) {
        sentences << tr("A star marks a size that is not proven, where the loss may be greater.");
    }
    if (table.markedRow >= 0 && table.markedRow < steps) {
        sentences << tr("The shaded step reaches the size of this plan.");
    }
    if (!problem_.hasCosts()) table.dropColumn(4);
    page_.paragraph(sentences.join(' '));
    page_.table(table);
    noteRowsLeftOut(std::ssize(order.sites) - steps);
}

}  // namespace waypost::ui
