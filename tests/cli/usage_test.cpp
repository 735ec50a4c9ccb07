#include "tests/cli/cli_fixture.h"

#include <QRegularExpression>

#include <set>

namespace waypost::test {
namespace {

using testing::HasSubstr;

std::set<std::string> matchesIn(const std::string& text, const QString& pattern) {
    std::set<std::string> found;
    const QRegularExpression expression(pattern, QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& match : expression.globalMatch(QString::fromStdString(text))) {
        found.insert(match.captured(1).toStdString());
    }
    return found;
}

TEST_F(Cli, TheManualHasEveryCommandAndOption) {
    const std::string manual = contentsOf("docs/command-line.md");
    const std::set<std::string> documented = matchesIn(manual, "(--[a-z-]+)");
    const std::set<std::string> commands = matchesIn(text("--help"), "^  ([a-z]+) ");
    EXPECT_THAT(commands, testing::Contains("robustness"));
    for (const std::string& command : commands) {
        EXPECT_THAT(manual, HasSubstr('`' + command));
        const std::set<std::string> options =
            matchesIn(text(QString::fromStdString(command) + " --help"), "^  (?:-., )?(--[a-z-]+)");
        EXPECT_THAT(options, testing::IsSupersetOf({"--format", "--time-limit", "--threads", "--help"}));
        for (const std::string& option : options) EXPECT_TRUE(documented.contains(option)) << option;
    }
}

TEST_F(Cli, ShowsItsVersion) {
    EXPECT_THAT(text("--version"), testing::ContainsRegex("^waypost-cli [0-9]+\\.[0-9]+"));
}

TEST_F(Cli, BadUsageSaysWhatToChange) {
    expectRefusal("", "Usage:");
    expectRefusal("optimise", "is not a command");
    expectRefusal("solve --k 2", "--flows FILE");
    expectRefusal("inspect --flows missing.csv", "missing.csv");
    expectRefusal("inspect flows.csv", "--flows");
    expectRefusal("inspect a.waypost b.waypost", "Unexpected argument");
    const std::vector<std::pair<QString, std::string>> slips{
        {"solve", "Ask a question"},
        {"solve --size 2", "Unknown option"},
        {"solve --k 2 --budget 5", "one question"},
        {"solve --k 2.5", "whole number"},
        {"solve --penalty 1,5", "needs a number"},
        {"solve --penalty nan", "needs a number"},
        {"solve --margin -1", "negative"},
        {"solve --k 2 --format xml", "table, csv or json"},
        {"solve --k 2 --rate 2", "--measure profit"},
        {"solve --k 2 --require Z", "\"Z\""},
        {"solve --k 2 --require A --exclude A", "just one of"},
        {"solve --budget 9 --method shier", "only --k"},
        {"order --method shift", "compare"},
        {"order --order A,A", "once"},
        {"explain --k 2", "--site"},
        {"compare --k 2 --method ranking --network A", "just one"},
        {"robustness --k 2 --site-spread 20", "0.2 means 20%"},
    };
    for (const auto& [line, words] : slips) expectRefusal(line + tables, words);
}

TEST_F(Cli, AnImpossibleRequestSaysWhatToChange) {
    expectRefusal(QString("solve --k 1 --require A,B") + tables, "required");
    expectRefusal(QString("solve --budget 5 --require A") + tables, "required");
    expectRefusal("solve --flows flows.csv --budget 5", "cost");
    expectRefusal("solve --flows flows.csv --k 2 --measure service", "position");
}

TEST_F(Cli, WarningsStayOutOfTheResults) {
    folder.write("twice.csv", "origin,destination,volume\nA,B,1\nA,B,2\n");
    const Finished finished = run("frontier --flows twice.csv --format csv");
    EXPECT_THAT(finished.errors, testing::StartsWith("Warning: "));
    EXPECT_THAT(finished.out, testing::StartsWith("k,"));
}

TEST_F(Cli, ResultsThatCannotBePrintedAreAFailure) {
    QProcess process;
    process.setStandardOutputFile("/dev/full");
    process.start(WAYPOST_CLI, {"inspect", "--flows", folder.filePath("flows.csv")});
    EXPECT_EQ(finish(process).exitCode, 1);
}

}  // namespace
}  // namespace waypost::test
