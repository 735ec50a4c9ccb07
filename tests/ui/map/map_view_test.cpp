#include "ui/map/map_view.h"

#include "tests/ui/map/scenes.h"
#include "ui/document/document.h"
#include "ui/map/layers/layer.h"
#include "ui/map/shared_selection.h"

#include <QtTest>
#include <QtWidgets>

#include <gmock/gmock.h>

namespace waypost::ui {
namespace {

class MapViewTest : public testing::Test {
protected:
    MapViewTest() {
        map.setScene(sceneOf(study));
        map.setNetwork({0, 1});
        map.resize(700, 450);
        map.show();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&map));
    }

    [[nodiscard]] QPoint at(int site) const { return map.sitePosition(site)->toPoint(); }

    void drag(QPoint from, QPoint to) { dragAlong({from, to}); }

    void dragAlong(const QList<QPoint>& path, Qt::KeyboardModifiers keys = {}) {
        QTest::mousePress(&map, Qt::LeftButton, keys, path.front());
        for (const QPoint point : path.mid(1)) QTest::mouseMove(&map, point);
        QTest::mouseRelease(&map, Qt::LeftButton, keys, path.back());
    }

    void clickButton(const QString& name) {
        for (QToolButton* button : map.findChildren<QToolButton*>()) {
            if (button->accessibleName() == name && button->isVisible())
                return QTest::mouseClick(button, Qt::LeftButton);
        }
        ADD_FAILURE() << "No button is called " << name.toStdString();
    }

    Study study =
        studyAt({{"<b>A&B</b>", {50, 50}}, {"East", {100, 50}}, {"Zürich", {50, 100}}, {"West", {0, 0}}},
                Coordinates::Planar);
    MapView map;
    QSignalSpy selections{&map, &MapView::siteSelected};
};

TEST_F(MapViewTest, ClicksSelectAndClear) {
    QTest::mouseClick(&map, Qt::LeftButton, {}, at(2) + QPoint(2, 1));
    EXPECT_EQ(map.selectedSite(), 2);
    QTest::mouseClick(&map, Qt::LeftButton, {}, {20, 100});
    EXPECT_EQ(map.selectedSite(), -1);
    EXPECT_EQ(selections.count(), 2);
}

TEST_F(MapViewTest, DragPansWithoutSelectingAndHomeFits) {
    const QPoint before = at(0);
    drag(before, before + QPoint(60, -30));
    EXPECT_EQ(at(0), before + QPoint(60, -30));
    EXPECT_EQ(selections.count(), 0);
    QTest::keyClick(&map, Qt::Key_Home);
    EXPECT_EQ(at(0), before);
}

TEST_F(MapViewTest, WheelZoomsAroundThePointer) {
    const QPointF fixed = *map.sitePosition(1);
    const double before = QLineF(fixed, *map.sitePosition(0)).length();
    QWheelEvent wheel(fixed, map.mapToGlobal(fixed), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&map, &wheel);
    EXPECT_LT(QLineF(fixed, *map.sitePosition(1)).length(), 0.01);
    EXPECT_NEAR(QLineF(fixed, *map.sitePosition(0)).length(), 1.25 * before, 0.01);
}

TEST_F(MapViewTest, AnEditKeepsTheViewButAnotherStudyDoesNot) {
    drag({20, 100}, {90, 100});
    const QPoint panned = at(0);
    study.flows.set(std::vector<Flow>{{0, 1, 7}});
    map.setScene(sceneOf(study, map.scene()));
    EXPECT_EQ(at(0), panned);
    EXPECT_THAT(map.content().network, testing::ElementsAre(0, 1));

    map.setScene(sceneOf(studyAt({{"Only", {7, 7}}}, Coordinates::Planar), map.scene()));
    EXPECT_EQ(at(0).x(), map.width() / 2);
    EXPECT_THAT(map.content().network, testing::IsEmpty());
}

TEST_F(MapViewTest, LinkedMapsMoveTogether) {
    MapView other;
    other.setScene(map.scene());
    other.resize(map.size());
    map.linkViewport(&other);
    drag({20, 100}, {90, 120});
    QTest::keyClick(&other, Qt::Key_Plus);
    for (const int site : {0, 3}) EXPECT_EQ(other.sitePosition(site), map.sitePosition(site));
    EXPECT_GT(at(1).x() - at(3).x(), map.height());
}

TEST_F(MapViewTest, KeysWalkFromSiteToSite) {
    const QSignalSpy activations(&map, &MapView::siteActivated);
    for (const auto& [key, site] :
         {std::pair(Qt::Key_Right, 0), {Qt::Key_Right, 1}, {Qt::Key_Left, 0}, {Qt::Key_Up, 2}}) {
        QTest::keyClick(&map, key);
        EXPECT_EQ(map.selectedSite(), site);
    }
    EXPECT_TRUE(map.accessibleDescription().contains("Zürich"));
    QTest::keyClick(&map, Qt::Key_Return);
    EXPECT_EQ(activations.count(), 1);
    QTest::keyClick(&map, Qt::Key_Escape);
    EXPECT_EQ(map.selectedSite(), -1);
}

TEST_F(MapViewTest, SearchIgnoresAccentsAndBringsTheSiteIntoView) {
    drag({20, 400}, {690, 10});
    QTest::keyClick(&map, Qt::Key_Slash);
    auto* box = map.findChild<QLineEdit*>();
    ASSERT_TRUE(box->isVisible());
    QTest::keyClicks(box, "zur");
    ASSERT_NE(QApplication::activePopupWidget(), nullptr);
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
    EXPECT_EQ(map.selectedSite(), 2);
    EXPECT_EQ(selections.count(), 1);
    EXPECT_TRUE(map.rect().contains(at(2)));
    EXPECT_FALSE(box->isVisible());
}

TEST_F(MapViewTest, ToolTipShowsTheNameAsTyped) {
    QHelpEvent help(QEvent::ToolTip, at(0), map.mapToGlobal(at(0)));
    QApplication::sendEvent(&map, &help);
    EXPECT_EQ(QTextDocumentFragment::fromHtml(QToolTip::text()).toPlainText().toStdString(),
              "<b>A&B</b>\nId: S0\nEquipped\nAdds 99 (volume)");
}

TEST_F(MapViewTest, ContextMenuTakesTheOwnersActionsFirst) {
    QObject::connect(&map, &MapView::contextMenuOpening,
                     [](QMenu* menu, int site) { menu->addAction(QString::number(site)); });
    QContextMenuEvent request(QContextMenuEvent::Mouse, at(3), map.mapToGlobal(at(3)));
    QApplication::sendEvent(&map, &request);
    const auto* menu = map.findChild<QMenu*>();
    ASSERT_NE(menu, nullptr);
    EXPECT_EQ(menu->actions().front()->text(), "3");
    EXPECT_EQ(map.selectedSite(), 3);
}

TEST_F(MapViewTest, ABoxALassoAndCtrlClickSelectInTheDocument) {
    using testing::ElementsAre;
    // The document is ahead of the map, and numbers the sites otherwise.
    Study newer = study;
    std::ranges::reverse(newer.sites);
    Document document;
    document.reset(newer);
    shareSelection(map, document);
    const QPoint margin(15, 15);

    dragAlong({at(2) - margin, at(0) + margin}, Qt::ShiftModifier);
    EXPECT_THAT(map.selectedSites(), ElementsAre(0, 2));
    EXPECT_THAT(document.selectedSites(), ElementsAre(1, 3));
    QTest::mouseClick(&map, Qt::LeftButton, Qt::ControlModifier, at(2));
    QTest::mouseClick(&map, Qt::LeftButton, Qt::ControlModifier, at(3));
    EXPECT_THAT(map.selectedSites(), ElementsAre(0, 3));

    // Round the first two sites, in a triangle whose box also holds the third.
    clickButton("Select sites with a lasso");
    const QPoint before = at(0);
    dragAlong({at(0) + QPoint(-60, 20), at(1) + QPoint(20, 20), QPoint(at(1).x() + 20, at(2).y() - 10)});
    EXPECT_THAT(map.selectedSites(), ElementsAre(0, 1));
    EXPECT_EQ(at(0), before);
    drag({20, 100}, {50, 100});
    EXPECT_NE(at(0), before) << "The lasso serves once.";

    QContextMenuEvent request(QContextMenuEvent::Mouse, at(1), map.mapToGlobal(at(1)));
    QApplication::sendEvent(&map, &request);
    EXPECT_THAT(document.selectedSites(), ElementsAre(2, 3));
    document.selectSite(0);
    EXPECT_EQ(map.selectedSite(), 3);
}

TEST_F(MapViewTest, TheMenuColoursByAColumnAndTheLegendSelectsAClass) {
    study.attributeColumns = {"R&D"};
    for (const int site : {1, 3}) study.sites[site].attributes["R&D"] = "Yes";
    map.setScene(sceneOf(study, map.scene()));
    map.setSelectsMany(true);
    clickButton("Colours, links and layers");
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    menu->actions().front()->menu()->actions().back()->trigger();
    menu->close();
    map.grab();
    ASSERT_EQ(map.drawing().classKeys.size(), 1);
    QTest::mouseClick(&map, Qt::LeftButton, {}, map.drawing().classKeys.front().second.center().toPoint());
    EXPECT_THAT(map.selectedSites(), testing::ElementsAre(1, 3));
}

TEST_F(MapViewTest, KeysFrameTheNetworkAndThinTheLinks) {
    QTest::keyClick(&map, Qt::Key_N);
    EXPECT_TRUE(map.rect().contains(at(0)) && map.rect().contains(at(1)));
    EXPECT_GT(at(1).x() - at(0).x(), 0.7 * map.width());
    for (int presses = 0; presses < 5; ++presses) QTest::keyClick(&map, Qt::Key_BracketLeft);
    map.grab();
    EXPECT_EQ(map.drawing().linkCount, 0);
    QTest::keyClick(&map, Qt::Key_BracketRight);
    map.grab();
    EXPECT_EQ(map.drawing().linkCount, 1);
}

TEST_F(MapViewTest, OnlyTheSelectedSiteIsDraggedToANewPosition) {
    std::vector<std::pair<int, Position>> moves;
    QObject::connect(&map, &MapView::siteMoved, [&](int site, Position to) { moves.emplace_back(site, to); });
    map.setSitesMovable(true);
    drag(at(1), at(1) + QPoint(20, 0));
    map.setSelectedSite(1);
    map.grab();
    drag(at(1), at(2));
    ASSERT_EQ(moves.size(), 1);
    EXPECT_EQ(moves[0].first, 1);
    EXPECT_NEAR(moves[0].second.x, 50, 0.5);
    EXPECT_NEAR(moves[0].second.y, 100, 0.5);
}

TEST_F(MapViewTest, CanStayOnItsGroundWhenASiteMovesAndTellsWhereItIsClicked) {
    study = studyAt({{"Bern", {7.4, 46.9}}, {"Chur", {9.5, 46.8}}, {"Stray", {8, 47.5}}});
    map.setScene(sceneOf(study));
    const QPoint chur = at(1);
    study.sites[2].position = {8.5, 49};
    map.setScene(sceneOf(study, map.scene()), MapView::Framing::Keep);
    EXPECT_LT((at(1) - chur).manhattanLength(), 5);

    std::optional<Position> clicked;
    QObject::connect(&map, &MapView::groundClicked, [&](Position position) { clicked = position; });
    QTest::mouseClick(&map, Qt::LeftButton, {}, (at(0) + at(1)) / 2);
    ASSERT_TRUE(clicked);
    EXPECT_NEAR(clicked->x, 8.45, 0.02);
    EXPECT_NEAR(clicked->y, 46.85, 0.02);
}

TEST(MapView, TakesTheWholeWindowAndGivesItBack) {
    QSplitter window;
    auto* tabs = new QTabWidget(&window);
    auto* side = new QLabel("Side", &window);
    auto* closed = new QLabel("Closed", &window);
    closed->hide();
    auto* map = new MapView;
    map->setScene(sceneOf(studyAt({{"Only", {7, 7}}}, Coordinates::Planar)));
    tabs->addTab(map, "Map");
    tabs->addTab(new QLabel, "Other");
    window.resize(800, 500);
    window.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    const QSize before = map->size();

    QTest::keyClick(map, Qt::Key_F11);
    EXPECT_TRUE(QTest::qWaitFor([&] { return map->width() > 790 && map->height() > 490; }, 20'000));
    QTest::keyClick(map, Qt::Key_Escape);
    EXPECT_TRUE(QTest::qWaitFor([&] { return map->size() == before; }, 20'000));

    QTest::keyClick(map, Qt::Key_F11);
    tabs->setCurrentIndex(1);
    EXPECT_TRUE(QTest::qWaitFor([&] { return side->isVisible() && tabs->tabBar()->isVisible(); }, 20'000));
    EXPECT_TRUE(closed->isHidden());
}

TEST_F(MapViewTest, AnEnteringSiteStandsOutForAMoment) {
    MapView calm;
    calm.setScene(map.scene());
    calm.setNetwork({0, 1, 2});
    calm.resize(map.size());
    const QRect around(at(2) - QPoint(20, 20), QSize(40, 40));
    const QImage settled = calm.grab(around).toImage();

    // A loaded machine may miss a flash, so there are several.
    EXPECT_TRUE(QTest::qWaitFor(
        [&] {
            map.setNetwork({0, 1});
            map.setNetwork({0, 1, 2});
            return map.grab(around).toImage() != settled;
        },
        20'000));
    EXPECT_TRUE(QTest::qWaitFor([&] { return map.grab(around).toImage() == settled; }, 20'000));
}

}  // namespace
}  // namespace waypost::ui
