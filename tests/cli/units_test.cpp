#include "tests/cli/cli_fixture.h"

namespace waypost::test {
namespace {

using testing::HasSubstr;

constexpr char monthly[] = " --volume-unit items --volume-period month --currency EUR --site-costs yearly";

TEST_F(Cli, UnitsAreSavedAndNamedInEveryFormat) {
    EXPECT_FALSE(ask("solve --k 3").toObject().contains("benefit_unit"));
    EXPECT_THAT(text(QString("create -o plan.waypost --k 3") + monthly + tables), HasSubstr("plan.waypost"));
    EXPECT_EQ(
        pick(json("solve plan.waypost"), {"benefit", "benefit_unit", "cost", "cost_unit", "volume_unit"}),
        R"([180,"items a year",50,"EUR a year","items a month"])");
    EXPECT_THAT(text("solve plan.waypost"), HasSubstr("Adds (items a year)"));
    EXPECT_THAT(text("frontier plan.waypost --format csv"), HasSubstr(",items a year,EUR a year"));
    EXPECT_THAT(text("regimes plan.waypost --by margin --format csv"), HasSubstr(",margin_unit"));
    EXPECT_EQ(json("solve plan.waypost --site-costs unstated")["benefit"], 15);
}

TEST_F(Cli, APlanThatLosesMoneySaysSo) {
    EXPECT_THAT(text(QString("solve --k 3 --measure profit") + tables),
                HasSubstr("This plan loses money: 35."));
    EXPECT_THAT(text(QString("solve --margin 0 --require A") + tables), HasSubstr("This plan loses money"));
    EXPECT_EQ(ask(QString("solve --k 3 --measure profit") + monthly)["net_earnings"], 130);
}

TEST_F(Cli, UnitsThatDoNotFitTogetherAreRefused) {
    expectRefusal(QString("solve --k 3 --site-costs yearly") + tables, "only once those have a period");
    expectRefusal(QString("solve --k 3 --days-in-year 250") + tables, "needs --volume-period day");
    expectRefusal(QString("solve --k 3 --volume-period day --days-in-year 400") + tables, "from 1 to 366");
}

}  // namespace
}  // namespace waypost::test
