#include "tests/cli/cli_fixture.h"

#include <csignal>
#include <random>

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Equal sites with random links: no search proves this in a lifetime. The repeated pair draws a warning.
std::string hardFlows() {
    std::mt19937 random(1);
    std::string csv = "origin,destination,volume\nS1,S0,1\n";
    for (int first = 0; first < 200; ++first) {
        for (int second = 0; second < first; ++second) {
            csv += "S" + std::to_string(first) + ",S" + std::to_string(second) + "," +
                   std::to_string(1 + random() % 9) + "\n";
        }
    }
    return csv;
}

TEST_F(Cli, InspectCountsSitesLinksAndBenefit) {
    const QJsonValue study = ask("inspect --with-sites --exclude C");
    EXPECT_EQ(pick(study, {"sites", "links", "total_benefit", "warnings"}), "[4,6,24,[]]");
    EXPECT_EQ(pick(study["site_table"][2], {"id", "name", "lat", "lon", "x", "y", "cost", "status"}),
              R"(["C","Celle",null,null,6,8,30,"excluded"])");
}

TEST_F(Cli, RegimesStartEmptyAndHaveNoUpperLimit) {
    const QJsonValue regimes = ask("regimes")["regimes"];
    const QStringList keys{"k", "benefit", "cost", "from", "to", "added"};
    EXPECT_EQ(regimes.toArray().size(), 2);
    EXPECT_EQ(pick(regimes[0], keys), "[0,0,0,6,null,[]]");
    EXPECT_EQ(pick(regimes[1], keys), R"([4,24,55,0,6,["A","B","C","D"]])");
    EXPECT_EQ(pick(ask("regimes --by margin")["regimes"][1], {"k", "cost", "benefit"}), "[3,25,13]");
}

TEST_F(Cli, RegimesUnderNegativeLinksCanRemoveSites) {
    folder.write("rivals.csv",
                 "origin,destination,volume\nA,B,10\nC,D,4\nC,E,4\nD,E,4\nA,C,-99\nA,D,-99\nA,E,-99\n");
    const QJsonValue answer = json("regimes --flows rivals.csv");
    EXPECT_EQ(pick(answer, {"proven"}), "[true]");
    EXPECT_EQ(pick(answer["regimes"][2], {"added", "removed"}), R"([["C","D","E"],["A","B"]])");
    EXPECT_EQ(pick(json("solve --flows rivals.csv --penalty 0 --loss-making-links unserved"), {"benefit"}),
              "[22]");
}

TEST_F(Cli, FrontierHasEveryFeasibleSize) {
    const QJsonValue frontier = ask("frontier --with-sites --require B")["frontier"];
    EXPECT_EQ(frontier.toArray().size(), 4);
    EXPECT_EQ(pick(frontier[1], {"k", "benefit", "bound", "proven", "sites"}), R"([2,7,7,true,["B","D"]])");
    EXPECT_EQ(pick(frontier[2], {"sites"}), R"([["A","B","C"]])");
}

TEST_F(Cli, SolveAnswersEachQuestion) {
    const QStringList keys{"k", "sites", "benefit", "cost", "bound", "proven"};
    EXPECT_EQ(pick(ask("solve --k 3"), keys), R"([3,["A","B","C"],15,50,15,true])");
    EXPECT_EQ(pick(ask("solve --penalty 5.5"), keys), R"([4,["A","B","C","D"],24,55,2,true])");
    EXPECT_EQ(pick(ask("solve --margin 2"), keys), R"([3,["A","B","D"],13,25,1,true])");
    EXPECT_EQ(pick(ask("solve --budget 20"), keys), R"([2,["B","D"],7,15,7,true])");
}

TEST_F(Cli, AssumptionsChangeTheBenefit) {
    EXPECT_EQ(pick(ask("solve --k 2 --measure service"), {"sites", "benefit"}), R"([["A","C"],50])");
    EXPECT_EQ(pick(ask("solve --k 1 --local-volume count"), {"sites", "benefit"}), R"([["A"],4])");
    EXPECT_EQ(pick(ask("solve --k 2 --require A,C --measure profit --demand 0.5 --rate 3 --unit-cost 1 "
                       "--rate-per-km 0.5 --unit-cost-per-km 0.1"),
                   {"benefit"}),
              "[15]");
}

TEST_F(Cli, EstimatedFlowsAreLabelledInEveryFormat) {
    folder.write("totals.csv", "id,volume\nA,60\nB,30\nC,10\n");
    EXPECT_EQ(pick(json("solve --sites totals.csv --k 2"), {"benefit", "estimate"}),
              R"([36,"proportional"])");
    EXPECT_THAT(text("solve --sites totals.csv --k 2 --estimate non-local"), HasSubstr("Estimated"));
    EXPECT_THAT(run("solve --sites totals.csv --k 2 --format csv").errors, HasSubstr("Estimated"));
}

TEST_F(Cli, TheReportsProgramsGiveSecondOpinions) {
    for (const QString method : {"goldman", "shier", "edmonds", "quadratic", "concave"}) {
        EXPECT_EQ(pick(ask("solve --k 3 --method " + method), {"sites", "proven"}),
                  R"([["A","B","C"],true])");
    }
    folder.write("hard.csv", hardFlows());
    expectRefusal("solve --flows hard.csv --k 3 --method goldman", "at most");
}

TEST_F(Cli, OrderGivesTheBenefitAfterEachSite) {
    EXPECT_EQ(pick(ask("order --method increment"), {"order", "benefit", "area"}),
              R"([["B","D","A","C"],[0,7,13,24],44])");
    EXPECT_EQ(pick(ask("order --method best"), {"area", "bound", "proven"}), "[44,44,true]");
    EXPECT_EQ(pick(ask("order --order celle,D"), {"method", "order", "proven"}),
              R"(["own",["C","D","B","A"],false])");
    EXPECT_GT(ask("order --method potentials-flexible")["fit_quality"].toDouble(), 0);
}

TEST_F(Cli, TablesAreForPeopleAndCsvForPrograms) {
    EXPECT_EQ(text(QString("solve --k 2") + tables),
              "Sites           2\n"
              "Benefit         7\n"
              "Cost            15\n"
              "Proven optimal  yes\n"
              "\n"
              "Network\n"
              "Id  Name   Status     Adds  Cost\n"
              "B   Bonn   candidate     7    10\n"
              "D   Düren  candidate     7     5\n");
    folder.write("fine.csv", "origin,destination,volume\nA,B,1234567.891\n");
    EXPECT_THAT(text("frontier --flows fine.csv"), HasSubstr(" 1,234,568 "));
    EXPECT_THAT(text("frontier --flows fine.csv --format csv"),
                AllOf(testing::StartsWith("k,benefit,bound,proven"), HasSubstr("\n2,1234567.891,")));
}

TEST_F(Cli, AtTheTimeLimitItPrintsItsBest) {
    folder.write("hard.csv", hardFlows());
    const QJsonValue answer = json("solve --flows hard.csv --k 50 --time-limit 0.1 --threads 1");
    EXPECT_EQ(pick(answer, {"k", "proven"}), "[50,false]");
    EXPECT_GT(answer["bound"].toDouble(), answer["benefit"].toDouble());
    EXPECT_THAT(text("solve --flows hard.csv --k 50 --time-limit 0"), HasSubstr("Best found, within"));
}

TEST_F(Cli, CtrlCPrintsTheBestSoFar) {
    const QString flows = folder.write("hard.csv", hardFlows());
    const auto interrupted = [&](int patience) {
        QProcess process;
        process.setReadChannel(QProcess::StandardError);
        process.start(WAYPOST_CLI, {"frontier", "--flows", flows, "--format", "json"});

        // Import warnings are printed just before the problem is made.
        EXPECT_TRUE(process.waitForReadyRead(120'000));
        process.waitForFinished(patience);
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        return finish(process);
    };
    Finished finished = interrupted(20);
    for (int patience = 200; finished.errors.ends_with("anything to show.\n") && patience < 60'000;
         patience *= 4) {
        finished = interrupted(patience);
    }
    EXPECT_EQ(finished.exitCode, 0);
    EXPECT_THAT(finished.out, AllOf(HasSubstr(R"({"k": 200,)"), HasSubstr(R"("proven": false)")));
    EXPECT_THAT(finished.errors, HasSubstr("Not proven"));
}

}  // namespace
}  // namespace waypost::test
