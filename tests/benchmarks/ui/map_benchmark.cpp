// One frame of a map of 1280 by 720 pixels, without the rest of the window. CPU time is of the whole process,
// since the map draws thin lines on a second thread while the first waits.

#include "tests/benchmarks/ui/heavy_layers.h"
#include "tests/support/generators.h"
#include "ui/map/map_view.h"
#include "ui/map/own/open_layers.h"
#include "ui/map/own/tile_store.h"

#include <QtWidgets>

#include <benchmark/benchmark.h>

#include <numeric>

namespace waypost::ui {
namespace {

enum class Shown { Plain, Layers, Colours, Catchments };
enum class Motion { Slider, Pan, Zoom };

Study studyFor(Shown shown) {
    Study study = test::denseNationalStudy(shown == Shown::Catchments ? 3000 : 900);
    if (shown == Shown::Catchments) study.scenario().assumptions.reach = 120;
    if (shown == Shown::Layers) study.layers = test::heavyLayers();
    study.attributeColumns = {"State"};
    for (Site& site : study.sites) {
        site.attributes["State"] =
            std::to_string(qRound((site.position->x + 125) / 5) * 10 + qRound(site.position->y / 4) % 10);
    }
    return study;
}

const MapScene& sceneFor(Shown shown) {
    static std::map<Shown, MapScene> scenes;
    if (!scenes.contains(shown)) {
        const Study study = studyFor(shown);
        const Assumptions& assumptions = study.scenario().assumptions;
        scenes[shown] = makeMapScene(study, assumptions, makeProblem(study, assumptions));
    }
    return scenes[shown];
}

void drawFrames(benchmark::State& state, Shown shown, Motion motion) {
    MapView map;
    map.setScene(sceneFor(shown));
    if (shown == Shown::Colours) map.setMapStyle({.colourColumn = "State"});
    std::vector<SharedLayer> layers;
    if (shown == Shown::Layers) layers = openLayers(test::heavyLayers(), map.scene());
    map.setOwnLayers(layers);
    map.setSelectedSite(0);
    map.resize(1280, 720);
    map.show();

    const auto setSize = [&](int size) {
        std::vector<int> network(size);
        std::iota(network.begin(), network.end(), 0);
        map.setNetwork(std::move(network));
    };
    const auto step = [&](int frame) {
        const bool forth = frame % 20 < 10;
        if (motion == Motion::Slider) setSize(200 + 5 * (forth ? frame % 20 : 20 - frame % 20));
        if (motion == Motion::Zoom) forth ? map.zoomIn() : map.zoomOut();
        if (motion == Motion::Pan) {
            QKeyEvent arrow(QEvent::KeyPress, forth ? Qt::Key_Left : Qt::Key_Right, Qt::ShiftModifier);
            QApplication::sendEvent(&map, &arrow);
        }
        map.repaint();
    };
    setSize(200);
    QCoreApplication::processEvents();
    // A first round leaves time for the tiles, which are made on another thread and are no part of a frame.
    for (int frame = 0; frame < 20; ++frame) {
        step(frame);
        if (layers.empty()) continue;
        const TileStore& tiles = *static_cast<const OwnLayer&>(*layers.front()).tiles();
        for (int before = -1; std::exchange(before, tiles.revision()) != tiles.revision();)
            QThread::msleep(300);
        map.redrawLayers();
    }
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) step(frame++);
}

}  // namespace
}  // namespace waypost::ui

int main(int argc, char** argv) {
    using namespace waypost::ui;
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    for (const auto& [name, shown] : {std::pair("map/plain900/", Shown::Plain),
                                      {"map/layers900/", Shown::Layers},
                                      {"map/colours900/", Shown::Colours},
                                      {"map/catchments3000/", Shown::Catchments}}) {
        for (const auto& [how, motion] :
             {std::pair("slider", Motion::Slider), {"pan", Motion::Pan}, {"zoom", Motion::Zoom}}) {
            benchmark::RegisterBenchmark((std::string(name) + how).c_str(), drawFrames, shown, motion)
                ->Iterations(60)
                ->MeasureProcessCPUTime()
                ->Unit(benchmark::kMillisecond);
        }
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
