#include "tests/cli/cli_fixture.h"

namespace waypost::test {
namespace {

using testing::HasSubstr;

TEST_F(Cli, ComparePricesEveryMethodAtEverySize) {
    EXPECT_EQ(ask("compare")["prices"].toArray().size(), 10 * 5);
    const QJsonValue answer = ask("compare --method increment,shift --order C,D");
    EXPECT_EQ(pick(answer["prices"][3], {"method", "k", "benefit", "best", "loss", "proven"}),
              R"(["increment",3,13,15,2,true])");
    EXPECT_EQ(pick(answer["methods"][1], {"method", "worst_loss_share"}), R"(["shift",0])");
    EXPECT_EQ(pick(answer["methods"][2], {"method", "worst_k"}), R"(["own",2])");
}

TEST_F(Cli, CompareSetsOnePlanBesideTheOptimum) {
    EXPECT_THAT(text(QString("compare --k 3 --method increment") + tables),
                HasSubstr("earns 13.33% less: it has Düren where the optimum has Celle."));
    EXPECT_THAT(text(QString("compare --k 3 --method shift") + tables),
                HasSubstr("has the same sites as the optimum"));
    const QJsonValue own = ask("compare --network A,B");
    EXPECT_EQ(pick(own, {"plan_sites", "plan_benefit", "sites", "loss"}), R"([["A","B"],5,["B","D"],2])");
    EXPECT_EQ(pick(own["differences"][0], {"id", "only_in", "adds"}), R"(["A","plan",5])");
}

TEST_F(Cli, CompareValuesAnotherScenariosNetworkInThisOne) {
    std::ignore = ask("create -o plan.waypost --k 2");
    std::ignore = json("create plan.waypost -o plan.waypost --new-scenario Far --measure service");
    EXPECT_EQ(pick(json("compare plan.waypost --scenario Base --with-scenario Far"),
                   {"plan_sites", "plan_benefit", "loss"}),
              R"([["A","C"],5,2])");
}

TEST_F(Cli, CompareKeepsToTheBudget) {
    EXPECT_EQ(
        pick(ask("compare --budget 41 --order C,B,A"), {"plan_sites", "plan_cost", "sites", "plan_allowed"}),
        R"([["B","C"],40,["A","B","D"],true])");
    EXPECT_THAT(text(QString("compare --budget 20 --network A,C") + tables),
                HasSubstr("It is over the budget by 20."));

    std::ignore = ask("create -o plan.waypost --budget 20");
    std::ignore = json("create plan.waypost -o plan.waypost --new-scenario Rich --budget 100 --exclude D");
    const QString line = "compare plan.waypost --scenario Base --with-scenario Rich";
    EXPECT_EQ(pick(json(line), {"plan_cost", "plan_allowed"}), "[20,true]");
    EXPECT_EQ(pick(json(line + " --own-question"), {"plan_cost", "plan_allowed"}), "[50,false]");
}

TEST_F(Cli, TheOrderOfAPlanHasItsSitesAndEveryAnswerAStatus) {
    const QJsonValue order = ask("order --of-plan --budget 25");
    EXPECT_EQ(pick(order, {"benefit", "status", "of_plan"}), R"([[0,7,13],"optimal",true])");
    expectRefusal(QString("order --of-plan") + tables, "Ask a question");
    for (const char* line :
         {"solve --k 2", "regimes", "frontier", "compare", "compare --k 2", "robustness --k 2 --draws 1"}) {
        EXPECT_EQ(pick(ask(line), {"status"}), R"(["optimal"])") << line;
    }
    EXPECT_EQ(pick(ask("explain --k 2 --site A"), {"status", "answer_status"}), R"(["candidate","optimal"])");
}

TEST_F(Cli, ExplainPredictsWhatExcludingTheSiteDoes) {
    const QJsonValue why = ask("explain --penalty 5.5 --site D");
    EXPECT_EQ(pick(why, {"forcing_cost", "leaving"}), R"([2,["A","B","C","D"]])");
    EXPECT_EQ(pick(ask("solve --penalty 5.5 --exclude D"), {"k"}), "[0]");
}

TEST_F(Cli, RobustnessWithoutDrawsFindsNothing) {
    EXPECT_EQ(
        pick(ask("robustness --k 3 --time-limit 0"), {"draws", "robustness", "worst_loss", "smallest_k"}),
        "[0,[],null,null]");
}

TEST_F(Cli, ExplainSaysWhyASiteIsInOrOut) {
    const QStringList keys{"equipped", "adds", "stays_to", "forcing_cost", "forcing_proven", "entering"};
    const QJsonValue out = ask("explain --k 3 --site Düren --partners 1");
    EXPECT_EQ(pick(out, keys), R"([false,9,6,2,true,["D"]])");
    EXPECT_EQ(pick(out, {"partners"}), R"([[{"benefit":7,"equipped":true,"id":"B","name":"Bonn"}]])");
    EXPECT_EQ(pick(ask("explain --k 4 --site B"), keys), "[true,17,6,null,null,[]]");
    EXPECT_THAT(text(QString("explain --k 3 --site B") + tables),
                HasSubstr("Forcing it out at this size costs 8. In: Düren. Out: Bonn."));
}

TEST_F(Cli, RobustnessIsRepeatable) {
    const QString line = "robustness --k 3 --draws 50 --seed 7 --draw-time-limit 100 --threads ";
    const QJsonValue answer = ask(line + "1");
    const QStringList keys{"robustness", "mean_loss", "worst_loss"};
    EXPECT_EQ(pick(answer, keys), pick(ask(line + "3"), keys));
    EXPECT_EQ(pick(answer, {"draws", "unproven_draws", "break_even_demand"}), "[50,0,null]");
    EXPECT_EQ(pick(answer["robustness"][0], {"id", "in_plan", "standing"}), R"(["B",true,"core"])");
    EXPECT_GT(answer["worst_loss"].toDouble(), 0);
}

TEST_F(Cli, RobustnessOfProfitHasTheBreakEvenDemand) {
    const QJsonValue answer = ask("robustness --k 3 --draws 2 --measure profit --rate 11 --unit-cost 1");
    EXPECT_DOUBLE_EQ(answer["break_even_demand"].toDouble(), 50.0 / 150);
    EXPECT_EQ(pick(answer["demand_grid"][0], {"demand", "margin", "k"}), "[0.1,1,0]");
    EXPECT_EQ(pick(answer["demand_grid"][399], {"demand", "margin", "k"}), "[2,20,4]");
}

}  // namespace
}  // namespace waypost::test
