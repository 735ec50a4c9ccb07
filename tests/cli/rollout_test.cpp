#include "tests/cli/cli_fixture.h"

namespace waypost::test {
namespace {

using testing::HasSubstr;

TEST_F(Cli, RolloutNestsWhereTheBestNetworksDoNot) {
    const QJsonValue rollout = ask("rollout --sizes 2,3 --compare");
    const QStringList keys{"period",  "label",   "k",    "sites",       "added",
                           "removed", "benefit", "cost", "best_benefit"};
    EXPECT_EQ(pick(rollout, {"value", "bound", "proven", "status"}), R"([20,20,true,"optimal"])");

    const QJsonValue late = ask("rollout --sizes 2,3 --discount 1 --labels 2027 --compare");
    EXPECT_EQ(late["value"], 13.5);
    EXPECT_EQ(pick(late["periods"][0], keys), R"([0,"2027",2,["B","D"],["B","D"],[],7,15,7])");
    EXPECT_EQ(pick(late["periods"][1], {"label", "benefit", "best_benefit", "loss"}), R"(["2028",13,15,2])");
    EXPECT_EQ(pick(late["compared"][1], {"kind", "value", "difference"}), R"(["from-scratch",14.5,1])");
}

TEST_F(Cli, FallingSizesCloseSites) {
    const QJsonValue rollout = ask("rollout --sizes 4,3");
    EXPECT_EQ(pick(rollout["periods"][1], {"sites", "added", "removed"}), R"([["A","B","C"],[],["D"]])");
    EXPECT_EQ(pick(rollout["timetable"][0], {"id", "closes", "adds"}), R"(["D","2",9])");
}

TEST_F(Cli, UnspentBudgetsCarryOverAndProfitPaysBack) {
    const QJsonValue rollout = ask("rollout --budgets 20,5 --measure profit --horizon 4 --labels FY27");
    EXPECT_EQ(pick(rollout["periods"][0], {"sites", "spent", "unspent"}), R"([["B","D"],15,5])");
    EXPECT_EQ(pick(rollout["periods"][1], {"added", "spent", "unspent", "net_so_far"}), R"([["A"],10,0,-5])");
    EXPECT_EQ(pick(rollout, {"value", "net_present_value", "payback_period", "payback"}),
              R"([46,21,2,"FY29"])");
}

TEST_F(Cli, PinsAndEndingInThePlanHaveAPrice) {
    const QJsonValue pinned = ask("rollout --sizes 2,4 --labels 2027 --pin Düren=2028.. --compare");
    EXPECT_EQ(pinned["value"], 29);
    EXPECT_EQ(pick(pinned["timetable"][3], {"id", "opens", "pin", "pin_price"}),
              R"(["D","2028","Not before 2028",2])");

    const QString late = "rollout --sizes 2,3 --discount 1 --k 3";
    EXPECT_EQ(pick(ask(late), {"ends_in_plan", "beyond_plan"}), R"([false,["D"]])");
    EXPECT_THAT(text(late + tables), HasSubstr("The last network is not the plan. It adds Düren."));
    const QJsonValue bound = ask(late + " --end-in-plan --compare");
    EXPECT_EQ(pick(bound, {"value", "ends_in_plan"}), "[12.5,true]");
    EXPECT_EQ(pick(bound["compared"][2], {"kind", "difference"}), R"(["any-end",1])");
}

TEST_F(Cli, ASavedRolloutIsAmendedAndExported) {
    std::ignore = ask("create --sizes 2,4 --labels 2027 --pin D=2028.. --k 4 -o plan.waypost");
    EXPECT_EQ(json("rollout plan.waypost")["value"], 29);
    EXPECT_EQ(json("rollout plan.waypost --pin D=..")["value"], 31);
    EXPECT_EQ(json("rollout plan.waypost --growth -0.5")["value"], 17);
    EXPECT_EQ(json("rollout plan.waypost --sizes 2")["value"], 7);
    EXPECT_EQ(json("rollout plan.waypost --new-scenario Copy")["value"], 29);

    std::ignore = text("export plan.waypost --table timetable -o when.csv");
    EXPECT_THAT(contentsOf(folder.filePath("when.csv")),
                HasSubstr("D,Düren,2028,9,5,true,Not before 2028,2"));
    std::ignore = text("export plan.waypost -o plan.geojson");
    const QJsonValue sites = QJsonDocument::fromJson(
        QByteArray::fromStdString(contentsOf(folder.filePath("plan.geojson"))))["features"];
    EXPECT_EQ(pick(sites[3]["properties"], {"site", "opens", "period", "open_at_end"}),
              R"(["D","2028",1,true])");
}

TEST_F(Cli, BadRolloutsSayWhatToChange) {
    const std::vector<std::pair<QString, std::string>> slips{
        {"rollout", "--sizes A,B"},
        {"rollout --sizes 1,3,2", "both rise and fall"},
        {"rollout --sizes 1,2.5", "whole numbers"},
        {"rollout --sizes 1,,2", "whole numbers"},
        {"rollout --budgets 10,-1", "from 0 up"},
        {"rollout --sizes 1 --budgets 1", "either --sizes or --budgets"},
        {"rollout --budgets 20,40 --require C", "Period 1"},
        {"rollout --sizes 1,2,3 --horizon 2", "shorter than the 3 periods"},
        {"rollout --sizes 1,2 --discount -1", "above -100%"},
        {"rollout --sizes 1,2 --growth -1.5", "above -100%"},
        {"rollout --sizes " + QString("2,").repeated(50) + "2", "up to 50 periods"},
        {"create -o a.waypost --sizes " + QString("2,").repeated(50) + "2", "up to 50 periods"},
        {"rollout --discount 0.1", "--discount needs a roll-out"},
        {"rollout --sizes 1,2 --labels soon", "one label for each of the 2 periods"},
        {"rollout --sizes 1,2 --labels a,a", "another label"},
        {"rollout --sizes 1,2 --pin A", "needs a site and its periods"},
        {"rollout --sizes 1,2 --pin A=2030", "Choose 1 or 2"},
        {"rollout --sizes 1,2 --pin A=2..1", "earlier period must come first"},
        {"rollout --sizes 1,2 --pin A,B=..1", "Free a pin"},
        {"rollout --sizes 1,2 --end-in-plan", "needs a plan"},
        {"rollout --sizes 1,2 --end-in-plan --k 3", "plan of 3 sites"}};
    for (const auto& [line, words] : slips) expectRefusal(line + tables, words);
}

}  // namespace
}  // namespace waypost::test
