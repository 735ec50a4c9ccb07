#include "ui/planner/verdict_text.h"

#include "planning/plan_parts.h"
#include "tests/planning/four_towns.h"

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

using testing::HasSubstr;

std::string earningsIn(Study study) {
    study.scenario().assumptions.measure = Measure::Profit;
    return earningsText(test::resultsWith(study, {answerPart()})).toStdString();
}

TEST(VerdictText, StatesTheWriteOffAsItIsCounted) {
    Study study = test::fourTowns({Question::Kind::Size, 3});
    study.units = {.period = Units::Period::Year, .siteCosts = Units::SiteCosts::OneOff, .writeOffYears = 12};
    EXPECT_THAT(earningsIn(study), HasSubstr("written off over 12 years."));
    study.units.writeOffYears = 12.5;
    EXPECT_THAT(earningsIn(study), HasSubstr("written off: 12.5."));
}

TEST(VerdictText, DoesNotDenyTheCostsThatSomeSitesHave) {
    Study study = test::fourTowns({Question::Kind::Penalty, 1});
    study.sites[0].cost.reset();
    EXPECT_THAT(earningsIn(study), HasSubstr("Not every site has a cost, so the penalty stands in"));
}

}  // namespace
}  // namespace waypost::ui
