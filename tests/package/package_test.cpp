#include "tests/support/files.h"

#include <QDir>

namespace waypost::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Package : public testing::Test {
protected:
    std::string outputOf(const QString& program, const QStringList& arguments) {
        const Finished finished = runProgram(program, arguments, folder.path());
        EXPECT_EQ(finished.exitCode, 0) << program.toStdString() << '\n' << finished.out << finished.errors;
        return finished.out;
    }

    /// Moves the files afterwards, to show that they do not depend on their prefix.
    void install(const QString& component) {
        outputOf(WAYPOST_CMAKE, {"--install", WAYPOST_BUILD, "--component", component, "--prefix",
                                 folder.filePath("first")});
        ASSERT_TRUE(QDir().rename(folder.filePath("first"), prefix));
    }

    void buildConsumer(const QString& option, const QString& target) {
        outputOf(WAYPOST_CMAKE, {"-S", QDir("tests/package/consumer").absolutePath(), "-B", "consumer", "-G",
                                 WAYPOST_GENERATOR, option, "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON",
                                 QString("-DCMAKE_CXX_COMPILER=") + WAYPOST_COMPILER,
                                 QString("-DCMAKE_CXX_FLAGS=") + WAYPOST_FLAGS});
        outputOf(WAYPOST_CMAKE, {"--build", "consumer", "--target", target});
    }

    /// What bash offers for the last word of this line.
    std::string completionsOf(const QString& line) {
        const QString script = R"(source "$0/share/bash-completion/completions/$1"; PATH=$0/bin:$PATH
            COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _waypost "$1" "${@: -1}" "${@: -2:1}"; echo -n "${COMPREPLY[*]}")";
        return outputOf("bash", QStringList{"-c", script, prefix} + line.split(' '));
    }

    void expectManPages() {
        EXPECT_THAT(outputOf("zcat", {prefix + "/share/man/man1/waypost-cli.1.gz"}),
                    AllOf(HasSubstr(".SS robustness\n"), HasSubstr(".TP\n.B \\-o, \\-\\-output FILE\n"),
                          HasSubstr(".TP\n.B \\-\\-flows FILE\n")));
        EXPECT_THAT(outputOf("zcat", {prefix + "/share/man/man1/waypost.1.gz"}),
                    HasSubstr(".TP\n.B \\-\\-export\\-pdf FILE\n"));
    }

    void expectCompletion() {
        EXPECT_EQ(completionsOf("waypost-cli ex"), "explain export");
        EXPECT_EQ(completionsOf("waypost-cli robustness --draw"), "--draws --draw-time-limit");
        EXPECT_EQ(completionsOf("waypost-cli solve --method s"), "search shier");
        EXPECT_EQ(completionsOf("waypost --expo"), "--export-pdf");
    }

    Folder folder;
    QString prefix = folder.filePath("any prefix");
};

TEST_F(Package, AnotherProjectFindsTheInstalledSolverWithoutQt) {
    install("library");
    buildConsumer("-DCMAKE_PREFIX_PATH=" + prefix, "consumer");
    EXPECT_EQ(outputOf(folder.filePath("consumer/consumer"), {}), "B C 7.5 20\n");
}

TEST_F(Package, AnotherProjectFetchesTheSolverWithoutQtOrItsInstallRules) {
    buildConsumer("-DWAYPOST_SOURCE=" + QDir::currentPath(), "consumer_code");
    outputOf(WAYPOST_CMAKE, {"--install", "consumer", "--prefix", prefix});
    EXPECT_FALSE(QDir(prefix).exists());
}

// One test, since two installs at once would write the same man pages.
TEST_F(Package, InstalledProgramsAreComplete) {
    install("programs");
    const QString sample = prefix + "/share/waypost/samples/us-mail/";
    const QStringList question{"--sites", sample + "sites.csv", "--flows", sample + "flows.csv", "--k", "5"};
    EXPECT_THAT(outputOf(prefix + "/bin/waypost-cli", QStringList{"solve"} + question),
                HasSubstr("Proven optimal  yes"));
    outputOf(prefix + "/bin/waypost",
             question + QStringList{"--export-pdf", "plan.pdf", "--sections", "none"});
    EXPECT_THAT(contentsOf(folder.filePath("plan.pdf")), testing::StartsWith("%PDF"));

    EXPECT_THAT(contentsOf(prefix + "/share/applications/waypost.desktop"),
                HasSubstr("application/x-waypost-study"));
    EXPECT_THAT(contentsOf(prefix + "/share/mime/packages/waypost.xml"),
                HasSubstr("application/x-waypost-study"));
    EXPECT_THAT(contentsOf(prefix + "/share/icons/hicolor/scalable/apps/waypost.svg"), HasSubstr("<svg"));
    expectManPages();
    expectCompletion();
}

}  // namespace
}  // namespace waypost::test
