#include "tests/cli/cli_fixture.h"

namespace waypost::test {
namespace {

using testing::HasSubstr;

/// Bonn and Düren, the best pair, are both in the west.
class CliRules : public Cli {
protected:
    CliRules() {
        folder.write("sites.csv",
                     "id,name,x,y,cost,Region,a=b\nA,Aachen,0,0,10,West,x:y\nB,Bonn,3,4,10,West,\n"
                     "C,Celle,6,8,30,North,x:y\nD,Düren,3,0,5,West,\n");
    }

    [[nodiscard]] std::string best(const QString& line) const {
        return pick(ask("solve " + line), {"sites", "benefit", "status"});
    }
};

TEST_F(CliRules, EachOptionIsOneRule) {
    EXPECT_EQ(best("--k 2 --quota region:1.. --exclude A"), R"([["B","C"],5,"optimal"])");
    EXPECT_EQ(best("--k 3 --quota Region=north:0"), R"([["A","B","D"],13,"optimal"])");
    EXPECT_EQ(best("--k 3 --quota a=b=x:y:..1 --exclude A"), R"([["B","C","D"],13,"optimal"])");
    EXPECT_EQ(best("--k 2 --spacing 5.5 --require A"), R"([["A","C"],5,"optimal"])");
    EXPECT_EQ(best("--k 2 --at-most-one B,D --at-most-one Aachen,Bonn --at-most-one B,C"),
              R"([["A","C"],5,"optimal"])");
    EXPECT_EQ(best("--penalty 4 --together B,D,A --exclude C"), R"([["A","B","D"],13,"optimal"])");
}

TEST_F(CliRules, ATableOfDistancesReplacesStraightLines) {
    folder.write("roads.csv", "from,to,minutes,km\nA,B,5,50\nB,C,5,50\nB,D,5,50\n");
    const QString roads = "--k 2 --spacing 10 --distances roads.csv";
    EXPECT_EQ(best(roads + " --distance-column minutes"), R"([["A","C"],5,"optimal"])");
    EXPECT_EQ(best(roads + " --distance-column km"), R"([["B","D"],7,"optimal"])");
    expectRefusal(QString("solve --k 2 --distance-column km") + tables, "--distances FILE");
}

TEST_F(CliRules, BadRulesAndConflictsSayWhatToChange) {
    const std::vector<std::pair<QString, std::string>> slips{
        {"--quota Region", "COLUMN:MIN..MAX"},
        {"--quota Region:..", "COLUMN:MIN..MAX"},
        {"--quota Region:1.5..", "whole numbers"},
        {"--quota Region:3..1", "smaller number first"},
        {"--quota State=TX:1..", "no column \"State\""},
        {"--quota Region=East:1..", "It holds North and West"},
        {"--spacing far", "needs a distance"},
        {"--spacing -1", "from zero up"},
        {"--together A,Z", "\"Z\""},
        {"--at-most-one A", "two different sites"},
        {"--drop-rule 1", "0 rules"},
        {"--spacing 1 --quota Region:1.. --quota Region=West:2..", "need 3 sites, and you asked for 2"},
        {"--quota Region:1.. --method edmonds", "Goldman's and Shier's"},
    };
    for (const auto& [line, words] : slips) expectRefusal("solve --k 2 " + line + tables, words);
}

TEST_F(CliRules, APriceIsWhatDroppingTheRuleGains) {
    const QJsonValue priced = ask("rules --k 2 --spacing 1 --quota Region:1.. --require B --exclude A");
    EXPECT_EQ(pick(priced, {"benefit", "price", "price_proven"}), "[5,2,true]");
    EXPECT_EQ(pick(priced["rules"][0], {"number", "price", "proven", "added"}), "[1,0,true,[]]");
    EXPECT_EQ(pick(priced["rules"][1], {"rule", "price", "added", "removed"}),
              R"(["At least 1 site in each Region",2,["D"],["C"]])");
    EXPECT_DOUBLE_EQ(priced["rules"][1]["price_share"].toDouble(), 2.0 / 7);

    const QJsonValue twice = ask("rules --k 2 --at-most-one B,D --quota Region:1..");
    EXPECT_EQ(pick(twice["rules"][0], {"price"}) + pick(twice, {"price"}), "[0][2]");
}

TEST_F(CliRules, GroupsCountSitesCostAndMail) {
    const QJsonValue groups = ask("groups --k 3 --quota Region:1..")["groups"];
    EXPECT_EQ(pick(groups[0], {"group", "k", "of", "cost", "mail_share", "least", "binding"}),
              R"(["North",1,1,30,null,1,"least"])");
    EXPECT_EQ(pick(groups[1], {"group", "k", "of", "cost", "binding"}), R"(["West",2,3,20,null])");
    EXPECT_DOUBLE_EQ(groups[1]["mail_share"].toDouble(), 15.0 / 24);
    EXPECT_EQ(pick(ask("groups --k 2 --column A=B")["groups"][1], {"group", "k"}), "[null,2]");
    expectRefusal(QString("groups --k 2 --column State") + tables, "Choose Region or a=b");
}

TEST_F(CliRules, AlternativesSayWhatTheyGiveUpAndSwap) {
    const QJsonValue far = ask("alternatives --k 2 --count 5 --differ 3");
    ASSERT_EQ(far["alternatives"].toArray().size(), 2);
    EXPECT_EQ(pick(far, {"tied", "complete"}), "[false,true]");
    EXPECT_EQ(pick(far["alternatives"][1], {"sites", "objective", "loss", "added", "removed", "proven"}),
              R"([["A","C"],5,2,["A","C"],["B","D"],true])");
    EXPECT_THAT(text(QString("alternatives --k 2") + tables), HasSubstr("The optimum is not tied"));
    EXPECT_THAT(text(QString("alternatives --k 2 --exclude D") + tables), HasSubstr("The optimum is tied"));
}

// Excluding the only site in the north dissolves its group, and so gains.
TEST_F(CliRules, ExplainNamesTheRuleInTheWay) {
    EXPECT_EQ(pick(ask("explain --k 2 --spacing 1 --quota Region:1.. --site C"),
                   {"rules_in_the_way", "forcing_cost"}),
              "[[2],-2]");
}

TEST_F(CliRules, ARuleWhoseColumnHasGoneIsKeptAndFlagged) {
    std::ignore = ask("create --k 2 --quota Region:1.. -o plan.waypost");
    EXPECT_EQ(json("rules plan.waypost --quota Region:1..")["rules"].toArray().size(), 1);
    folder.write("newer.csv", "id\nA\nB\nC\nD\n");
    EXPECT_THAT(run("create plan.waypost --sites newer.csv -o plan.waypost").errors, HasSubstr("Rule 1, "));
    EXPECT_THAT(pick(json("rules plan.waypost")["rules"][0], {"fault"}), HasSubstr("no column"));
    expectRefusal("solve plan.waypost", "--drop-rule 1");
    EXPECT_EQ(json("solve plan.waypost --drop-rule 1")["benefit"], 7);
}

TEST_F(CliRules, TheProgramsAndTheLpFileHaveTheRules) {
    for (const QString rules : {"--quota Region:1..", "--quota Region=West:..1", "--spacing 4.5",
                                "--at-most-one B,D", "--together B,C", "--together D,A --exclude A"}) {
        for (const QString method : {"goldman", "shier"}) {
            EXPECT_EQ(pick(ask("solve --k 2 --method " + method + ' ' + rules), {"benefit", "proven"}),
                      "[5,true]")
                << rules.toStdString();
        }
    }
    std::ignore = ask("export --k 2 --quota Region:1.. -o plan.lp");
    EXPECT_THAT(contentsOf(folder.filePath("plan.lp")),
                testing::AllOf(HasSubstr("\\ rule1: At least 1 site in each Region"),
                               HasSubstr(" rule1_2: - x3 <= -1")));
    expectRefusal(QString("export --k 1 --quota Region:1.. -o plan.lp") + tables, "needs 2 sites");
}

}  // namespace
}  // namespace waypost::test
