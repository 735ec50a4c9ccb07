#include "planning/scenarios.h"

#include "io/exports/keys.h"
#include "planning/tables/tables.h"

#include <algorithm>

namespace waypost {
namespace {

QString proofWords(PlanStatus status) {
    switch (status) {
        case PlanStatus::Optimal: return Planning::tr("Proven");
        case PlanStatus::Feasible: return Planning::tr("Best found");
        case PlanStatus::Unknown: return Planning::tr("None found");
        case PlanStatus::NoAnswer: break;
    }
    return Planning::tr("No answer");
}

}  // namespace

std::optional<PlanTable> scenarioTable(const Results& results) {
    using enum PlanTable::Kind;
    const Shared<std::vector<ScenarioOutcome>> outcomes = scenariosPart().in(results);
    if (!outcomes || !results.answer) return {};
    const Shared<Problem>& problem = results.problem;
    const Network& plan = results.answer->network;
    const auto at = [outcomes](int row) -> const ScenarioOutcome& { return (*outcomes)[row]; };
    const auto ofNetwork = [at](auto cell) {
        return [at, cell](int row) {
            const std::optional<Network>& network = at(row).network;
            return network ? io::Datum(cell(*network)) : io::Datum();
        };
    };

    PlanTable table{
        Planning::tr("Scenarios"),
        results.study,
        static_cast<int>(outcomes->size()),
        {{"scenario", Planning::tr("Scenario"), Text, [at](int row) { return at(row).name; }},
         {"terms", Planning::tr("Terms"), Text,
          [at](int row) { return std::string(at(row).onEqualTerms ? "equal" : "own"); },
          Planning::tr("Whether it is set on equal terms with the plan, or answers its own question"),
          [at](int row) { return at(row).onEqualTerms ? Planning::tr("Equal") : Planning::tr("Its own"); }},
         {"question",
          Planning::tr("Question"),
          Text,
          [at](int row) { return io::keyOf(at(row).question.kind); },
          {},
          [at, study = results.study](int row) {
              const Question::Kind kind = at(row).question.kind;
              return titleWithUnit(QString::fromStdString(io::titleOf(kind)),
                                   UnitNames(*study, at(row).measure).asked(kind));
          }},
         {"value", Planning::tr("Asked"), Number, [at](int row) { return at(row).question.value; }},
         {"k", Planning::tr("Sites"), Count,
          ofNetwork([](const Network& network) { return io::countCell(network.size()); })},
         {"benefit", Planning::tr("Benefit"), Benefit,
          ofNetwork([problem](const Network& network) { return problem->benefitValue(network.benefit); }),
          Planning::tr("Valued under the current scenario's assumptions")},
         {"share_of_all", Planning::tr("Share of all"), Share, ofNetwork([problem](const Network& network) {
              return io::numberCell(shareOfAll(*problem, network.benefit));
          })},
         {"cost", Planning::tr("Cost"), Cost,
          ofNetwork([problem](const Network& network) { return problem->costValue(network.cost); })},
         {"status",
          Planning::tr("Proof"),
          Text,
          [at](int row) { return statusKey(at(row).status); },
          {},
          [at](int row) { return proofWords(at(row).status); }},
         {"gap", Planning::tr("Gap"), Share,
          [at](int row) { return at(row).network ? io::numberCell(at(row).gap) : io::Datum(); }},
         {"measure", Planning::tr("Its measure"), Text, [at](int row) { return io::keyOf(at(row).measure); }},
         {"own_benefit", Planning::tr("Its own benefit"), Number,
          [at](int row) { return at(row).network ? io::Datum(at(row).ownBenefit) : io::Datum(); },
          Planning::tr("Valued under its own assumptions")},
         {"added", Planning::tr("Sites added"), Text,
          ofNetwork([plan](const Network& network) { return io::SiteList{sitesOnlyIn(network, plan)}; })},
         {"removed", Planning::tr("Sites dropped"), Text,
          ofNetwork([plan](const Network& network) { return io::SiteList{sitesOnlyIn(plan, network)}; })},
         {"note", Planning::tr("Note"), Text,
          [at](int row) { return io::textCell(at(row).refusal.toStdString()); }}}};
    if (results.study->units != Units{}) {
        const auto unitsAt = [at, study = results.study](int row) {
            return UnitNames(*study, at(row).measure);
        };
        table.columns.insert(
            table.columns.end(),
            {{"value_unit", Planning::tr("Unit of what is asked"), Text,
              [at, unitsAt](int row) {
                  return io::textCell(unitsAt(row).asked(at(row).question.kind).toStdString());
              }},
             {"own_benefit_unit", Planning::tr("Unit of its own benefit"), Text,
              [unitsAt](int row) { return io::textCell(unitsAt(row).benefit.toStdString()); }}});
    }
    const auto current = std::ranges::find(*outcomes, results.study->scenario().name, &ScenarioOutcome::name);
    table.markedRow = static_cast<int>(current - outcomes->begin());
    return table;
}

}  // namespace waypost
