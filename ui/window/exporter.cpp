#include "ui/window/exporter.h"

#include "io/exports/exports.h"
#include "planning/result_files.h"
#include "planning/rollout/rollout_parts.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/planner/planner.h"
#include "ui/report/report_dialog.h"
#include "ui/robustness/robustness_view.h"
#include "ui/rules/alternatives_panel.h"
#include "ui/window/prompts.h"
#include "ui/window/study_name.h"
#include "ui/window/workspace.h"

#include <QDir>

namespace waypost::ui {
namespace {

Results resultsOnScreen(const Planner& planner, const Workspace& workspace) {
    Results results = planner.results();
    results.study = planner.document().snapshot();  // The same tables, with the newest question.
    workspace.robustnessView().addTestTo(results);
    dropUnfinishedRivals(results);
    listAlternativesOn(results, workspace.alternativesPanel().terms());
    return results;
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
        ReportRequest request{resultsOnScreen(planner_, workspace_)};
        if (workspace_.planView().isCurrent()) request.scene = workspace_.planView().map().scene();
        request.mapStyle = workspace_.planView().map().mapStyle();
        auto* dialog = new ReportDialog(planner_.runner(), std::move(request), window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &ReportDialog::saved, this, [this](const QString& path) {
            emit reported(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
        });
        dialog->open();
    });
}

void Exporter::exportWorkbook() {
    exportResults({tr("Export Workbook"), tr("Excel workbooks (*.xlsx)"), ".xlsx"}, workbookParts,
                  waypost::exportWorkbook);
}

void Exporter::exportCsv(const TableDefinition& table) {
    exportResults({tr("Export CSV"), tr("CSV files (*.csv)"), " - " + asFileName(table.title) + ".csv"},
                  table.needs, [table](const QString& path, const Results& results, const std::stop_token&) {
                      exportTable(path, results, table);
                  });
}

void Exporter::exportGeoJson() {
    exportResults({tr("Export GeoJSON"), tr("GeoJSON files (*.geojson)"), ".geojson"}, geoJsonParts,
                  waypost::exportGeoJson);
}

void Exporter::exportGeoPackage() {
    exportResults({tr("Export GeoPackage"), tr("GeoPackages (*.gpkg)"), ".gpkg"}, geoJsonParts,
                  waypost::exportGeoPackage);
}

void Exporter::exportSiteTable() {
    chooseFile({tr("Export Site Table"), tr("CSV files (*.csv)"), " - " + tr("Sites") + ".csv"},
               [this](const QString& path) {
                   write(path, [path, study = planner_.document().snapshot()](const Control&) {
                       io::exportSiteTable(path, *study);
                   });
               });
}

void Exporter::exportFlowTable() {
    chooseFile({tr("Export Flow Table"), tr("CSV files (*.csv)"), " - " + tr("Flows") + ".csv"},
               [this](const QString& path) {
                   write(path, [path, study = planner_.document().snapshot()](const Control& control) {
                       io::exportFlowTable(path, *study, control.stop);
                   });
               });
}

void Exporter::exportResults(const FileKind& kind, const Needs& needs, const ResultWriter& writer) {
    const auto writeTo = [this, needs, writer](const QString& path) {
        whenSolved([this, needs, writer, path] {
            write(path, [needs, writer, path,
                         shown = resultsOnScreen(planner_, workspace_)](const Control& control) {
                Results results = shown;
                complete(results, needs(results), control.limitedTo(secondsForExport));
                if (control.stop.stop_requested()) throw Stopped();
                writer(path, results, control.stop);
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
