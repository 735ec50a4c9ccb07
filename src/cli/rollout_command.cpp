#include "cli/commands.h"
#include "cli/text_table.h"
#include "planning/tables/rollout.h"

#include <algorithm>

namespace waypost::cli {
namespace {

/// Programs get every column, and people those that fit a terminal.
void addListings(Output& output, std::string key, PlanTable table, const QStringList& forPeople) {
    output.listings.push_back(listingOf(std::move(key), table));
    output.listings.back().table.title.clear();
    const bool hasCosts =
        std::ranges::any_of(table.study->sites, [](const Site& site) { return site.cost.has_value(); });
    std::erase_if(table.columns, [&](const PlanTable::Column& column) {
        return !forPeople.contains(QString::fromStdString(column.key)) ||
               (column.kind == PlanTable::Kind::Cost && !hasCosts);
    });
    output.listings.push_back(listingOf({}, table));
}

void describeEnding(Output& output, const RolloutFindings& found) {
    if (!found.plan) return;
    const std::vector<int> beyond = sitesOnlyIn(found.last(), *found.plan);
    const std::vector<int> lacking = sitesOnlyIn(*found.plan, found.last());
    const std::vector<Site>& sites = found.study->sites;
    output.figures.insert(output.figures.end(), {{{"ends_in_plan", "Ends in the plan"}, found.endsInPlan()},
                                                 {{"beyond_plan"}, idsOf(beyond, sites)},
                                                 {{"short_of_plan"}, idsOf(lacking, sites)}});
    if (found.endsInPlan()) return;
    const auto named = [&](const std::vector<int>& list) { return cellText(io::SiteList{list}, {}, sites); };
    output.sentences.push_back("The last network is not the plan." +
                               (beyond.empty() ? "" : " It adds " + named(beyond) + '.') +
                               (lacking.empty() ? "" : " It lacks " + named(lacking) + '.'));
}

void describeMoney(Output& output, const RolloutFindings& found) {
    if (!found.countsMoney()) return;
    const std::optional<int>& payback = found.accounts.payback;
    output.figures.insert(
        output.figures.end(),
        {{{"net_present_value", "Net present value"}, io::numberCell(found.accounts.netPresentValue)},
         {{"payback_period"}, payback ? io::countCell(*payback) : io::Datum()},
         {{"payback", "Pays back in"}, io::textCell(payback ? labelOf(found.schedule, *payback) : "")}});
    if (found.accounts.netPresentValue < 0)
        output.sentences.emplace_back("It does not pay back within the horizon.");
}

Output runRollout(Invocation& invocation) {
    const Results& results = invocation.load(usualSeconds);
    const std::optional<Schedule>& schedule = results.study->scenario().schedule;
    if (!schedule) refuse("Say what each period may have, with --sizes A,B or --budgets A,B.");
    checkRollout(*results.problem, schedule->terms, demandsOf(*schedule, results));

    const bool compares = invocation.options().isSet("compare");
    const RolloutParts& parts = rolloutParts(results);
    const Parts wanted = compares ? parts.all() : Parts{parts.rollout};
    if (results.hasQuestion() || schedule->endsInPlan) {
        invocation.solveWithPlan(wanted);
    } else {
        invocation.solve(wanted);
    }

    const Shared<RolloutFindings> found = rolloutFindings(results, parts);
    Output output;
    describeRolloutProof(output, results);
    output.status = statusOf(found != nullptr, found && found->rollout.proven);
    if (!found) {
        output.figures = {{{"value"}, io::Datum()},
                          {{"bound"}, io::Datum()},
                          {{"proven"}, false},
                          {{"periods"}, io::Datum()}};
        return output;
    }
    const Rollout& rollout = found->rollout;
    output.figures = {{{"value", "Value"}, rollout.value},
                      {{"bound", rollout.proven ? "" : "Bound"}, io::numberCell(rollout.bound)},
                      {{"proven", "Proven optimal"}, rollout.proven}};
    describeMoney(output, *found);
    describeEnding(output, *found);
    if (found->plan) output.laterFigures.push_back({{"plan_status"}, statusKey(results.status())});
    addListings(output, "periods", periodTable(found),
                {"label", "k", "benefit", "spent", "unspent", "net_so_far",
                 found->closes() ? "removed" : "added", "best_benefit", "loss_share"});
    addListings(output, "timetable", timetable(found),
                {"id", "name", "opens", "closes", "adds", "cost", "pin", "pin_price"});
    if (compares) {
        addListings(output, "compared", rivalTable(found),
                    {"name", "value", "difference", "difference_share", "proven"});
    }
    return output;
}

}  // namespace

void describeRolloutProof(Output& output, const Results& results) {
    const Shared<RolloutFindings> found = rolloutFindings(results, savedRolloutParts(results));
    if (!found) {
        output.cautions.emplace_back(
            "No allowed roll-out was found in the time allowed, though there may be one.");
    } else if (!found->rollout.proven) {
        const double gap = found->rollout.gap();
        output.cautions.push_back("The roll-out is the best found" +
                                  (std::isfinite(gap) ? ", within " + percentText(gap) : "") + '.');
        if (found->limitedByRounding) output.cautions.push_back(roundingCaution().toStdString());
    }
}

Command rolloutCommand() {
    return {
        "rollout",
        QString(studyOrTables) + " (--sizes A,B | --budgets A,B)",
        "Find which sites to open, or to close, in which period.",
        {{"compare",
          "Also find each period's best network from scratch, what simpler methods reach, and what the pins "
          "and ending in the plan cost."}},
        &runRollout};
}

}  // namespace waypost::cli
