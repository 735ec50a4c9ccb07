#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/common/samples.h"
#include "ui/figures/figure_export.h"
#include "ui/import/import_dialog.h"
#include "ui/map/map_view.h"
#include "ui/plan/plan_view.h"
#include "ui/window/exporter.h"
#include "ui/window/menus.h"
#include "ui/window/recent_files.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"
#include "ui/window/workspace.h"

#include <QDir>
#include <QMainWindow>
#include <QMenuBar>

// The File menu.
namespace waypost::ui {

void Menus::addFileMenu() {
    using enum Needs;
    StudyOpener* opener = parts_.opener;
    StudySaver* saver = parts_.saver;
    QMenu* file = window_.menuBar()->addMenu(tr("&File"));

    add(file, tr("&New Study"), QKeySequence::New, Nothing, [opener] {
        opener->startEmptyStudy();
    })->setIcon(icon(Icon::New));
    open_ = add(file, tr("&Open…"), QKeySequence::Open, Nothing, [opener] { opener->chooseStudyFile(); });
    addRecentMenu(file);
    QMenu* sampleMenu = addMenu(file, tr("Open Sa&mple"), Nothing);
    for (const Sample& sample : samples()) {
        add(sampleMenu, plainMenuText(sample.title), {}, Nothing,
            [opener, sample] { opener->openSample(sample); });
    }

    file->addSeparator();
    import_ = add(file, tr("&Import Tables…"), tr("Ctrl+I"), Nothing, [opener] { opener->importTables(); });
    add(file, tr("Import from C&lipboard…"), tr("Ctrl+Shift+V"), Nothing,
        [opener] { opener->importClipboard(); });
    add(file, tr("Import Ne&wer Tables…"), tr("Ctrl+Shift+I"), Study,
        [opener] { opener->importNewerTables(); });
    add(file, tr("Save Blank &Templates…"), {}, Nothing, [this] { saveBlankTemplates(&window_); });

    file->addSeparator();
    save_ = add(file, tr("&Save"), QKeySequence::Save, Study, [saver] { saver->save(); });
    add(file, tr("Save &As…"), tr("Ctrl+Shift+S"), Study, [saver] { saver->saveAs(); });
    add(file, tr("Study &Details…"), {}, Study, [this] { showDetails(); });

    file->addSeparator();
    report_ = add(file, tr("Export or &Print PDF Report…"), QKeySequence::Print, Study,
                  [this] { parts_.exporter->exportReport(); });
    addExportMenu(file);

    file->addSeparator();
    add(file, tr("&Close Study"), tr("Ctrl+W"), Study, [opener] { opener->closeStudy(); });
    add(file, tr("&Quit"), tr("Ctrl+Q"), Nothing, [this] {
        window_.close();
    })->setMenuRole(QAction::QuitRole);

    open_->setIcon(icon(Icon::Open));
    save_->setIcon(icon(Icon::Save));
    import_->setIcon(icon(Icon::Import));
    report_->setIcon(icon(Icon::Pdf));
    open_->setIconText(tr("Open"));
    import_->setIconText(tr("Import"));
    report_->setIconText(tr("Export PDF"));
}

void Menus::addRecentMenu(QMenu* file) {
    QMenu* menu = addMenu(file, tr("Open &Recent"), Needs::Nothing);
    const auto fill = [this, menu] {
        menu->clear();
        const QStringList paths = parts_.recentFiles->paths();
        for (int number = 0; const QString& path : paths) {
            const QString text = QStringLiteral("&%1  %2").arg(QString::number(++number),
                                                               plainMenuText(QDir::toNativeSeparators(path)));
            add(menu, text, {}, Needs::Nothing, [this, path] { parts_.opener->openStudyFile(path); });
        }
        menu->addSeparator();
        add(menu, tr("&Clear List"), {}, Needs::Nothing, [this] { parts_.recentFiles->clear(); });
        menu->setEnabled(!paths.isEmpty());
    };
    fill();
    connect(parts_.recentFiles, &RecentFiles::changed, this, fill, Qt::QueuedConnection);
}

void Menus::addExportMenu(QMenu* file) {
    Exporter* exporter = parts_.exporter;
    QMenu* menu = addMenu(file, tr("&Export"), Needs::Study);
    menu->setIcon(icon(Icon::Export));
    add(menu, tr("&Workbook…"), tr("Ctrl+E"), Needs::Study, [exporter] { exporter->exportWorkbook(); });

    QMenu* csv = addMenu(menu, tr("Results as &CSV"), Needs::Study);
    for (const TableDefinition& table : resultTables()) {
        add(csv, tr("%1…").arg(table.title), {}, Needs::Study,
            [exporter, &table] { exporter->exportCsv(table); });
    }
    add(menu, tr("Sites and Links as &GeoJSON…"), {}, Needs::Study,
        [exporter] { exporter->exportGeoJson(); });

    menu->addSeparator();
    add(menu, tr("&Site Table…"), {}, Needs::Study, [exporter] { exporter->exportSiteTable(); });
    add(menu, tr("&Flow Table…"), {}, Needs::Study, [exporter] { exporter->exportFlowTable(); });

    // A hidden view is not kept up to date, so it is brought forward while the planner names the file.
    menu->addSeparator();
    PlanView& plan = parts_.workspace->planView();
    const auto addPicture = [&](const QString& text, Figure* figure) {
        add(menu, text, {}, Needs::Study, [this, figure] {
            parts_.workspace->showView(Workspace::View::Plan);
            askToSaveFigure(*figure, &parts_.workspace->planView());
        });
    };
    addPicture(tr("&Map as Picture…"), &plan.map());
    addPicture(tr("Brea&kpoint Chart as Picture…"), &plan.breakpointChart());
    addPicture(tr("&Benefit Chart as Picture…"), &plan.benefitChart());
}

}  // namespace waypost::ui
