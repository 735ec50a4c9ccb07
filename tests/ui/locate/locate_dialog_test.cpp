#include "ui/locate/locate_dialog.h"

#include "tests/support/files.h"
#include "ui/document/document.h"
#include "ui/map/map_view.h"

#include <QtTest>
#include <QtWidgets>

namespace waypost::ui {
namespace {

using testing::HasSubstr;

class LocateDialogTest : public testing::Test {
protected:
    enum { Boston, Denver, Seattle, Atlanta, Springfield, Nowhere };

    void SetUp() override {
        Study study{.coordinates = Coordinates::Geographic};
        for (const char* id : {"Boston", "Denver", "Seattle", "Atlanta", "Springfield", "Qwzxv"})
            study.sites.push_back({.id = id});
        study.sites[Boston].position = Position{-71, 42.3};
        study.flows.addSites(6);
        document_.reset(study);
        open();
    }

    void open() {
        locateSitesOf(document_, &window_);
        dialog_ = window_.findChildren<LocateDialog*>().back();
        ASSERT_TRUE(QTest::qWaitForWindowActive(dialog_));
        new QAbstractItemModelTester(dialog_->findChild<PlacementModel*>(),
                                     QAbstractItemModelTester::FailureReportingMode::Fatal, dialog_);
        settle();
    }

    void settle() {
        ASSERT_TRUE(QTest::qWaitFor(
            [&] { return !message().starts_with("Looking") && map().scene().siteCount() > 0; }, 60'000));
    }

    template <class Widget>
    Widget* find(const QString& name) {
        for (Widget* widget : dialog_->findChildren<Widget*>()) {
            if (widget->accessibleName() == name || widget->property("text").toString().remove('&') == name)
                return widget;
        }
        throw std::runtime_error("There is no " + name.toStdString());
    }

    void click(const QString& name) { QTest::mouseClick(find<QPushButton>(name), Qt::LeftButton); }
    MapView& map() { return *dialog_->findChild<MapView*>(); }
    std::string message() { return dialog_->findChild<QLabel*>("locateMessage")->text().toStdString(); }
    std::string cell(int row, int column) {
        return find<QTableView>("Sites")->model()->index(row, column).data().toString().toStdString();
    }
    const Site& site(int index) { return document_.study().sites[index]; }

    void selectRow(int row) {
        auto* const table = find<QTableView>("Sites");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(row, 0)).center());
    }

    void dragSite(int index, QPoint by) {
        const QPoint from = map().sitePosition(index).value_or(QPointF()).toPoint();
        QTest::mousePress(&map(), Qt::LeftButton, {}, from);
        QTest::mouseMove(&map(), from + by);
        QTest::mouseRelease(&map(), Qt::LeftButton, {}, from + by);
    }

    Document document_;
    QWidget window_;
    LocateDialog* dialog_ = nullptr;
};

TEST_F(LocateDialogTest, PlacesOnlyWhatWasFoundInOneStepToUndo) {
    EXPECT_THAT(message(), HasSubstr("4 of 6. Doubtful: 1. Missing: 1."));
    EXPECT_EQ(cell(0, 0) + cell(0, 1) + cell(1, 0) + cell(1, 1) + cell(5, 1),
              "SpringfieldDoubtfulQwzxvMissingGiven");
    const Study before = document_.study();
    click("Use These Positions");
    EXPECT_EQ(site(Boston), before.sites[Boston]);
    EXPECT_TRUE(site(Denver).located);
    EXPECT_FALSE(site(Springfield).position);
    document_.undoStack()->undo();
    EXPECT_EQ(document_.study(), before);
}

TEST_F(LocateDialogTest, TakesASearchedPlaceAndGoesOnToTheNextOpenSite) {
    auto* const search = find<QLineEdit>("Search for a place");
    QTest::keyClicks(search, "Springfield, OR");
    QTest::keyClick(search, Qt::Key_Return);
    EXPECT_EQ(cell(0, 2), "Springfield, Oregon, United States");
    EXPECT_EQ(find<QTableView>("Sites")->currentIndex().row(), 1);
    click("Use These Positions");
    EXPECT_NEAR(site(Springfield).position.value_or(Position{}).x, -123, 0.1);
    EXPECT_TRUE(site(Springfield).located);
}

TEST_F(LocateDialogTest, ASitePlacedByHandCountsAsGivenAndAGivenOneStays) {
    selectRow(5);
    dragSite(Boston, {-30, 0});
    selectRow(2);
    dragSite(Denver, {40, 0});
    selectRow(1);
    click("Put on the Map");
    QTest::mouseClick(&map(), Qt::LeftButton, {},
                      (map().sitePosition(Denver).value_or(QPointF()) + QPointF(0, -45)).toPoint());
    click("Use These Positions");
    EXPECT_EQ(site(Boston).position, (Position{-71, 42.3}));
    EXPECT_GT(site(Denver).position.value_or(Position{-180, 0}).x, -104);
    EXPECT_GT(site(Nowhere).position.value_or(Position{}).y, 40);
    EXPECT_FALSE(site(Denver).located || site(Nowhere).located);
}

TEST_F(LocateDialogTest, APositionThatWasFoundEarlierCanBeTakenAway) {
    click("Use These Positions");
    open();
    EXPECT_EQ(cell(2, 1), "Found before");
    selectRow(2);
    click("Give No Position");
    click("Use These Positions");
    EXPECT_FALSE(site(Denver).position);
    EXPECT_TRUE(site(Seattle).located);
}

TEST_F(LocateDialogTest, AsksAReferenceTableAndSaysWhatIsWrongWithOne) {
    const test::Folder folder;
    auto* const reference = find<QLineEdit>("Reference table");
    const auto give = [&](const QString& path) {
        reference->setFocus();
        reference->selectAll();
        QTest::keyClicks(reference, path);
        QTest::keyClick(reference, Qt::Key_Return);
        settle();
    };
    give(folder.filePath("gone.csv"));
    EXPECT_THAT(message(), HasSubstr("gone.csv"));
    give(folder.write("own.csv", "name,lat,lon\nQwzxv,40,-100\nSpringfield,39.8,-89.6\nDenver,39.7,-105\n"));
    EXPECT_THAT(message(), HasSubstr("6 of 6"));
    EXPECT_TRUE(dialog_->isVisible());
}

}  // namespace
}  // namespace waypost::ui
