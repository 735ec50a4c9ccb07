#include "ui/window/window_parts.h"

#include "ui/planner/planner.h"
#include "ui/rules/alternatives_panel.h"
#include "ui/window/autosave.h"
#include "ui/window/exporter.h"
#include "ui/window/file_claim.h"
#include "ui/window/recent_files.h"
#include "ui/window/scenario_controls.h"
#include "ui/window/status_bar.h"
#include "ui/window/study_opener.h"
#include "ui/window/study_saver.h"
#include "ui/window/typing_guard.h"
#include "ui/window/workspace.h"

namespace waypost::ui {

WindowParts::WindowParts(Planner& windowPlanner, QWidget* window)
    : planner(windowPlanner),
      typingGuard(new TypingGuard(window)),
      fileClaim(new FileClaim(planner.document(), window)),
      recentFiles(new RecentFiles(planner.document(), window)),
      autosave(new Autosave(planner.document(), planner.runner(), window)),
      saver(new StudySaver(planner.document(), planner.runner(), *fileClaim, window)),
      opener(new StudyOpener(planner.document(), planner.runner(), *fileClaim, *saver, *autosave, window)),
      scenarios(new ScenarioControls(planner.document(), window)),
      workspace(new Workspace(planner, window)),
      exporter(new Exporter(planner, *workspace, window)),
      statusBar(new StatusBar(planner, window)) {
    QObject::connect(opener, &StudyOpener::fileMissing, recentFiles, &RecentFiles::forget);
    QObject::connect(autosave, &Autosave::reported, statusBar, &StatusBar::report);
    QObject::connect(saver, &StudySaver::reported, statusBar, &StatusBar::report);
    QObject::connect(&workspace->alternativesPanel(), &AlternativesPanel::kept, statusBar,
                     &StatusBar::report);
    QObject::connect(exporter, &Exporter::reported, statusBar, &StatusBar::report);
}

}  // namespace waypost::ui
