#include "ui/import/import_dialog.h"

#include "io/tables/import.h"

#include <QtTest>
#include <QtWidgets>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

using testing::HasSubstr;

constexpr const char* threeSites =
    "id,name,lat,lon,price\nA,<b>Ayr</b>,55.5,-4.6,7\nB,Bath,51.4,-2.4,8\nC,Cork,,,9\n";
constexpr const char* threeFlows = "origin,destination,volume\nA,B,1000\nB,A,200\nB,C,30\nC,C,4\n";

class ImportDialogTest : public testing::Test {
protected:
    void SetUp() override {
        dialog_.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog_));
        for (const QTableView* view : dialog_.findChildren<QTableView*>()) {
            new QAbstractItemModelTester(view->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                         &dialog_);
        }
    }

    QString file(const QString& name, const QByteArray& bytes) {
        QFile file(folder_.filePath(name));
        file.open(QIODevice::WriteOnly);
        file.write(bytes);
        return file.fileName();
    }

    /// The visible widget with this accessible name, or button with this text.
    template <class Widget>
    Widget* find(const QString& name) {
        for (Widget* widget : dialog_.findChildren<Widget*>()) {
            const bool named =
                widget->accessibleName() == name || widget->property("text").toString().remove('&') == name;
            if (named && widget->isVisible()) return widget;
        }
        return nullptr;
    }

    void settle() {
        ASSERT_TRUE(
            QTest::qWaitFor([&] { return find<QProgressBar>("Progress of reading") == nullptr; }, 60'000));
        QCoreApplication::sendPostedEvents();
    }

    void open(const QStringList& paths) {
        dialog_.addFiles(paths);
        settle();
    }

    void click(const QString& name) {
        auto* const button = find<QPushButton>(name);
        ASSERT_NE(button, nullptr) << qPrintable(name);
        QTest::mouseClick(button, Qt::LeftButton);
        settle();
    }

    void choose(const QString& name, const QString& item) {
        auto* const box = find<QComboBox>(name);
        ASSERT_NE(box, nullptr) << qPrintable(name);
        const int index = box->findText(item);
        ASSERT_GE(index, 0) << qPrintable(item);
        QTest::keyClick(box, Qt::Key_Space);
        QTest::keyClick(box->view(), Qt::Key_Home);
        for (int step = 0; step < index; ++step) QTest::keyClick(box->view(), Qt::Key_Down);
        QTest::keyClick(box->view(), Qt::Key_Return);
        settle();
    }

    void showSites() {
        auto* const tabs = dialog_.findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
    }

    std::string shown(const QString& box) { return find<QComboBox>(box)->currentText().toStdString(); }
    std::string message() { return dialog_.findChild<QLabel*>("importMessage")->text().toStdString(); }
    bool canImport() { return find<QPushButton>("Import")->isEnabled(); }

    double volume(const std::string& from, const std::string& to) {
        const std::shared_ptr<const Study> study = dialog_.study();
        return study ? study->flows.volume(study->findSite(from).value(), study->findSite(to).value()) : -1;
    }

    QTemporaryDir folder_;
    ImportDialog dialog_;
};

TEST_F(ImportDialogTest, ReadsATypedPathWithoutImportingTheTableBefore) {
    open({file("old.csv", "origin,destination,volume\nX,Y,1\n")});
    auto* const source = find<QLineEdit>("Source of the flows");
    QTest::keySequence(source, QKeySequence::SelectAll);
    QTest::keyClicks(source, '"' + file("flows.csv", threeFlows) + '"');
    QTest::keyClick(source, Qt::Key_Return);
    ASSERT_TRUE(dialog_.isVisible());
    settle();
    click("Import");
    EXPECT_EQ(dialog_.study()->sites.size(), 3U);
}

TEST_F(ImportDialogTest, AnOrdinaryPairOfFilesTakesOneClick) {
    EXPECT_FALSE(canImport());
    open({file("b.csv", threeFlows), file("a.csv", threeSites)});
    EXPECT_EQ(
        message(),
        "3 sites and 2 links, with a total volume of 1,234. Of that, 4 is local. 1 site has no position.");
    EXPECT_EQ(shown("Shape"), "List (guessed)");
    EXPECT_EQ(shown("What column 3 holds"), "Volume");
    EXPECT_EQ(find<QListWidget>("Warnings"), nullptr);

    click("Import");
    EXPECT_EQ(dialog_.result(), QDialog::Accepted);
    EXPECT_EQ(volume("A", "B"), 1000);
    EXPECT_EQ(dialog_.study()->sites[0].name, "<b>Ayr</b>");
}

TEST_F(ImportDialogTest, EveryRoleCanBeChanged) {
    open({file("flows.csv", threeFlows), file("sites.csv", threeSites)});
    choose("What column 1 holds", "Destination");
    EXPECT_EQ(shown("What column 2 holds"), "Origin");
    EXPECT_EQ(volume("B", "A"), 1000);

    showSites();
    choose("What column 5 holds", "Cost");
    choose("What column 2 holds", "Kept as text");
    choose("What column 4 holds", "Planar x");
    choose("What column 3 holds", "Planar y");
    ASSERT_NE(dialog_.study(), nullptr);
    EXPECT_EQ(
        dialog_.study()->sites[0],
        (Site{
            .id = "A", .position = Position{-4.6, 55.5}, .cost = 7, .attributes = {{"name", "<b>Ayr</b>"}}}));
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::Planar);
}

TEST_F(ImportDialogTest, AsksWhichColumnIsTheValue) {
    open({file("flows.csv", "from,to,letters,parcels\nA,B,1,2\n")});
    EXPECT_FALSE(canImport());
    EXPECT_THAT(message(), HasSubstr("Choose the value column."));
    click("parcels");
    EXPECT_EQ(volume("A", "B"), 2);
    EXPECT_TRUE(canImport());
}

TEST_F(ImportDialogTest, AsksWhichSheetAndFindsTheSitesInTheSameWorkbook) {
    open({"tests/io/tables/workbooks/mail.xlsx"});
    click("Letters");
    EXPECT_THAT(message(), HasSubstr("3 sites and 3 links"));
    EXPECT_EQ(shown("Shape"), "Matrix (guessed)");
    choose("Rows are", "Destinations");
    EXPECT_EQ(volume("90210", "00501"), 20);

    choose("Sheet", "Dates");
    EXPECT_THAT(message(), HasSubstr("is not a number"));
    EXPECT_EQ(dialog_.study(), nullptr);
}

TEST_F(ImportDialogTest, TheTextSettingsOverrideTheGuesses) {
    open({file("flows.csv", "from;to;volume\nGy\xF5r;B;1.234\n")});
    choose("Encoding", "Central European");
    choose("Decimal mark", "Point");
    EXPECT_EQ(volume("Győr", "B"), 1.234);
    EXPECT_TRUE(dialog_.study()->warnings.empty());
    choose("Header", "None");
    EXPECT_THAT(message(), HasSubstr("\"volume\""));
    choose("Delimiter", "Comma");
    EXPECT_THAT(message(), HasSubstr("delimiter"));
}

TEST_F(ImportDialogTest, AWarningLeadsToItsRowAndStaysWithTheStudy) {
    open({file("flows.csv", QByteArray(threeFlows) + "A,Z,1\n"), file("sites.csv", threeSites)});
    showSites();
    auto* const warnings = find<QListWidget>("Warnings");
    ASSERT_EQ(warnings->count(), 1);
    QTest::mouseClick(warnings->viewport(), Qt::LeftButton, {},
                      warnings->visualItemRect(warnings->item(0)).center());
    EXPECT_EQ(find<QTableView>("Preview of the flows")->currentIndex().row(), 5);
    EXPECT_THAT(dialog_.study()->warnings,
                testing::ElementsAre(HasSubstr("line 6: The site table lacks \"Z\"")));
}

TEST_F(ImportDialogTest, ABadFileCanBeMendedAndReadAgain) {
    open({file("flows.csv", "from,to,volume\nA,B,1O\nB,A,x\n")});
    EXPECT_THAT(message(), HasSubstr("flows.csv, line 2: \"1O\""));
    file("flows.csv", "from,to,volume\nA,B,10\nB,A,x\n");
    click("Read Again");
    click("Read “x” as No Flow");
    EXPECT_EQ(volume("A", "B"), 10);
}

TEST_F(ImportDialogTest, KeepsOnlyTheRowsOfOneYear) {
    open({file("flows.csv", "year,from,to,volume\n2023,A,B,1\n2024,A,B,2\n")});
    QMenu* const menu = find<QPushButton>("Rows to keep")->menu();
    menu->popup({});
    for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Right, Qt::Key_Down, Qt::Key_Return}) {
        QTest::keyClick(QApplication::activePopupWidget(), key);
    }
    settle();
    EXPECT_EQ(volume("A", "B"), 2);
}

TEST_F(ImportDialogTest, TakesPastedRangesAndDroppedFiles) {
    QGuiApplication::clipboard()->setText("\tA\tB\nA\t\t5\nB\t6\t\n");
    QTest::keySequence(&dialog_, QKeySequence::Paste);
    settle();
    EXPECT_EQ(volume("B", "A"), 6);

    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(file("places.csv", threeSites))});
    QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QApplication::sendEvent(&dialog_, &enter);
    QApplication::sendEvent(&dialog_, &drop);
    settle();
    EXPECT_THAT(message(), HasSubstr("3 sites"));

    click("Swap");
    EXPECT_FALSE(canImport());
    click("Swap");
    click("Remove the sites");
    EXPECT_THAT(message(), testing::AllOf(HasSubstr("2 sites"), HasSubstr("The sites have no positions.")));
    click("Remove the flows");
    EXPECT_EQ(dialog_.study(), nullptr);
}

TEST_F(ImportDialogTest, TheNewestFileWins) {
    dialog_.addFiles({file("old.csv", threeFlows)});
    open({file("new.csv", "from,to,volume\nX,Y,1\n")});
    EXPECT_EQ(volume("X", "Y"), 1);
}

TEST_F(ImportDialogTest, ALongReadCanBeStopped) {
    dialog_.addFiles({file("flows.csv", "from,to,volume\n" + QByteArray("A,B,1\n").repeated(10'000'000))});
    click("Stop");
    EXPECT_THAT(message(), HasSubstr("stopped"));
    EXPECT_FALSE(canImport());
}

TEST_F(ImportDialogTest, NewerFlowsKeepTheScenarios) {
    Study study =
        io::importTables({io::TableRequest{.text = threeSites}, io::TableRequest{.text = threeFlows}});
    study.scenarios.push_back({"Service", {.measure = Measure::Service}, {}});
    dialog_.setStudyToUpdate(std::make_shared<const Study>(study));
    open({file("newer.csv", "from,to,volume\nC,A,9\n")});
    EXPECT_EQ(volume("C", "A"), 9);
    EXPECT_EQ(dialog_.study()->scenarios, study.scenarios);
    EXPECT_EQ(dialog_.study()->sites, study.sites);
}

TEST_F(ImportDialogTest, OffersToLocateTheSitesThatHaveNoPosition) {
    open({file("flows.csv", "origin,destination,volume\nParis,Lyon,5\nLyon,Marseille,2\nParis,Qwzxv,1\n")});
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::None);
    auto* const offer = find<QCheckBox>("Locate the sites by name or code");
    ASSERT_NE(offer, nullptr);
    QTest::keyClick(offer, Qt::Key_Space);
    EXPECT_THAT(message(), HasSubstr("1 site has no position."));
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::Geographic);
    EXPECT_EQ(std::ranges::count(dialog_.study()->sites, true, &Site::located), 3);
}

TEST_F(ImportDialogTest, LocatesAListOfTownsUnlessThePlannerDeclines) {
    open({file("towns.csv",
               "town,state,population\nChicago,Illinois,27\nHouston,Texas,23\nDallas,Texas,13\n")});
    EXPECT_EQ(std::ranges::count(dialog_.study()->sites, true, &Site::located), 3);
    EXPECT_THAT(message(), testing::Not(HasSubstr("position")));
    EXPECT_EQ(shown("What column 2 holds"), "Kept as text");

    QTest::keyClick(find<QCheckBox>("Locate the sites by name or code"), Qt::Key_Space);
    choose("What column 3 holds", "Cost");
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::None);
}

TEST_F(ImportDialogTest, SearchesForTheCoordinateSystemOfPlanarPositions) {
    open({file("sites.csv", "id,x,y,cost\nA,530000,180000,1\nB,430000,433000,2\n")});
    showSites();
    auto* const box = find<QLineEdit>("Coordinate system");
    ASSERT_NE(box, nullptr);
    box->setFocus();
    QTest::keyClicks(box, "british national grid");
    QAbstractItemView* const found = box->findChild<QCompleter*>()->popup();
    ASSERT_TRUE(QTest::qWaitFor([&] { return found->isVisible(); }, 60'000));
    QTest::keyClick(found, Qt::Key_Down);
    QTest::keyClick(found, Qt::Key_Return);
    settle();
    ASSERT_TRUE(dialog_.isVisible());
    EXPECT_THAT(box->text().toStdString(), HasSubstr("EPSG:27700"));
    EXPECT_NEAR(dialog_.study()->sites[0].position.value_or(Position{}).y, 51.5, 0.1);
}

TEST_F(ImportDialogTest, OffersTheSystemThatGeoJsonDeclares) {
    open({file("sites.geojson",
               R"({"crs":{"properties":{"name":"EPSG:27700"}},"features":[{"properties":{"id":"A","cost":1},)"
               R"("geometry":{"type":"Point","coordinates":[530000,180000]}}]})")});
    showSites();
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::Planar);
    click("Use the File's System");
    EXPECT_EQ(dialog_.study()->coordinates, Coordinates::Geographic);
}

TEST_F(ImportDialogTest, TakesATableOfDistances) {
    open({file("flows.csv", threeFlows)});
    auto* const source = find<QLineEdit>("Source of the distances");
    QTest::keyClicks(source, file("roads.csv", "from,to,minutes\nA,B,45\nB,C,20\n"));
    QTest::keyClick(source, Qt::Key_Return);
    settle();
    EXPECT_THAT(message(), HasSubstr("2 distances were read."));
    EXPECT_EQ(shown("What column 3 holds"), "Distance or time");
    EXPECT_EQ(dialog_.study()->distances.value_or(Distances()).between(0, 1), 45);
}

TEST_F(ImportDialogTest, SavesBlankTemplates) {
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    click("Save Blank Templates…");
    auto* const name = dialog_.findChild<QFileDialog*>()->findChild<QLineEdit*>("fileNameEdit");
    name->setText(folder_.path());
    QTest::keyClick(name, Qt::Key_Return);
    ASSERT_NE(dialog_.findChild<QMessageBox*>(), nullptr);
    EXPECT_THAT(dialog_.findChild<QMessageBox*>()->text().toStdString(), HasSubstr("sites.csv"));
    EXPECT_TRUE(QFile::exists(folder_.filePath("flow-matrix.csv")));
}

}  // namespace
}  // namespace waypost::ui
