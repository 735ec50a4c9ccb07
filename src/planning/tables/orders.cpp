#include "planning/tables/tables.h"

#include <algorithm>

namespace waypost {
namespace {

void addPricesOfNesting(PlanTable& table, const Results& results, const Sequence& sequence) {
    const auto prices =
        std::make_shared<std::vector<NestingPrice>>(priceOfNesting(sequence.benefits, *results.frontier));
    const auto priced = [prices](auto cell) {
        return [prices, cell](int row) {
            const NestingPrice* price = priceAt(*prices, row + 1);
            return price ? io::Datum(cell(*price)) : io::Datum();
        };
    };
    table.columns.insert(table.columns.end(),
                         {{"loss", Planning::tr("Price of nesting"), PlanTable::Kind::Benefit,
                           priced([problem = results.problem](const NestingPrice& price) {
                               return problem->benefitValue(price.loss());
                           })},
                          {"loss_share", Planning::tr("As a share"), PlanTable::Kind::Share,
                           priced([](const NestingPrice& price) { return price.lossShare(); }),
                           Planning::tr("Against the best network found of this size")}});
}

}  // namespace

PlanTable methodTable(const Results& results, const Shared<std::vector<MethodSummary>>& summaries,
                      const Question& terms, const std::optional<Answer>& best) {
    using enum PlanTable::Kind;
    const auto at = [summaries](int row) -> const MethodSummary& { return (*summaries)[row]; };
    const auto meanLoss = [at](int row) {
        double sum = 0;
        for (const NestingPrice& price : at(row).prices) sum += price.lossShare();
        return sum / static_cast<double>(at(row).prices.size());
    };
    PlanTable table{
        Planning::tr("Price of nesting"),
        results.study,
        static_cast<int>(summaries->size()),
        {{"method", Planning::tr("Method"), Text, [at](int row) { return methodKey(at(row).method); }},
         {"mean_loss_share", Planning::tr("Mean loss"), Share, meanLoss},
         {"worst_loss_share", Planning::tr("Worst loss"), Share,
          [at](int row) { return at(row).worst.lossShare(); },
          Planning::tr("The greatest loss at any size, costs aside")},
         {"worst_k", Planning::tr("At size"), Count,
          [at](int row) { return at(row).worst.loss() > 0 ? io::countCell(at(row).worst.k) : io::Datum(); },
          Planning::tr("The number of sites at which it is worst")},
         {"sizes_without_loss", Planning::tr("Sizes without loss"), Count, [at](int row) {
              return io::countCell(std::ranges::count(at(row).prices, 0, &NestingPrice::loss));
          }}}};
    if (!best) return table;

    const auto loss = [at, problem = results.problem, terms, reference = best->network](int row) {
        const Sequence& sequence = *at(row).sequence;
        const int k = stepsFor(*problem, sequence, terms, reference);
        const Network reached{{}, k > 0 ? sequence.benefits[k - 1] : 0, k > 0 ? sequence.costs[k - 1] : 0};
        const auto worth = [&](const Network& network) {
            return terms.kind == Question::Kind::Margin ? objectiveOf(*problem, terms, network)
                                                        : problem->benefitValue(network.benefit);
        };
        return shareLost(worth(reference) - worth(reached), worth(reference));
    };
    table.columns.push_back(
        {"loss_share", Planning::tr("Loss"), Share, loss,
         Planning::tr("Against the best network found for the same size, budget or margin")});
    return table;
}

std::optional<PlanTable> orderTable(const Results& results, const Method& method, Scope scope) {
    using enum PlanTable::Kind;
    const Shared<Sequence> steps = sequencePart(method, scope).in(results);
    if (!steps || !steps->order) return {};
    const Shared<Problem>& problem = results.problem;
    const bool ofPlan = scope == Scope::Plan;
    const auto shareOf = [steps](Amount whole) {
        return [steps, whole](int row) {
            return whole > 0
                       ? io::Datum(static_cast<double>(steps->benefits[row]) / static_cast<double>(whole))
                       : io::Datum();
        };
    };

    PlanTable table = siteRows(
        ofPlan || !results.hasQuestion() ? Planning::tr("Build order") : Planning::tr("Order of all sites"),
        results, steps->order->sites);
    table.columns.insert(table.columns.begin(), {"step", Planning::tr("Step"), Count,
                                                 [](int row) { return io::countCell(row + 1); }});
    table.columns.insert(
        table.columns.end(),
        {{"adds", Planning::tr("Adds"), Benefit,
          [steps, problem](int row) {
              return problem->benefitValue(steps->benefits[row] - (row > 0 ? steps->benefits[row - 1] : 0));
          },
          Planning::tr("The benefit that this step adds")},
         {"benefit", Planning::tr("Benefit"), Benefit,
          [steps, problem](int row) { return problem->benefitValue(steps->benefits[row]); }},
         {"share", ofPlan ? Planning::tr("Share of the plan") : Planning::tr("Share of the last step"), Share,
          shareOf(steps->benefits.empty() ? 0 : steps->benefits.back()),
          Planning::tr("Of the benefit at the end of the order, after this step")},
         {"cost", Planning::tr("Cost so far"), Cost,
          [steps, problem](int row) { return problem->costValue(steps->costs[row]); },
          Planning::tr("Of all the steps so far")}});

    // The best network of a size is no measure of a plan that is chosen by cost, or that must meet rules.
    const bool hasYardstick = !problem->hasRules() && !(ofPlan && needsCosts(results.question.kind));
    if (results.frontier && hasYardstick) addPricesOfNesting(table, results, *steps);
    table.columns.push_back({"share_of_all", Planning::tr("Share of all"), Share,
                             shareOf(problem->totalBenefit()),
                             Planning::tr("Of what all sites together would earn, after this step")});
    if (ofPlan) table.markedRow = table.rowCount - 1;
    return table;
}

}  // namespace waypost
