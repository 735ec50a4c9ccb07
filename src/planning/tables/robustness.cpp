#include "io/exports/keys.h"
#include "planning/robustness_parts.h"
#include "planning/tables/tables.h"

#include <algorithm>
#include <numeric>

namespace waypost {
namespace {

QString likelihoodName(double share) {
    if (share == 1) return Planning::tr("Always");
    if (share >= Robustness::coreShare) return Planning::tr("Nearly always");
    if (share >= 2.0 / 3) return Planning::tr("Usually");
    if (share > 1.0 / 3) return Planning::tr("Toss-up");
    if (share > 1 - Robustness::coreShare) return Planning::tr("Sometimes");
    return share > 0 ? Planning::tr("Rarely") : Planning::tr("Never");
}

}  // namespace

std::optional<PlanTable> robustnessTable(const Results& results) {
    using enum PlanTable::Kind;
    const Shared<Robustness> found = robustnessFindings(results);
    if (!found || !results.answer) return {};
    const auto isPlanned = [plan = results.answer->network.sites](int site) {
        return std::ranges::binary_search(plan, site);
    };
    const auto rows = std::make_shared<std::vector<int>>(found->timesChosen.size());
    std::iota(rows->begin(), rows->end(), 0);
    std::ranges::stable_sort(*rows, std::greater{},
                             [&](int site) { return std::pair(found->timesChosen[site], isPlanned(site)); });

    const auto standing = [found, rows](int row) { return found->standing((*rows)[row]); };
    const auto likelihood = [found, rows](int row) {
        return likelihoodName(found->shareChosen((*rows)[row]));
    };
    PlanTable table = siteRows(Planning::tr("Robustness"), results, *rows);
    table.columns.insert(
        table.columns.end(),
        {{"in_plan", Planning::tr("In the plan"), Text,
          [isPlanned, rows](int row) { return isPlanned((*rows)[row]); }},
         {"times_chosen", Planning::tr("Times chosen"), Count,
          [found, rows](int row) { return io::countCell(found->timesChosen[(*rows)[row]]); }},
         {"share", Planning::tr("Share of draws"), Share,
          [found, rows](int row) { return found->shareChosen((*rows)[row]); },
          Planning::tr("The share of the draws whose best network has the site")},
         {"standing", Planning::tr("Standing"), Text,
          [standing](int row) { return io::keyOf(standing(row)); },
          Planning::tr("Core sites are chosen in at least %L1% of the draws")
              .arg(100 * Robustness::coreShare)},
         {"likelihood", Planning::tr("Chosen"), Text,
          [likelihood](int row) { return likelihood(row).toStdString(); },
          Planning::tr("How often the site is chosen, in words")}});
    return table;
}

}  // namespace waypost
