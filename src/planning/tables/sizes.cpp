#include "planning/tables/tables.h"

// Tables with a row for each regime or size.
namespace waypost {

std::optional<PlanTable> regimeTable(const Results& results, RegimeAxis axis) {
    using enum PlanTable::Kind;
    const Shared<Regimes>& regimes = results.regimesBy(axis);
    if (!regimes || !regimes->found) return {};
    const Shared<Problem>& problem = results.problem;
    const bool byMargin = axis == RegimeAxis::Margin;
    const auto at = [regimes](int row) -> const Regime& { return regimes->list[row]; };

    PlanTable table{
        Planning::tr("Regimes"),
        results.study,
        static_cast<int>(regimes->list.size()),
        {{"k", Planning::tr("Sites"), Count, [at](int row) { return io::countCell(at(row).k); }},
         {"benefit", Planning::tr("Benefit"), Benefit,
          [at, problem](int row) { return problem->benefitValue(at(row).benefit); }},
         {"cost", Planning::tr("Cost"), Cost,
          [at, problem](int row) { return problem->costValue(at(row).cost); }},
         {"from", byMargin ? Planning::tr("Margin from") : Planning::tr("Penalty from"), kindOf(axis),
          [at](int row) { return at(row).from; }},
         {"to", byMargin ? Planning::tr("Margin to") : Planning::tr("Penalty to"), kindOf(axis),
          [at](int row) { return io::numberCell(at(row).to); }},
         {"added", Planning::tr("Sites added"), Text, [at](int row) { return io::SiteList{at(row).added}; }},
         {"removed", Planning::tr("Sites removed"), Text,
          [at](int row) { return io::SiteList{at(row).removed}; }},
         {"width", Planning::tr("Width"), Number,
          [at](int row) { return io::numberCell(at(row).to / at(row).from); },
          Planning::tr("The ratio of the regime's ends")},
         {"share_of_all", Planning::tr("Share of all"), Share,
          [at, problem](int row) { return io::numberCell(shareOfAll(*problem, at(row).benefit)); }}}};
    if (const Regime* plan = axis == results.axis() ? results.regimeOfPlan() : nullptr) {
        table.markedRow = static_cast<int>(plan - regimes->list.data());
    }
    return table;
}

std::optional<PlanTable> frontierTable(const Results& results) {
    using enum PlanTable::Kind;
    if (!results.frontier) return {};
    const Shared<Problem>& problem = results.problem;
    const auto at = [frontier = results.frontier](int row) -> const FrontierPoint& {
        return frontier->points()[row];
    };
    return PlanTable{Planning::tr("Frontier"),
                     results.study,
                     static_cast<int>(results.frontier->points().size()),
                     {{"k", Planning::tr("Sites"), Count, [at](int row) { return io::countCell(at(row).k); }},
                      {"benefit", Planning::tr("Benefit"), Benefit,
                       [at, problem](int row) { return problem->benefitValue(at(row).benefit); }},
                      {"bound", Planning::tr("Bound"), Benefit,
                       [at, problem](int row) { return problem->benefitValue(at(row).bound); }},
                      {"proven", Planning::tr("Proven"), Text, [at](int row) { return at(row).proven(); }},
                      {"cost", Planning::tr("Cost"), Cost,
                       [at, problem](int row) { return problem->costValue(at(row).cost); }}}};
}

}  // namespace waypost
