#include "planning/robustness_parts.h"
#include "planning/sequences.h"
#include "tests/support/comma_locale.h"
#include "tests/support/generators.h"
#include "tests/ui/report/read_back.h"
#include "ui/common/numbers.h"
#include "ui/report/missing_fonts.h"
#include "ui/report/report_export.h"
#include "ui/report/sections/sections.h"

#include <QApplication>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <waypost/error.h>

#include <numeric>

namespace waypost::ui {
namespace {

using testing::HasSubstr;
using testing::Not;
using Kind = Question::Kind;

/// The best pair is {2, 4} and the best triple {1, 2, 3}, so no order is best at both sizes.
Study fourSites() {
    Study study;
    study.title = "Four sites";
    for (const char* name : {"Albany", "Boston", "Camden", "Denver"}) {
        study.sites.push_back(
            {.id = "00" + std::to_string(study.sites.size() + 1), .name = name, .cost = 2000});
    }
    study.flows =
        Flows(4, std::vector<Flow>{
                     {0, 1, 5000}, {0, 2, 5000}, {1, 2, 5000}, {1, 3, 7000}, {0, 3, 1000}, {2, 3, 1000}});
    return study;
}

class ReportTest : public testing::Test {
protected:
    /// Returns all the text.
    std::string write(const ReportRequest& request, const ReportOptions& options = {}) {
        exportReport(request, options, path);
        pages = pdfPages(path);
        return std::accumulate(pages.begin(), pages.end(), std::string());
    }

    QTemporaryDir folder;
    QString path = folder.filePath("report.pdf");
    std::vector<std::string> pages;
};

TEST_F(ReportTest, TheMapHasThePlannersLayersAndColoursOrSaysWhatIsMissing) {
    Study study = fourSites();
    study.coordinates = Coordinates::Geographic;
    study.attributeColumns = {"Region"};
    for (int site = 0; site < 4; ++site) {
        study.sites[site].position = {7.0 + site, 46.0 + site % 2};
        study.sites[site].attributes["Region"] = site < 2 ? "Western" : "Eastern";
    }
    QFile rail(path + ".geojson");
    ASSERT_TRUE(rail.open(QIODevice::WriteOnly));
    rail.write(R"({"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
                   "geometry": {"type": "LineString", "coordinates": [[7, 46], [9, 47]]}}]})");
    rail.close();
    study.layers = {{MapLayer::Kind::Backdrop, "Relief", (path + ".tif").toStdString()},
                    {MapLayer::Kind::Shapes, "Railways", rail.fileName().toStdString()}};
    ReportRequest request = requestFor(study, {Kind::Size, 3});
    request.mapStyle.colourColumn = "Region";
    EXPECT_THAT(write(request, {.sections = {}}),
                testing::AllOf(HasSubstr("Railways"), HasSubstr("Western"), HasSubstr("Relief: The file")));
}

TEST_F(ReportTest, FirstPageStandsAlone) {
    write(requestFor(fourSites(), {Kind::Size, 3}), {{}, "Board paper", "Planning", QPageSize::A4});
    ASSERT_EQ(pages.size(), 1);
    for (const char* text :
         {"Board paper", "Planning", "equip 3 of the 4 sites", "carries a volume of 15,000", "62.5%",
          "Albany, Boston and Camden", "Proven optimal", "Layout from the flows", "Page 1 of 1"}) {
        EXPECT_THAT(pages[0], HasSubstr(text));
    }
    EXPECT_THAT(pdfInfo(path),
                testing::AllOf(HasSubstr("Title: Board paper"), HasSubstr("(A4)"), HasSubstr("Pages: 1")));
}

TEST_F(ReportTest, APlanThatLosesMoneyOrWillBreakItsBudgetIsNotRecommended) {
    Study study = fourSites();
    study.scenario().assumptions = {.measure = Measure::Profit, .profit = {.rate = 0.02}};
    study.units = {"items", Units::Period::Month, 365, "EUR", Units::SiteCosts::Yearly};
    write(requestFor(study, {Kind::Budget, 6000}), {.sections = {}});
    for (const char* text :
         {"Equipping 3 of the 4 sites would lose money", "so the plan loses 2.4 k EUR a year",
          "no allowed network earns more than it costs", "breaks its budget in"}) {
        EXPECT_THAT(pages[0], HasSubstr(text));
    }
    EXPECT_THAT(pages[0], Not(HasSubstr("Recommendation")));

    study.units.siteCosts = Units::SiteCosts::OneOff;
    write(requestFor(study, {Kind::Size, 3}), {.sections = {}});
    for (const char* text : {"Recommendation: equip 3 of the 4 sites", "cost 6,000 EUR, once",
                             "nets 3 k EUR a year", "most profitable network has 4 sites"}) {
        EXPECT_THAT(pages[0], HasSubstr(text));
    }
}

TEST_F(ReportTest, IdsAppearOnlyWhereNamesAreShared) {
    Study study = fourSites();
    EXPECT_THAT(write(requestFor(study, {Kind::Size, 3}), {.sections = {"sites"}}), Not(HasSubstr("001")));
    study.sites[3].name = "Albany";
    EXPECT_THAT(write(requestFor(study, {Kind::Size, 3}), {.sections = {"sites"}}), HasSubstr("Albany 001"));
}

TEST_F(ReportTest, AFewRowsDoNotGetAPageToThemselves) {
    for (const int k : {84, 90, 96}) {
        const ReportRequest request = requestFor(test::denseNationalStudy(100), {Kind::Size, 1.0 * k});
        write(request, {.sections = {"sites"}, .paper = QPageSize::A4});
        ASSERT_GE(pages.size(), 2);
        EXPECT_GT(3 * pages.back().size(), pages[1].size()) << k;
    }
}

TEST_F(ReportTest, HasEverySectionAsVectors) {
    Study study = fourSites();
    study.scenario().assumptions.measure = Measure::Profit;
    study.scenarios.push_back(
        {"Without Boston", {.statuses = {{"002", Status::Excluded}}}, Question{Kind::Size, 2}});
    study.scenarios.push_back({"Impossible", {.measure = Measure::Service}, {}});
    study.scenario().schedule = Schedule{{.amounts = {1, 2}}};
    study.sources = {{"flows.csv", "Counted in May"}};
    study.warnings = {"Line 7 repeats a pair."};
    ReportRequest request = requestFor(study, {Kind::Size, 2});
    const std::string text = write(request, {.paper = QPageSize::Letter});

    for (const ReportSection& section : reportSections()) {
        if (section.appliesTo(study)) {
            EXPECT_THAT(text, HasSubstr(section.name.toStdString()));
        }
    }
    for (const char* expected :
         {"Boston 7,000", "Penalty per site (profit)", "Building in this order gives up",
          "Without Boston (Number of sites: 2). Adds Albany and Camden", "There is no answer", "in 200 draws",
          "once 57.1% of the mail", "flows.csv: Counted in May", "Line 7 repeats a pair."}) {
        EXPECT_THAT(text, HasSubstr(expected));
    }
    EXPECT_THAT(pdfInfo(path), HasSubstr("(letter)"));
    EXPECT_EQ(popplerOutput("pdfimages", {"-list", path}).count('\n'), 2)
        << "Only the listing's header is expected.";
}

TEST_F(ReportTest, SaysOnTheFirstPageWhereTheRolloutLeavesThePlan) {
    Study study = fourSites();
    study.scenario().assumptions.measure = Measure::Profit;
    study.scenario().schedule = Schedule{
        {RolloutTerms::Kind::Budgets, {4000, 4000}}, {"2027", "<b>2028"}, {{"004", {.notBefore = 1}}}};
    const std::string text = write(requestFor(study, {Kind::Size, 3}), {.sections = {"rollout"}});
    EXPECT_THAT(pages[0], testing::AllOf(HasSubstr("equip 3 of the 4 sites"),
                                         HasSubstr("is not the plan: it adds Denver."),
                                         HasSubstr("pays back in 2027")));
    for (const char* expected : {"add up to 29,000", "2027: 2 sites", "<b>2028: 4 sites",
                                 "Pinning costs 6.5%", "Denver 9,000 2,000 No Not before <b>2028 2,000"}) {
        EXPECT_THAT(text, HasSubstr(expected));
    }

    study.scenario().schedule->terms.horizon = 1;
    EXPECT_THAT(write(requestFor(study, {Kind::Size, 3}), {.sections = {"rollout"}}),
                testing::AllOf(HasSubstr("could not be planned"), HasSubstr("The horizon of 1 is shorter")));
}

TEST_F(ReportTest, ListsTheSolversSitesAcrossPagesUnderRepeatedHeaders) {
    Study study = test::denseNationalStudy(140);
    for (Site& site : study.sites) site.name = "Town-" + site.id + "-end";
    const Problem problem = makeProblem(study, {});
    const Network best = solve(problem, {Kind::Size, 110}).network;
    write(requestFor(study, {Kind::Size, 110}), {.sections = {"sites"}});

    ASSERT_GE(pages.size(), 3);
    std::string tables;
    for (std::size_t page = 1; page < pages.size(); ++page) {
        EXPECT_THAT(pages[page], HasSubstr("Site Adds Cost"));
        EXPECT_THAT(pages[page],
                    HasSubstr("Page " + std::to_string(page + 1) + " of " + std::to_string(pages.size())));
        tables += pages[page];
    }
    for (int site = 0; site < problem.siteCount(); ++site) {
        EXPECT_EQ(tables.find(study.sites[site].name) != std::string::npos,
                  std::ranges::binary_search(best.sites, site));
    }
    EXPECT_THAT(pages[0],
                HasSubstr(formatCompact(problem.benefitValue(best.benefit)).simplified().toStdString()));
}

TEST_F(ReportTest, NamesAppearAsTyped) {
    const std::vector<std::string> names{"<b>A&B</b>", "=1+1 %1", "Zürich Łódź İzmir",
                                         "Αθήνα Київ", "東京",    "Sheffield office"};
    Study study = test::clusteredStudy(6);
    for (std::size_t site = 0; site < names.size(); ++site) study.sites[site].name = names[site];
    write(requestFor(study, {Kind::Size, 6}), {.sections = {"sites"}, .title = "<i>Plan</i> & more"});
    EXPECT_THAT(pages[0], HasSubstr("<i>Plan</i> & more"));
    for (const std::string& name : names) EXPECT_THAT(pages[1], HasSubstr(name));
}

TEST_F(ReportTest, ReportsTheAnswerOnScreenAndItsGap) {
    ReportRequest request = requestFor(fourSites(), {Kind::Size, 2});
    request.results.answer = Answer{makeProblem(fourSites(), {}).evaluate({0, 2}), 5000, 8000, false};
    write(request, {.sections = {}});
    EXPECT_THAT(pages[0], testing::AllOf(HasSubstr("Albany and Camden"),
                                         HasSubstr("Best found, within 37.5%"), Not(HasSubstr("optimal"))));
}

TEST_F(ReportTest, SaysWhenOnlyRoundingKeepsThePlanFromItsProof) {
    ReportRequest request = requestFor(fourSites(), {Kind::Size, 2});
    request.results.answer =
        Answer{makeProblem(fourSites(), {}).evaluate({1, 3}), 7000, 7001, false, true, true};
    EXPECT_THAT(write(request, {.sections = {}}),
                testing::AllOf(HasSubstr("but for rounding"), HasSubstr("some were rounded")));
}

TEST_F(ReportTest, SaysWhichFontIsMissing) {
    Study study = fourSites();
    EXPECT_EQ(exportReport(requestFor(study, {Kind::Size, 2}), {.sections = {}}, path), "");
    study.sites[1].name = "B\U00050FFFston";  // No font has this letter, whichever are installed.
    EXPECT_THAT(exportReport(requestFor(study, {Kind::Size, 2}), {.sections = {}}, path).toStdString(),
                HasSubstr("U+50FFF"));
    EXPECT_EQ(fontFor(U'서'), "Noto Sans CJK KR (package fonts-noto-cjk)");
}

TEST_F(ReportTest, StaysWholeWithNoTimeNoFlowsOrNoNetwork) {
    ReportRequest hurried = requestFor(test::clusteredStudy(60), {Kind::Size, 9});
    hurried.seconds = 0;
    EXPECT_THAT(write(hurried),
                testing::AllOf(HasSubstr("equip 9 of the 60 sites"), HasSubstr("No draw finished")));

    Study lonely;
    lonely.sites = {{.id = "A"}};
    lonely.flows = Flows(1);
    EXPECT_THAT(write(requestFor(lonely, {Kind::Size, 1})), HasSubstr("equip the only site"));
    for (const Question question : {Question{Kind::Penalty, 1e9}, {Kind::Margin, 0}, {Kind::Budget, 5}}) {
        EXPECT_THAT(write(requestFor(fourSites(), question)), HasSubstr("equip no site"));
    }
}

TEST_F(ReportTest, LongTextsLeaveTheFirstPageOnePage) {
    Study study = fourSites();
    const std::string endless(3000, 'W');
    study.title = study.scenario().name = endless;
    for (Site& site : study.sites) site.name = endless;
    study.sources = {{endless, endless}};
    write(requestFor(study, {Kind::Size, 4}), {{}, {}, QString::fromStdString(endless), QPageSize::Letter});
    EXPECT_EQ(pages.size(), 1);
}

TEST_F(ReportTest, LooksTheSameUnderADarkTheme) {
    const auto picture = [&] {
        write(requestFor(fourSites(), {Kind::Size, 2}), {.sections = {"breakpoints"}});
        return popplerOutput("pdftocairo", {"-svg", "-f", "2", "-l", "2", path, "-"});
    };
    const QString light = picture();
    const auto restore =
        qScopeGuard([before = QApplication::palette()] { QApplication::setPalette(before); });
    QApplication::setPalette(QPalette(QColor(0x303030)));
    EXPECT_TRUE(picture() == light);
}

TEST_F(ReportTest, AFailureSaysWhyAndKeepsTheEarlierFile) {
    const std::string earlier = write(requestFor(fourSites(), {Kind::Size, 2}), {.sections = {}});
    EXPECT_THROW(exportReport(requestFor(fourSites(), {Kind::Size, 9}), {}, path), InputError);
    EXPECT_THROW(exportReport(requestFor({}, {}), {}, path), InputError);
    EXPECT_THAT(pdfPages(path), testing::ElementsAre(earlier));
    EXPECT_THAT(
        [&] {
            exportReport(requestFor(fourSites(), {Kind::Size, 2}), {.sections = {}},
                         folder.filePath("missing/r.pdf"));
        },
        testing::ThrowsMessage<InputError>(HasSubstr("r.pdf")));
}

TEST(ReportData, SolvesOnlyWhatIsMissing) {
    const ReportRequest first = completeReport(requestFor(fourSites(), {Kind::Size, 2}), {"breakpoints"});
    EXPECT_FALSE(robustnessFindings(first.results) || planOrderPart(first.results).isIn(first.results));
    const ReportRequest second = completeReport(first, allReportSections());
    EXPECT_EQ(second.results.frontier, first.results.frontier);
    EXPECT_TRUE(robustnessFindings(second.results) && planOrderPart(second.results).isIn(second.results));
}

TEST_F(ReportTest, IsSoundAndInTheReadersNumbersUnderADecimalComma) {
    const test::CommaLocale german;
    EXPECT_THAT(write(requestFor(fourSites(), {Kind::Size, 2})),
                testing::AllOf(HasSubstr("7.000"), HasSubstr("29,2")));

    // Poppler complains of every operand that is no number, which a comma in a drawing would make.
    const test::Finished drawn = test::runProgram("pdftoppm", {"-r", "20", path, folder.filePath("page")});
    EXPECT_EQ(drawn.exitCode, 0);
    EXPECT_EQ(drawn.errors, "");
}

}  // namespace
}  // namespace waypost::ui
