#include "ui/window/exporter.h"

#include "io/exports/exports.h"
#include "ui/compare/compare_view.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/planner/planner.h"
#include "ui/report/report_dialog.h"
#include "ui/robustness/robustness_view.h"
#include "ui/window/prompts.h"
#include "ui/window/study_name.h"
#include "ui/window/workspace.h"

#include <QDir>

namespace waypost::ui {
namespace {

constexpr double secondsForMissingPart = 5;

ReportRequest stateOnScreen(const Planner& planner, const Workspace& workspace) {
    ReportRequest state{planner.results()};
    state.results.study =
        planner.document().snapshot();  // The same tables, with the newest title and question.
    if (workspace.planView().isCurrent()) state.scene = workspace.planView().map().scene();
    if (state.results.bestOrder) state.order = *state.results.bestOrder;
    if (const auto comparison = workspace.compareView().state(); comparison && comparison->order) {
        state.order = *comparison->order;
        state.orderMethod = comparison->orderChoice.method;
        if (comparison->orderChoice.isOwn()) state.orderName = choiceName(comparison->orderChoice);
    }
    if (const auto tested = workspace.robustnessView().result()) state.robustness = tested->robustness;
    return state;
}

io::Results forExport(const ReportRequest& state) {
    const Results& shown = state.results;
    io::Results results{*shown.study, *shown.problem, shown.answer};
    results.study.scenario().question = shown.question;
    results.regimes =
        needsCosts(shown.question.kind) && shown.marginRegimes ? *shown.marginRegimes : *shown.regimes;
    if (shown.frontier) results.frontier = *shown.frontier;
    results.order = state.order;
    results.orderMethod = state.orderName.isEmpty() ? std::optional(state.orderMethod) : std::nullopt;
    results.robustness = state.robustness;
    return results;
}

void solveIfMissing(io::Results& results, io::ResultTable table, const Control& control) {
    if (io::hasTable(results, table)) return;
    const Control limited = control.limitedTo(secondsForMissingPart);
    if (table == io::ResultTable::Frontier) results.frontier = findFrontier(results.problem, limited);
    if (table == io::ResultTable::BuildOrder) {
        results.order = findBuildOrder(results.problem, OrderMethod::Best, limited);
    }
    if (table == io::ResultTable::Robustness && results.answer) {
        results.robustness = assessRobustness(results.problem, *results.study.scenario().question,
                                              results.answer->network, {}, control);
    }
    if (control.stop.stop_requested()) throw Stopped();
}

}  // namespace

Exporter::Exporter(Planner& planner, Workspace& workspace, QWidget* window)
    : QObject(window), planner_(planner), workspace_(workspace), window_(window) {}

void Exporter::whenSolved(const std::function<void()>& then) {
    const bool awaitsAnswer = !planner_.results().answer && planner_.error().isEmpty();
    if (planner_.isSearching() && (planner_.isStale() || awaitsAnswer)) {
        connect(
            &planner_, &Planner::stateChanged, this, [this, then] { whenSolved(then); },
            static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    } else if (planner_.isStale() || !planner_.results().answer) {
        showFailure(window_, tr("There is no network to export."), planner_.error());
    } else {
        then();
    }
}

void Exporter::exportReport() {
    whenSolved([this] {
        auto* dialog = new ReportDialog(planner_.runner(), stateOnScreen(planner_, workspace_), window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &ReportDialog::saved, this, [this](const QString& path) {
            emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
        });
        dialog->open();
    });
}

void Exporter::exportWorkbook() {
    exportResults({tr("Export Workbook"), tr("Excel workbooks (*.xlsx)"), ".xlsx"},
                  [](const QString& path, io::Results& results, const Control& control) {
                      solveIfMissing(results, io::ResultTable::Frontier, control);
                      solveIfMissing(results, io::ResultTable::BuildOrder, control);
                      io::exportWorkbook(path, results, control.stop);
                  });
}

void Exporter::exportCsv(io::ResultTable table, const QString& name) {
    exportResults({tr("Export CSV"), tr("CSV files (*.csv)"), u' ' + name + ".csv"},
                  [table](const QString& path, io::Results& results, const Control& control) {
                      solveIfMissing(results, table, control);
                      io::exportCsv(path, io::makeTable(results, table));
                  });
}

void Exporter::exportGeoJson() {
    exportResults({tr("Export GeoJSON"), tr("GeoJSON files (*.geojson)"), ".geojson"},
                  [](const QString& path, io::Results& results, const Control& control) {
                      io::exportGeoJson(path, results, control.stop);
                  });
}

void Exporter::exportSiteTable() {
    chooseFile({tr("Export Site Table"), tr("CSV files (*.csv)"), tr(" sites") + ".csv"},
               [this](const QString& path) {
                   write(path, [path, study = planner_.document().snapshot()](const Control&) {
                       io::exportSiteTable(path, *study);
                   });
               });
}

void Exporter::exportFlowTable() {
    chooseFile({tr("Export Flow Table"), tr("CSV files (*.csv)"), tr(" flows") + ".csv"},
               [this](const QString& path) {
                   write(path, [path, study = planner_.document().snapshot()](const Control& control) {
                       io::exportFlowTable(path, *study, control.stop);
                   });
               });
}

void Exporter::exportResults(const FileKind& kind, const ResultWriter& writer) {
    const auto writeTo = [this, writer](const QString& path) {
        whenSolved([this, writer, path] {
            write(path, [writer, path, state = stateOnScreen(planner_, workspace_)](const Control& control) {
                io::Results results = forExport(state);
                writer(path, results, control);
            });
        });
    };
    whenSolved([this, kind, writeTo] { chooseFile(kind, writeTo); });
}

void Exporter::chooseFile(const FileKind& kind, const std::function<void(const QString&)>& chosen) {
    chooseFileToWrite(window_, kind.title, kind.filter,
                      asFileName(studyName(planner_.document())) + kind.ending, chosen);
}

void Exporter::write(const QString& path, const Work& work) {
    jobs_.remove_if([](const Job& job) { return !job.isRunning(); });
    const QString name = QFileInfo(path).fileName();
    const auto finish = [this](const QString& message) {
        emit reported(message);
        if (const auto sequel = std::exchange(afterWriting_, {})) whenIdle(sequel);
    };
    jobs_.emplace_back(planner_.runner())
        .start<bool>({
            .title = tr("Exporting %1").arg(name),
            .work =
                [work](const auto& job) {
                    work(job.control);
                    return true;
                },
            .done = [finish, path](bool) { finish(tr("Exported %1").arg(QDir::toNativeSeparators(path))); },
            .failed =
                [this, name](const QString& message) {
                    afterWriting_ = {};
                    showFailure(window_, tr("“%1” was not exported.").arg(name), message);
                },
            .stopped = [finish, name] { finish(tr("Stopped, so %1 was not exported.").arg(name)); },
        });
}

void Exporter::whenIdle(const std::function<void()>& then) {
    if (std::ranges::none_of(jobs_, &Job::isRunning)) return then();
    afterWriting_ = then;
}

}  // namespace waypost::ui
