// How quickly the real window answers the planner. Times are in milliseconds, from the event to the end of
// the repaint; the cpu_ figures count the interface thread alone, so other programs hardly disturb them.
//
// WAYPOST_BENCH_FLOWS, and WAYPOST_BENCH_SITES if there is one, add a table of your own as "given".

#include "io/exports/exports.h"
#include "io/tables/import.h"
#include "tests/benchmarks/peak_memory.h"
#include "tests/benchmarks/ui/heavy_layers.h"
#include "tests/support/generators.h"
#include "ui/common/samples.h"
#include "ui/compare/compare_view.h"
#include "ui/document/edits.h"
#include "ui/jobs/job_runner.h"
#include "ui/map/layers/layer.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/question_slider.h"
#include "ui/planner/planner.h"
#include "ui/rollout/rollout_view.h"
#include "ui/window/exporter.h"
#include "ui/window/main_window.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"
#include "ui/window/workspace.h"

#include <QTest>
#include <QtWidgets>

#include <benchmark/benchmark.h>

#include <ctime>

namespace waypost::ui {
namespace {

double threadMilliseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

class Timings {
public:
    void start() {
        clock_.start();
        cpuStart_ = threadMilliseconds();
    }

    void stop() {
        if (!clock_.isValid()) return;
        wall_.push_back(static_cast<double>(clock_.nsecsElapsed()) / 1e6);
        cpu_.push_back(threadMilliseconds() - cpuStart_);
        clock_.invalidate();
    }

    void report(benchmark::State& state, const std::string& name, double quantile) {
        for (auto [prefix, times] : {std::pair{"", &wall_}, std::pair{"cpu_", &cpu_}}) {
            std::ranges::sort(*times);
            state.counters[prefix + name] =
                times->at(std::lround(quantile * static_cast<double>(times->size() - 1)));
        }
    }

private:
    QElapsedTimer clock_;
    double cpuStart_ = 0;
    std::vector<double> wall_;
    std::vector<double> cpu_;
};

/// Runs the event loop as the application does, without the sleeps of QTest::qWait.
void runUntil(const std::function<bool()>& condition) {
    QEventLoop loop;
    QTimer poll;
    poll.setTimerType(Qt::PreciseTimer);
    QObject::connect(&poll, &QTimer::timeout, [&] {
        if (condition()) loop.quit();
    });
    poll.start(1);
    loop.exec();
}

void paintWhatIsDue() {
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents();  // A layout's change asks for another paint.
}

struct Bench {
    Bench() {
        window.showNormal();
        window.resize(1440, 900);
    }

    explicit Bench(const Study& study) : Bench() {
        window.parts().opener->open([study](const auto&) { return study; });
        awaitMap();
        runUntil([&] {
            return study.layers.empty() ||
                   map().drawing().legend.contains(QString::fromStdString(study.layers.back().name));
        });
        runUntil([this] { return planner.results().frontier != nullptr; });
        if (!isConstrained(*planner.results().problem)) awaitMargins();
    }

    /// Under rules or reach they come only after the penalty's regimes have had their ten seconds.
    void awaitMargins() {
        runUntil(
            [this] { return planner.results().marginRegimes || !planner.results().problem->hasCosts(); });
    }

    MapView& map() const { return window.parts().workspace->planView().map(); }

    void awaitMap() {
        runUntil([this] {
            return !planner.results().isEmpty() && !planner.isStale() &&
                   window.parts().workspace->planView().isCurrent();
        });
    }

    JobRunner runner;
    Document document;
    Planner planner{document, runner};
    MainWindow window{planner};
};

using StudyMaker = std::function<Study()>;

/// Times `step` and its repaint, while the frontier is still being proven if it takes that long.
void timeFrames(benchmark::State& state, const std::function<void(int frame)>& step) {
    Timings frames;
    int frame = 0;
    for ([[maybe_unused]] auto iteration : state) {
        frames.start();
        step(frame++);
        paintWhatIsDue();
        frames.stop();
    }
    frames.report(state, "median", 0.5);
    frames.report(state, "p95", 0.95);
    state.counters["peak_MB"] = test::peakMegabytes();
}

void dragSlider(benchmark::State& state, const StudyMaker& makeStudy, Question::Kind kind,
                Workspace::View view) {
    Bench bench(makeStudy());
    if (needsCosts(kind)) bench.awaitMargins();
    if (needsCosts(kind) && !bench.planner.results().marginRegimes) {
        return state.SkipWithError("The sites have no costs.");
    }
    bench.planner.askBy(kind);
    bench.document.selectSite(0);
    bench.window.parts().workspace->showView(view);
    if (view == Workspace::View::Compare) {
        runUntil([&] { return bench.window.parts().workspace->compareView().state().has_value(); });
    }

    auto* slider = bench.window.findChild<QuestionSlider*>();
    const auto pointAt = [&](int frame) {
        return QPoint(static_cast<int>(slider->width() * frame / state.max_iterations),
                      slider->pointOf(0).y());
    };
    QTest::mousePress(slider, Qt::LeftButton, {}, pointAt(0));
    paintWhatIsDue();
    timeFrames(state, [&](int frame) { QTest::mouseMove(slider, pointAt(frame + 1)); });
    QTest::mouseRelease(slider, Qt::LeftButton);
}

void panMap(benchmark::State& state, const StudyMaker& makeStudy) {
    const Bench bench(makeStudy());
    const QPoint centre = bench.map().rect().center();
    QTest::mousePress(&bench.map(), Qt::LeftButton, {}, centre);
    timeFrames(state, [&](int frame) {
        QTest::mouseMove(
            &bench.map(),
            centre + QPointF(200 * std::sin(frame / 10.0), 100 * std::cos(frame / 10.0)).toPoint());
    });
    QTest::mouseRelease(&bench.map(), Qt::LeftButton);
}

void zoomMap(benchmark::State& state, const StudyMaker& makeStudy) {
    const Bench bench(makeStudy());
    const QPointF centre = bench.map().rect().center();
    timeFrames(state, [&](int frame) {
        QWheelEvent turn(centre, centre, {}, {0, frame % 20 < 10 ? 120 : -120}, {}, {}, Qt::NoScrollPhase,
                         false);
        QApplication::sendEvent(&bench.map(), &turn);
    });
}

/// Until the charts, the list and the figures show the new regimes, and then until the map does too.
void timeEdits(benchmark::State& state, const StudyMaker& makeStudy,
               const std::function<void(Document&, int turn)>& edit) {
    Bench bench(makeStudy());
    Timings regimes;
    Timings map;
    int turn = 0;
    for ([[maybe_unused]] auto iteration : state) {
        regimes.start();
        map.start();
        edit(bench.document, ++turn);
        runUntil([&] { return !bench.planner.isStale(); });
        paintWhatIsDue();
        regimes.stop();
        bench.awaitMap();
        paintWhatIsDue();
        map.stop();
    }
    regimes.report(state, "regimes_median", 0.5);
    regimes.report(state, "regimes_p95", 0.95);
    map.report(state, "map_median", 0.5);
}

/// From an edit of a five-year roll-out's terms, and then of a flow, until the new roll-out is on screen.
void editRollout(benchmark::State& state, const StudyMaker& makeStudy, Phasing phasing) {
    Bench bench(makeStudy());
    const ScheduleEdits edits(bench.planner);
    if (!edits.canSplit(phasing)) return state.SkipWithError("The plan cannot be split in this way.");
    edits.splitPlan(phasing);
    edits.edit({}, [](Schedule& schedule) { schedule.endsInPlan = false; });
    bench.window.parts().workspace->showView(Workspace::View::Rollout);
    const auto* view = bench.window.findChild<RolloutView*>();
    runUntil([&] { return view->isCurrent(); });

    Timings terms;
    Timings flow;
    const auto timeUntilShown = [&](Timings& timings, const std::function<void()>& edit) {
        timings.start();
        edit();
        runUntil([&] { return view->isCurrent(); });
        paintWhatIsDue();
        timings.stop();
    };
    double volume = 1000;
    for ([[maybe_unused]] auto iteration : state) {
        timeUntilShown(terms,
                       [&] { edits.edit({}, [](Schedule& schedule) { schedule.terms.discount += 0.005; }); });
        timeUntilShown(flow, [&] { setFlows(bench.document, {{0, 1, ++volume}}, "Edit"); });
    }
    terms.report(state, "terms_median", 0.5);
    terms.report(state, "terms_p95", 0.95);
    flow.report(state, "flow_median", 0.5);
    flow.report(state, "flow_p95", 0.95);
}

/// The longest time between two turns of the event loop while `start`'s work goes on.
void timeStall(benchmark::State& state, const std::string& name, const std::function<void()>& start,
               const std::function<bool()>& finished) {
    Timings turns;
    turns.start();
    start();
    runUntil([&] {
        turns.stop();
        const bool done = finished();
        turns.start();
        return done;
    });
    turns.report(state, name, 1);
}

/// The longest stalls from removing a site, and from undoing that, until the new results are on screen.
void removeSite(benchmark::State& state, const StudyMaker& makeStudy) {
    Bench bench(makeStudy());
    const auto isShown = [&] {
        return !bench.planner.isStale() && bench.window.parts().workspace->planView().isCurrent();
    };
    for ([[maybe_unused]] auto iteration : state) {
        timeStall(
            state, "remove", [&] { removeSites(bench.document, {1}); }, isShown);
        timeStall(
            state, "undo", [&] { bench.document.undoStack()->undo(); }, isShown);
    }
}

void longestStall(benchmark::State& state, const StudyMaker& makeStudy) {
    const QTemporaryDir folder;
    const io::ImportRequest tables{io::TableRequest{folder.filePath("sites.csv")},
                                   io::TableRequest{folder.filePath("flows.csv")}};
    const Study study = makeStudy();
    io::exportSiteTable(tables.sites->path, study);
    io::exportFlowTable(tables.flows->path, study);

    for ([[maybe_unused]] auto iteration : state) {
        Bench bench;
        const WindowParts& parts = bench.window.parts();
        paintWhatIsDue();
        timeStall(
            state, "read",
            [&] {
                parts.opener->open([tables](const auto& job) {
                    return io::importTables(tables, job.stop(), job.shareProgress());
                });
            },
            [&] { return bench.planner.results().frontier && parts.workspace->planView().isCurrent(); });

        const QDeadlineTimer enough(3000);
        timeStall(
            state, "solve",
            [&] {
                setFlows(bench.document, {{0, 1, 1000}}, "Edit");
            },
            [&] { return !bench.planner.isStale() && (bench.runner.isIdle() || enough.hasExpired()); });
        timeStall(
            state, "save", [&] { parts.saver->saveTo(folder.filePath("study.waypost")); },
            [&] { return !bench.document.isModified(); });

        parts.exporter->exportWorkbook();
        auto* dialog = bench.window.findChild<QFileDialog*>();
        const QString workbook = folder.filePath("study.xlsx");
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(workbook);
        timeStall(
            state, "export", [&] { static_cast<QDialog*>(dialog)->accept(); },
            [&] { return QFile::exists(workbook); });
    }
}

void registerTable(const std::string& name, const StudyMaker& make) {
    const auto add = [&](const std::string& what, int iterations, auto run, auto... arguments) {
        benchmark::RegisterBenchmark((name + "/" + what).c_str(), run, make, arguments...)
            ->Iterations(iterations)
            ->Unit(benchmark::kMillisecond);
    };
    add("slider/penalty", 200, dragSlider, Question::Kind::Penalty, Workspace::View::Plan);
    add("slider/sites", 200, dragSlider, Question::Kind::Size, Workspace::View::Plan);
    add("slider/budget", 200, dragSlider, Question::Kind::Budget, Workspace::View::Plan);
    add("slider/compare", 200, dragSlider, Question::Kind::Size, Workspace::View::Compare);
    add("pan", 100, panMap);
    add("zoom", 100, zoomMap);
    add("edit/cell", 20, timeEdits, [](Document& document, int turn) {
        setFlows(document, {{turn, turn + 1, 1000.0 * turn * turn}}, "Edit");
    });
    add("edit/status", 20, timeEdits, [](Document& document, int turn) {
        setStatus(document, {turn}, turn % 2 == 0 ? Status::Required : Status::Excluded);
    });
    add("rollout/sizes", 20, editRollout, Phasing::Sizes);
    add("rollout/budgets", 20, editRollout, Phasing::Budgets);
    add("remove", 1, removeSite);
    add("stall", 1, longestStall);
}

Study usSample() {
    const Sample sample = samples().front();
    return io::importTables({io::TableRequest{sample.sitesPath()}, io::TableRequest{sample.flowsPath()}});
}

Study siteTable(Estimate estimate) {
    Study study = test::siteTableStudy(50'000);
    study.scenario().assumptions.estimate = estimate;
    return study;
}

Study givenStudy() {
    io::ImportRequest request;
    request.flows = io::TableRequest{qEnvironmentVariable("WAYPOST_BENCH_FLOWS")};
    if (qEnvironmentVariableIsSet("WAYPOST_BENCH_SITES")) {
        request.sites = io::TableRequest{qEnvironmentVariable("WAYPOST_BENCH_SITES")};
    }
    return io::importTables(request);
}

}  // namespace
}  // namespace waypost::ui

int main(int argc, char** argv) {
    using namespace waypost;
    benchmark::Initialize(&argc, argv);
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) {
        qputenv(folder, home.path().toLocal8Bit());
    }
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);

    ui::registerTable("us-mail", ui::usSample);
    ui::registerTable("us-quota", [] {
        Study study = ui::usSample();
        study.scenario().assumptions.rules = {{Quota{"State", {}, 1, {}}}};
        return study;
    });
    ui::registerTable("us-reach", [] {
        Study study = ui::usSample();
        study.scenario().assumptions.reach = 200;
        return study;
    });
    ui::registerTable("dense900", [] { return test::denseNationalStudy(900); });
    ui::registerTable("layers900", [] {
        Study study = test::denseNationalStudy(900);
        study.layers = test::heavyLayers();
        return study;
    });
    ui::registerTable("sparse3000", [] { return test::sparsePostcodeStudy(3000, 20); });
    ui::registerTable("sparse40000", [] { return test::sparsePostcodeStudy(40'000, 50); });
    ui::registerTable("dense3000", [] { return test::denseNationalStudy(3000); });
    ui::registerTable("proportional50000", [] { return ui::siteTable(Estimate::Proportional); });
    ui::registerTable("gravity50000", [] { return ui::siteTable(Estimate::Gravity); });
    if (qEnvironmentVariableIsSet("WAYPOST_BENCH_FLOWS")) ui::registerTable("given", ui::givenStudy);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
