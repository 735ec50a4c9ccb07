// What is written must be whole and right in any locale, on a full disk, and under any name.
#include "io/file_names.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/comma_locale.h"

#include <QDir>
#include <QXmlStreamReader>

namespace waypost::test {
namespace {

using testing::HasSubstr;

class WrittenFiles : public Cli {
protected:
    /// In the script, "$0" is the program, and $odd is a name in Latin-1.
    [[nodiscard]] Finished shell(const QString& script) const {
        return runProgram("sh", {"-ec", R"(odd=$(printf 'Z\374rich'); )" + script, WAYPOST_CLI},
                          folder.path());
    }

    [[nodiscard]] std::string unzipped(const QString& name, const QString& parts) const {
        return runProgram("unzip", {"-p", folder.filePath(name), parts}).out;
    }

    [[nodiscard]] QStringList fileNames() const {
        return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden);
    }
};

TEST_F(WrittenFiles, AreTheSameWithADecimalComma) {
    folder.write("sites.csv", "id,lat,lon,cost\nA,50.5,6.25,1.5\nB,51.5,7.75,2.5\nC,52.5,8.5,0.125\n");
    folder.write("flows.csv", "origin,destination,volume\nA,B,1200.5\nB,C,950.25\nA,C,300\n");
    const auto writeAll = [this] {
        std::vector<std::string> files;
        for (const QString options :
             {"a.geojson", "a.lp", "a.csv --table network", "a.csv --table regimes", "a.csv --table frontier",
              "a.csv --table sites", "a.csv --table flows"}) {
            std::ignore = ask("export --k 2 -o " + options);
            files.push_back(contentsOf(folder.filePath(options.section(u' ', 0, 0))));
        }
        std::ignore = ask("export --k 2 -o a.xlsx");
        files.push_back(unzipped("a.xlsx", "xl/*"));
        EXPECT_THAT(files.back(), HasSubstr("<v>1200.5</v>"));
        std::ignore = ask("create --k 2 -o a.waypost");
        files.push_back(unzipped("a.waypost", "*"));
        files.push_back(text("regimes a.waypost --format csv"));
        files.push_back(pick(json("solve a.waypost"), {"benefit", "cost"}));
        return files;
    };
    const std::vector<std::string> usual = writeAll();
    const CommaLocale german;
    EXPECT_EQ(writeAll(), usual);
}

TEST_F(WrittenFiles, AWorkbookThatIsCutShortIsNeverReportedAsWritten) {
    std::string flows = "origin,destination,volume\n";
    for (int site = 1; site < 200; ++site)
        flows += "hub,s" + std::to_string(site) + ',' + std::to_string(site) + '\n';
    folder.write("flows.csv", flows);
    folder.write("a.xlsx", "earlier");
    const QStringList before = fileNames();

    // In blocks of 512 bytes. The zip fits the larger limit, and its sheets do not.
    for (const char* blocks : {"2", "60"}) {
        const Finished cut =
            shell(QString(R"(ulimit -f %1; "$0" export --flows flows.csv --k 200 -o a.xlsx)").arg(blocks));
        EXPECT_EQ(cut.exitCode, 1) << blocks;
        EXPECT_THAT(cut.errors, HasSubstr("cut short"));
        EXPECT_EQ(contentsOf(folder.filePath("a.xlsx")), "earlier");
        EXPECT_EQ(fileNames(), before);
    }
    std::ignore = text("export --flows flows.csv --k 200 -o a.xlsx");
}

TEST_F(WrittenFiles, NothingIsLeftOfAFileThatDoesNotFit) {
    const QStringList before = fileNames();
    for (const QString& command : {QString("templates"), QString("create -o a.waypost") + tables,
                                   QString("export --k 2 -o a.geojson") + tables,
                                   QString("export --table flows -o $odd.csv") + tables}) {
        const Finished cut = shell(R"(ulimit -f 0; "$0" )" + command);
        EXPECT_EQ(cut.exitCode, 1) << command.toStdString();
        EXPECT_THAT(cut.errors, HasSubstr("Cannot write"));
        EXPECT_EQ(fileNames(), before);
    }
}

TEST_F(WrittenFiles, AWorkbookEscapesWhatXmlCannotHold) {
    std::ignore = ask("create --k 2 -o a.waypost --title a\uFFFE\uFFFF\x01\x1F_x0041_😀z");
    std::ignore = text("export a.waypost -o a.xlsx");
    const std::string strings = unzipped("a.xlsx", "xl/sharedStrings.xml");
    EXPECT_THAT(strings, HasSubstr("a_xFFFE__xFFFF__x0001__x001F__x005F_x0041_😀z"));
    QXmlStreamReader xml(QByteArray::fromStdString(strings));
    while (!xml.atEnd()) xml.readNext();
    EXPECT_FALSE(xml.hasError());
}

TEST_F(WrittenFiles, NamesNeedNotBeUtf8) {
    const Finished finished = shell(R"(
        trap 'cd "$home"; rm -rf "$odd"' EXIT; home=$PWD
        mkdir "$odd"; cp flows.csv "$odd/$odd.csv"; cd "$odd"
        "$0" create --flows "$odd.csv" --k 2 -o "$odd.waypost"
        "$0" export "$odd.waypost" -o plain.xlsx
        "$0" export "$PWD/$odd.waypost" --table network -o "$odd-network.csv"
        "$0" templates; "$0" templates "$PWD"
        "$0" export --flows "$odd.csv" --table flows -o "./$odd.csv" || cmp "$odd.csv" ../flows.csv
        test -s plain.xlsx; test -s sites-2.csv; test $(ls -A | wc -l) = 10
        cat "$odd-network.csv")");
    EXPECT_EQ(finished.exitCode, 0) << finished.errors;
    EXPECT_THAT(finished.out, HasSubstr("\nD,"));
    EXPECT_THAT(finished.errors, HasSubstr("Export under another name"));
}

TEST(FileNames, AnyBytesComeBack) {
    for (const QByteArray bytes : {"", "plain", "Zürich 😀", "Z\xFCrich", "\xFF\xFE", "cut \xE2\x82",
                                   "\u2064a", "\uFEFFa", "\xED\xA0\x80", "\xC0\xAF"}) {
        EXPECT_EQ(io::bytesOfPath(io::pathFromBytes(bytes)), bytes);
    }
    EXPECT_EQ(io::pathFromBytes("Zürich 😀"), "Zürich 😀");
}

}  // namespace
}  // namespace waypost::test
