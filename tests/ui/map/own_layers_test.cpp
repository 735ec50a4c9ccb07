#include "tests/geo/gis_tools.h"
#include "tests/ui/map/scenes.h"
#include "ui/document/document.h"
#include "ui/jobs/job_runner.h"
#include "ui/map/map_painter.h"
#include "ui/map/map_view.h"
#include "ui/map/own/layer_feed.h"
#include "ui/map/own/layers_dialog.h"
#include "ui/map/own/open_layers.h"
#include "ui/map/own/tile_server.h"
#include "ui/map/own/tile_store.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QtTest>
#include <QtWidgets>

#include <gmock/gmock.h>

#include <future>

namespace waypost::ui {
namespace {

using testing::HasSubstr;

constexpr int layerPatience = 60'000;

/// Serves tiles on loopback: red west of 8.4375° E, which is an edge of tiles from zoom 7, and blue east of
/// it.
class LoopbackTiles : public QTcpServer {
public:
    LoopbackTiles() {
        QNetworkProxy::setApplicationProxy(QNetworkProxy::NoProxy);
        EXPECT_TRUE(listen(QHostAddress::LocalHost));
        connect(this, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket* socket = nextPendingConnection()) {
                ++connections;
                connect(socket, &QTcpSocket::readyRead, socket, [this, socket] { answer(*socket); });
            }
        });
    }

    /// Each has its own, since leave and cached tiles outlive a test.
    [[nodiscard]] QString address() const {
        return QString("http://127.0.0.1:%1/%2/{z}/{x}/{y}.png").arg(serverPort()).arg(folder_);
    }

    [[nodiscard]] MapLayer layer() const {
        return {MapLayer::Kind::TileServer, "Streets", address().toStdString(), {}, "© The mappers"};
    }

    bool silent = false;
    QByteArray status = "200 OK";
    std::optional<QByteArray> body;
    int connections = 0;
    QStringList requests;
    QList<TileId> asked;

private:
    void answer(QTcpSocket& socket) {
        if (!socket.peek(socket.bytesAvailable()).endsWith("\r\n\r\n")) return;
        requests << socket.readAll();
        const QStringList numbers =
            QRegularExpression(R"(/(\d+)/(\d+)/(\d+)\.png)").match(requests.back()).capturedTexts();
        const TileId id{numbers.value(1).toInt(), numbers.value(2).toInt(), numbers.value(3).toInt()};
        asked << id;
        if (silent) return;
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(std::ldexp(id.x, 7 - id.zoom) < 67 ? Qt::red : Qt::blue);
        QBuffer png;
        tile.save(&png, "png");
        const QByteArray bytes = body.value_or(png.data());
        socket.write("HTTP/1.1 " + status +
                     "\r\nCache-Control: max-age=3600\r\nSet-Cookie: who=you\r\nContent-Length: " +
                     QByteArray::number(bytes.size()) + "\r\n\r\n" + bytes);
    }

    QString folder_ = QUuid::createUuid().toString(QUuid::Id128);
};

class OwnLayersTest : public testing::Test {
protected:
    OwnLayersTest() {
        map.setScene(scene);
        map.setNetwork({0, 1});
        map.resize(700, 450);
        feed.serve(map);
        map.show();
    }

    void open(std::vector<MapLayer> layers) {
        study.layers = std::move(layers);
        document.reset(study);
    }

    QString legend() {
        map.grab();
        return map.drawing().legend.join(' ');
    }

    [[nodiscard]] bool legendComesToSay(const QString& text) {
        return QTest::qWaitFor([&] { return legend().contains(text); }, layerPatience);
    }

    /// Beside a site, whose label and links are elsewhere.
    QColor colourBelow(int site) {
        return map.grab().toImage().pixelColor(map.sitePosition(site)->toPoint() + QPoint(0, -26));
    }

    static bool isRed(QColor colour) { return colour.red() > colour.blue() + 100; }
    static bool isBlue(QColor colour) { return colour.blue() > colour.red() + 100; }

    /// On a worker, as the report is.
    void print(const std::vector<MapLayer>& layers) {
        auto printing = std::async(std::launch::async, [&] {
            MapPainter paper(scene);
            paper.setOwnLayers(openLayers(layers, scene));
            viewport = MapPainter::viewportFor(scene.data().frame, page.size(), QFont());
            QPainter painter(&page);
            return paper.paintVectors(painter, viewport, Theme::print(), QFont()).legend.join(' ');
        });
        while (printing.wait_for(std::chrono::seconds(0)) != std::future_status::ready) QTest::qWait(10);
        printedLegend = printing.get().toStdString();
    }

    [[nodiscard]] QColor printedAt(Position position) const {
        return page.pixelColor(
            viewport.toPixel(scene.data().geometry->projection->project(position)).toPoint());
    }

    static QPushButton* buttonOf(const QWidget& dialog, const QString& text) {
        for (QPushButton* button : dialog.findChildren<QPushButton*>()) {
            if (button->text().remove('&') == text) return button;
        }
        throw std::runtime_error("No button says " + text.toStdString());
    }

    LayersDialog& dialog() {
        feed.openDialog();
        return *map.findChild<LayersDialog*>();
    }

    Study study = studyAt({{"West", {7, 46.4}}, {"East", {9.8, 46.4}}, {"North", {8.3, 47.7}}});
    MapScene scene = sceneOf(study);
    test::GisFolder folder;
    JobRunner runner;
    Document document;
    MapView map;
    LayerFeed feed{document, runner, &map};
    QImage page{700, 450, QImage::Format_RGB32};
    Viewport viewport;
    std::string printedLegend;
};

TEST_F(OwnLayersTest, ABackdropPrintsWhereItLiesUnderTheShapes) {
    std::string picture = "P6 256 256 255\n";
    for (int pixel = 0; pixel < 256 * 256; ++pixel)
        picture.append(pixel < 256 * 128 ? "\xFF\0\0" : "\0\0\xFF", 3);
    folder.write("a.ppm", picture);
    folder.run(
        "gdal_translate -a_srs EPSG:4326 -a_ullr 7.5 47.5 9.5 46.5 -mo TIFFTAG_COPYRIGHT=Survey a.ppm "
        "relief.tif");
    const QString road = folder.convert("roads.gpkg", "WKT,n\n\"LINESTRING(7.2 46.7,7.2 47.2)\",1\n");

    print({});
    const QImage bare = page.copy();
    print({layersInFile(folder.filePath("relief.tif")).at(0), layersInFile(road).at(0)});
    for (const double longitude : {7.53, 8.5, 9.47}) {
        EXPECT_TRUE(isRed(printedAt({longitude, 47.48})) && isRed(printedAt({longitude, 47.02})))
            << longitude;
        EXPECT_TRUE(isBlue(printedAt({longitude, 46.98})) && isBlue(printedAt({longitude, 46.52})))
            << longitude;
    }
    EXPECT_FALSE(isRed(printedAt({9.53, 47.3})) || isRed(printedAt({8.8, 47.52})));
    const QRect onRoad(
        viewport.toPixel(scene.data().geometry->projection->project({7.2, 47.1})).toPoint() - QPoint(2, 2),
        QSize(5, 5));
    EXPECT_NE(page.copy(onRoad), bare.copy(onRoad));
    EXPECT_THAT(printedLegend, testing::AllOf(HasSubstr("roads"), HasSubstr("Survey")));
}

/// A red square about one place.
class SquareLayer : public Layer {
public:
    explicit SquareLayer(QPointF place) : place_(place) {}

    [[nodiscard]] bool isStill() const override { return true; }

    void paint(Canvas& canvas) const override {
        ++paintings;
        canvas.painter.fillRect(QRectF(canvas.viewport.toPixel(place_) - QPointF(8, 8), QSizeF(16, 16)),
                                Qt::red);
    }

    void label(Canvas& canvas, LabelPlacer& /*placer*/) const override {
        pixel = canvas.viewport.toPixel(place_).toPoint();
    }

    mutable std::atomic<int> paintings = 0;
    mutable QPoint pixel;  ///< Where it belongs in the last frame.

private:
    QPointF place_;
};

TEST_F(OwnLayersTest, ALayerMovesWithTheMapAsAPictureAndIsDrawnAgainAtRest) {
    const QPointF place = scene.data().geometry->projection->project({8.0, 46.8});
    const auto square = std::make_shared<SquareLayer>(place);
    MapView shown;
    shown.setScene(scene);
    shown.setOwnLayers({square});
    shown.resize(700, 450);
    shown.show();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&shown));
    const auto showsSquare = [&] {
        const QImage frame = shown.grab().toImage();
        return isRed(frame.pixelColor(square->pixel));
    };
    ASSERT_TRUE(showsSquare());

    for (const auto& [key, modifier] :
         {std::pair(Qt::Key_Left, Qt::ShiftModifier), {Qt::Key_Plus, Qt::NoModifier}}) {
        const int before = square->paintings;
        const QPoint former = square->pixel;
        QTest::keyClick(&shown, key, modifier);
        EXPECT_TRUE(showsSquare());
        EXPECT_GT((square->pixel - former).manhattanLength(), 8);
        EXPECT_EQ(square->paintings, before);
        ASSERT_TRUE(QTest::qWaitFor([&] { return square->paintings > before; }, layerPatience));
        EXPECT_TRUE(showsSquare());
    }
}

TEST_F(OwnLayersTest, AMissingOrDamagedFileGivesANoteAndTheOthersAreDrawn) {
    const std::string good =
        folder
            .write("a.geojson", R"({"type":"FeatureCollection","features":[{"type":"Feature",
        "properties":{},"geometry":{"type":"LineString","coordinates":[[7,47],[9,47]]}}]})")
            .toStdString();
    open({{MapLayer::Kind::Shapes, "Gone", folder.filePath("gone.shp").toStdString()},
          {MapLayer::Kind::Backdrop, "Torn", folder.write("torn.tif", "II*").toStdString()},
          {MapLayer::Kind::Shapes, "Hidden", good, {}, {}, false},
          {MapLayer::Kind::Shapes, "Rail", good, {}, "The railway"}});
    ASSERT_TRUE(legendComesToSay("Rail The railway"));
    EXPECT_THAT(legend().toStdString(),
                testing::AllOf(HasSubstr("Gone: The file gone.shp is missing."), HasSubstr("Torn: "),
                               testing::Not(HasSubstr("Hidden"))));
    EXPECT_EQ(map.drawing().marks.size(), 2);

    map.setScene(sceneOf(studyAt({{"Flat", {1, 1}}}, Coordinates::Planar)));
    EXPECT_THAT(legend().toStdString(), HasSubstr("Rail: It lies on the globe"));
}

TEST_F(OwnLayersTest, AStudysServerIsNotContactedUntilThePlannerAllowsIt) {
    LoopbackTiles server;
    open({server.layer()});
    ASSERT_TRUE(legendComesToSay("Waypost does not contact 127.0.0.1"));
    print(study.layers);
    QTest::qWait(100);
    EXPECT_EQ(server.connections, 0);

    QTest::mouseClick(buttonOf(dialog(), "Allow This Server"), Qt::LeftButton);
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return isRed(colourBelow(0)) && isBlue(colourBelow(1)); }, layerPatience));
    EXPECT_THAT(legend().toStdString(), HasSubstr("© The mappers"));
    EXPECT_FALSE(document.isModified());
    for (const QString& request : server.requests) {
        EXPECT_THAT(request.toStdString(),
                    testing::AllOf(HasSubstr("User-Agent: Waypost/"), testing::Not(HasSubstr("Cookie"))));
    }
}

TEST_F(OwnLayersTest, OnlyTheTilesInViewAreFetchedAndEachOnlyOnce) {
    LoopbackTiles server;
    allowTileServer(server.address());
    print({server.layer()});
    EXPECT_TRUE(isRed(printedAt({8.42, 46.6})));
    EXPECT_TRUE(isBlue(printedAt({8.46, 46.6})));

    ASSERT_FALSE(server.asked.isEmpty());
    const int zoom = server.asked.front().zoom;
    QSet<TileId> inView;
    for (int y = -16; y < page.height() + 16; y += 4) {
        for (int x = -16; x < page.width() + 16; x += 4) {
            const QPointF world =
                scene.data().geometry->projection->webMercatorAt(viewport.toScene(QPointF(x, y)));
            inView.insert({zoom, qFloor(std::ldexp(world.x(), zoom)), qFloor(std::ldexp(world.y(), zoom))});
        }
    }
    for (const TileId id : server.asked)
        EXPECT_TRUE(inView.remove(id)) << id.zoom << '/' << id.x << '/' << id.y;

    // The first printing's layers are gone, so these tiles come from the disk.
    server.asked.clear();
    page.fill(Qt::white);
    print({server.layer()});
    EXPECT_TRUE(isRed(printedAt({8.42, 46.6})));
    EXPECT_TRUE(server.asked.isEmpty());
}

TEST_F(OwnLayersTest, AServerThatFailsGivesANoteAndIsLeftInPeace) {
    LoopbackTiles elsewhere;
    const QByteArray redirection =
        "302 Found\r\nLocation: http://127.0.0.1:" + QByteArray::number(elsewhere.serverPort()) +
        "/1/1/1.png";
    for (const auto& [status, note] :
         {std::pair<QByteArray, const char*>{"429 Too Many Requests", "refused, with status 429"},
          {"404 Not Found", "Check the address"},
          {"200 OK", "no PNG or JPEG"},
          {redirection, "points to another"}}) {
        LoopbackTiles server;
        server.status = status;
        server.body = "<html>";
        allowTileServer(server.address());
        print({server.layer()});
        EXPECT_THAT(printedLegend, HasSubstr(note));
        EXPECT_LE(server.asked.size(), 8);
    }
    EXPECT_EQ(elsewhere.connections, 0);
}

TEST(TileStore, WaitsForASilentServerOnlyOnceAndCanBeDroppedMeanwhile) {
    LoopbackTiles server;
    server.silent = true;
    TileStore store(makeTileServer(server.address()));
    const std::vector<TileId> ids{{3, 1, 1}, {3, 1, 2}, {3, 1, 3}};
    store.want(ids);
    ASSERT_TRUE(QTest::qWaitFor([&] { return server.asked.size() >= 2; }, layerPatience));
    store.await(ids, QDeadlineTimer(20));
    store.await(ids, QDeadlineTimer(layerPatience));
    EXPECT_THAT(store.error().toStdString(), HasSubstr("too late"));
    EXPECT_EQ(server.asked.size(), 2);
}

TEST_F(OwnLayersTest, TheDialogAddsOrdersAndRemovesLayersAndAllCanBeUndone) {
    open({});
    LayersDialog& layers = dialog();
    const auto names = [&] {
        std::vector<std::string> list;
        for (const MapLayer& layer : document.study().layers) list.push_back(layer.name);
        return list;
    };
    const auto addFile = [&](const QString& path) {
        QTest::mouseClick(buttonOf(layers, "Add a File…"), Qt::LeftButton);
        auto* chooser = layers.findChildren<QFileDialog*>().back();
        chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog*>(chooser)->accept();
        EXPECT_TRUE(QTest::qWaitFor([&] { return runner.isIdle(); }, layerPatience));
    };
    addFile(folder.write("letter.kml", "Dear Sir"));
    EXPECT_THAT(layers.findChild<QLabel*>("layerNotice")->text().toStdString(),
                HasSubstr("letter.kml was not added."));
    addFile(folder.convert("districts.shp", "WKT,n\n\"POLYGON((7 46,9 46,9 47,7 46))\",1\n"));
    EXPECT_TRUE(legendComesToSay("districts"));

    LoopbackTiles server;
    QTest::mouseClick(buttonOf(layers, "Add a Tile Server…"), Qt::LeftButton);
    auto* address = layers.findChild<QLineEdit*>("tileAddress");
    QTest::keyClicks(address, server.address());
    QPushButton* ok = address->window()->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    EXPECT_FALSE(ok->isEnabled()) << "It has no credit yet.";
    QTest::keyClicks(layers.findChild<QLineEdit*>("tileCredit"), "Mappers");
    EXPECT_EQ(server.connections, 0);
    QTest::mouseClick(ok, Qt::LeftButton);
    EXPECT_THAT(names(), testing::ElementsAre("127.0.0.1", "districts"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return isRed(colourBelow(0)); }, layerPatience));

    QTest::mouseClick(buttonOf(layers, "Move Up"), Qt::LeftButton);
    EXPECT_THAT(names(), testing::ElementsAre("districts", "127.0.0.1"));
    QTest::keyClick(layers.findChild<QListWidget*>(), Qt::Key_Space);
    EXPECT_TRUE(QTest::qWaitFor([&] { return !isRed(colourBelow(0)); }, layerPatience));
    QTest::mouseClick(buttonOf(layers, "Remove"), Qt::LeftButton);
    EXPECT_THAT(names(), testing::ElementsAre("districts"));
    EXPECT_EQ(document.undoStack()->count(), 5);
    document.undoStack()->setIndex(0);
    EXPECT_EQ(layers.findChild<QListWidget*>()->count(), 0);
}

TEST(TileAddress, IsAWebAddressWithTheTilesNumbersAfterItsHost) {
    for (const char* good :
         {"https://tiles.example.org/{z}/{x}/{y}.png?key=1", "http://{s}.example.org/{z}/{x}/{-y}{r}.jpg"}) {
        EXPECT_EQ(faultOfTileAddress(good).toStdString(), "");
    }
    for (const char* bad : {"", "file:///tiles/{z}/{x}/{y}.png", "https://example.org/{z}/{x}.png",
                            "https:///{z}/{x}/{y}", "https://a{x}.example.org/{z}/{y}"}) {
        EXPECT_NE(faultOfTileAddress(bad).toStdString(), "") << bad;
    }
}

}  // namespace
}  // namespace waypost::ui
