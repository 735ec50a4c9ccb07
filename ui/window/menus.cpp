#include "ui/window/menus.h"

#include "io/tables/reading/provenance.h"
#include "ui/charts/benefit_chart.h"
#include "ui/charts/breakpoint_chart.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"
#include "ui/common/samples.h"
#include "ui/common/words.h"
#include "ui/document/edits.h"
#include "ui/editors/towns_dialog.h"
#include "ui/figures/figure_export.h"
#include "ui/import/import_dialog.h"
#include "ui/locate/locate_dialog.h"
#include "ui/map/map_view.h"
#include "ui/map/own/layer_feed.h"
#include "ui/plan/assumptions_panel.h"
#include "ui/plan/plan_view.h"
#include "ui/plan/question_bar.h"
#include "ui/plan/status_actions.h"
#include "ui/plan/units_dialog.h"
#include "ui/planner/planner.h"
#include "ui/robustness/robustness_view.h"
#include "ui/rules/rules_panel.h"
#include "ui/window/appearance.h"
#include "ui/window/exporter.h"
#include "ui/window/recent_files.h"
#include "ui/window/scenario_controls.h"
#include "ui/window/status_bar.h"
#include "ui/window/study_details.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"
#include "ui/window/typing_guard.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QKeyEvent>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace waypost::ui {
namespace {

/// Tables and text boxes each know what copying and pasting mean for them.
void pressInFocusedWidget(const QWidget& window, QKeyCombination key) {
    QKeyEvent press(QEvent::KeyPress, key.key(), key.keyboardModifiers());
    if (QWidget* focused = window.focusWidget()) QApplication::sendEvent(focused, &press);
}

void removeDistances(Document& document) {
    Study without = document.study();
    io::forgetSource(without, io::TableKind::Distances);
    const UndoStep step(document, Menus::tr("Remove distances"));
    replaceTables(document, std::move(without));
    setDistances(document, std::nullopt);
}

}  // namespace

Menus::Menus(const WindowParts& parts, QMainWindow& window)
    : QObject(&window), parts_(parts), window_(window), studyActions_(new QActionGroup(this)) {
    studyActions_->setExclusionPolicy(QActionGroup::ExclusionPolicy::None);
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addPlanMenu();
    addHelpMenu();
    addToolBar();
    studyActions_->setEnabled(false);
    connect(parts.opener, &StudyOpener::studyReplaced, this,
            [this] { studyActions_->setEnabled(parts_.opener->hasStudy()); });
    connect(parts.statusBar, &StatusBar::warningsClicked, this, &Menus::showDetails);
}

QAction* Menus::add(QMenu* menu, const QString& text, const QKeySequence& keys, Needs needs,
                    std::function<void()> act) {
    QAction* action = menu->addAction(text, keys, this, std::move(act));
    if (needs == Needs::Study) studyActions_->addAction(action);
    return action;
}

QMenu* Menus::addMenu(QMenu* parent, const QString& text, Needs needs) {
    QMenu* menu = parent->addMenu(text);
    if (needs == Needs::Study) studyActions_->addAction(menu->menuAction());
    return menu;
}

void Menus::addEditMenu() {
    QMenu* edit = window_.menuBar()->addMenu(tr("&Edit"));
    QUndoStack* history = parts_.planner.document().undoStack();
    undo_ = history->createUndoAction(this, tr("&Undo"));
    undo_->setShortcuts(QKeySequence::Undo);
    undo_->setIcon(icon(Icon::Undo));
    undo_->setIconText(tr("Undo"));
    redo_ = history->createRedoAction(this, tr("&Redo"));
    redo_->setShortcuts({QKeySequence(tr("Ctrl+Y")), QKeySequence(tr("Ctrl+Shift+Z"))});
    redo_->setIcon(icon(Icon::Redo));
    redo_->setIconText(tr("Redo"));
    edit->addActions({undo_, redo_});

    // Opening this menu leaves the typing alone, so these two take it in themselves.
    parts_.typingGuard->exempt(edit);
    const auto guard = [&](QAction* action, void (QUndoStack::*step)()) {
        disconnect(action, &QAction::triggered, history, nullptr);
        connect(action, &QAction::triggered, this, [this, history, step] {
            if (parts_.typingGuard->takeInTyping()) (history->*step)();
        });
    };
    guard(undo_, &QUndoStack::undo);
    guard(redo_, &QUndoStack::redo);

    edit->addSeparator();
    const auto addKey = [&](const QString& text, const QKeySequence& keys) {
        add(edit, text + u'\t' + keys.toString(QKeySequence::NativeText), {}, Needs::Study,
            [this, keys] { pressInFocusedWidget(window_, keys[0]); });
    };
    addKey(tr("Cu&t"), QKeySequence::Cut);
    addKey(tr("&Copy"), QKeySequence::Copy);
    addKey(tr("&Paste"), QKeySequence::Paste);
    addKey(tr("Select &All"), QKeySequence::SelectAll);

    edit->addSeparator();
    add(edit, tr("&Find Site…"), QKeySequence::Find, Needs::Study, [this] {
        parts_.workspace->findSite();
    })->setIcon(icon(Icon::Search));
}

void Menus::addViewMenu() {
    Workspace* workspace = parts_.workspace;
    QMenu* view = window_.menuBar()->addMenu(tr("&View"));
    for (int tab = 0; tab < workspace->views().count(); ++tab) {
        add(view, QStringLiteral("&%1 %2").arg(tab + 1).arg(workspace->views().tabText(tab)),
            tr("Ctrl+%1").arg(tab + 1), Needs::Study, [workspace, tab] {
                workspace->showView(static_cast<Workspace::View>(tab));
                workspace->focusView();
            });
    }
    view->addSeparator();
    add(view, tr("Zoom &In"), QKeySequence::ZoomIn, Needs::Study,
        [workspace] { workspace->mapInView().zoomIn(); });
    add(view, tr("Zoom &Out"), QKeySequence::ZoomOut, Needs::Study,
        [workspace] { workspace->mapInView().zoomOut(); });
    add(view, tr("&Fit Map"), tr("Ctrl+0"), Needs::Study, [workspace] {
        workspace->mapInView().fit();
    })->setIcon(icon(Icon::Fit));
    add(view, tr("Frame the &Network"), tr("Ctrl+9"), Needs::Study, [workspace] {
        workspace->mapInView().frameNetwork();
    })->setIcon(icon(Icon::FrameNetwork));
    add(view, tr("Map in the &Whole Window"), Qt::Key_F11, Needs::Study, [workspace] {
        MapView& map = workspace->mapInView();
        map.setWholeWindow(!map.hasWholeWindow());
    })->setIcon(icon(Icon::WholeWindow));
    add(view, tr("Map &Layers…"), {}, Needs::Study, [workspace] {
        workspace->layerFeed().openDialog();
    })->setIcon(icon(Icon::Layers));

    view->addSeparator();
    workspace->sidePanelAction()->setShortcut(Qt::Key_F9);
    view->addAction(studyActions_->addAction(workspace->sidePanelAction()));
    add(view, tr("&Reset Layout"), {}, Needs::Study, [this] { emit layoutResetAsked(); });

    QMenu* themes = addMenu(view, tr("&Theme"), Needs::Nothing);
    auto* group = new QActionGroup(this);
    const auto addTheme = [&](const QString& text, Appearance appearance) {
        QAction* action = group->addAction(
            add(themes, text, {}, Needs::Nothing, [appearance] { chooseAppearance(appearance); }));
        action->setCheckable(true);
        action->setChecked(appearance == chosenAppearance());
    };
    addTheme(tr("&System"), Appearance::System);
    addTheme(tr("&Light"), Appearance::Light);
    addTheme(tr("&Dark"), Appearance::Dark);
}

void Menus::addPlanMenu() {
    using enum Needs;
    Workspace* workspace = parts_.workspace;
    QuestionBar* bar = &workspace->questionBar();
    QMenu* plan = window_.menuBar()->addMenu(tr("&Plan"));
    addQuestionMenu(plan);
    add(plan, tr("&Larger Network"), Qt::Key_F8, Study, [bar] { bar->growNetwork(1); });
    add(plan, tr("S&maller Network"), Qt::Key_F7, Study, [bar] { bar->growNetwork(-1); });
    add(plan, tr("Enter Exact &Value"), tr("Ctrl+L"), Study, [bar] { bar->focusValue(); });

    plan->addSeparator();
    const auto* statuses = new StatusActions(parts_.planner.document(), this);
    statuses->require()->setShortcut(tr("Ctrl+Shift+R"));
    statuses->exclude()->setShortcut(tr("Ctrl+Shift+X"));
    plan->addActions(statuses->all());
    add(plan, tr("Locate Sites…"), {}, Study, [this] { locateSitesOf(parts_.planner.document(), &window_); });
    add(plan, tr("Sites and To&wns…"), {}, Study, [this] {
        auto* dialog = new TownsDialog(parts_.planner.document(), {}, &window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });

    plan->addSeparator();
    studyActions_->addAction(plan->addMenu(parts_.scenarios->menu()));
    for (QAction* action : parts_.scenarios->menu()->actions()) studyActions_->addAction(action);
    assumptions_ = add(plan, tr("&Assumptions"), tr("Ctrl+M"), Study,
                       [workspace] { workspace->showPanel(Workspace::Panel::Assumptions); });
    assumptions_->setIcon(icon(Icon::Settings));
    add(plan, tr("U&nits…"), {}, Study,
        [this] { (new UnitsDialog(parts_.planner.document(), &window_))->open(); });
    add(plan, tr("R&ules"), tr("Ctrl+U"), Study,
        [workspace] { workspace->showPanel(Workspace::Panel::Rules); });
    studyActions_->addAction(plan->addMenu(workspace->rulesPanel().addMenu()));
    add(plan, tr("Alternat&ives"), {}, Study,
        [workspace] { workspace->showPanel(Workspace::Panel::Alternatives); });
    add(plan, tr("Test Ro&bustness"), tr("Ctrl+T"), Study, [workspace] {
        workspace->showView(Workspace::View::Robustness);
        workspace->robustnessView().run();
    })->setIcon(icon(Icon::Robustness));

    plan->addSeparator();
    plan->addActions({parts_.statusBar->stopAction(), parts_.statusBar->continueAction()});
}

void Menus::addQuestionMenu(QMenu* plan) {
    using enum Question::Kind;
    QMenu* menu = addMenu(plan, tr("&Choose By"), Needs::Study);
    Planner* planner = &parts_.planner;
    for (const Question::Kind kind : {Penalty, Size, Budget, Margin}) {
        QAction* action = add(menu, u'&' + questionName(kind), tr("Alt+%1").arg(static_cast<int>(kind) + 1),
                              Needs::Study, [planner, kind] { planner->askBy(kind); });
        action->setCheckable(true);
        action->setIconText(tr("Choose by %1").arg(questionName(kind)));
        connect(menu, &QMenu::aboutToShow, action,
                [=] { action->setChecked(planner->results().question.kind == kind); });
    }
}

void Menus::addHelpMenu() {
    using enum HelpDialog::Page;
    QMenu* help = window_.menuBar()->addMenu(tr("&Help"));
    add(help, tr("&Glossary"), Qt::Key_F1, Needs::Nothing, [this] {
        showHelp(Glossary);
    })->setIcon(icon(Icon::Help));
    add(help, tr("Keyboard &Shortcuts"), {}, Needs::Nothing, [this] { showHelp(Shortcuts); });
    help->addSeparator();
    add(help, tr("&About Waypost"), {}, Needs::Nothing, [this] {
        showHelp(About);
    })->setMenuRole(QAction::AboutRole);
}

void Menus::addToolBar() {
    QToolBar* bar = window_.addToolBar(tr("Toolbar"));
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addActions({open_, save_, import_});
    bar->addSeparator();
    bar->addActions({undo_, redo_});
    bar->addSeparator();

    const auto addLabelled = [&](const QString& text, QWidget* box) {
        auto* label = new QLabel(text);
        label->setContentsMargins(8, 0, 4, 0);
        label->setBuddy(box);
        studyActions_->addAction(bar->addWidget(label));
        studyActions_->addAction(bar->addWidget(box));
    };
    addLabelled(tr("&Scenario"), parts_.scenarios->box());
    auto* manage = new QToolButton;
    manage->setIcon(icon(Icon::Edit));
    manage->setText(tr("Add, duplicate, rename or remove a scenario"));
    manage->setToolTip(manage->text());
    manage->setAutoRaise(true);
    manage->setMenu(parts_.scenarios->menu());
    manage->setPopupMode(QToolButton::InstantPopup);
    studyActions_->addAction(bar->addWidget(manage));
    addLabelled(tr("&Measure"), makeMeasureBox(parts_.planner.document()));
    bar->addAction(assumptions_);

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addAction(report_);
}

void Menus::showHelp(HelpDialog::Page page) {
    if (!help_) {
        help_ = new HelpDialog(*window_.menuBar(), &window_);
        help_->setAttribute(Qt::WA_DeleteOnClose);
    }
    help_->showPage(page);
}

void Menus::showDetails() {
    auto* dialog = new StudyDetails(parts_.planner.document(), &window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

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
    add(file, tr("Add or Replace Ta&bles…"), tr("Ctrl+Shift+I"), Study,
        [opener] { opener->importNewerTables(); });
    Document* document = &parts_.planner.document();
    QAction* straighten = add(file, tr("Remo&ve the Table of Distances"), {}, Nothing,
                              [document] { removeDistances(*document); });
    straighten->setVisible(false);
    connect(document, &Document::changed, this,
            [=] { straighten->setVisible(document->study().distances.has_value()); });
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
    add(menu, tr("Sites and Links as Geo&Package…"), {}, Needs::Study,
        [exporter] { exporter->exportGeoPackage(); });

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
