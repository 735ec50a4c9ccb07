#pragma once

class QWidget;

namespace waypost::ui {

class Autosave;
class Exporter;
class FileClaim;
class Planner;
class RecentFiles;
class ScenarioControls;
class StatusBar;
class StudyOpener;
class StudySaver;
class TypingGuard;
class Workspace;

/// The controllers and widgets of a main window, which owns them.
struct WindowParts {
    WindowParts(Planner& windowPlanner, QWidget* window);

    Planner& planner;
    TypingGuard* typingGuard;
    FileClaim* fileClaim;
    RecentFiles* recentFiles;
    Autosave* autosave;
    StudySaver* saver;
    StudyOpener* opener;
    ScenarioControls* scenarios;
    Workspace* workspace;
    Exporter* exporter;
    StatusBar* statusBar;
};

}  // namespace waypost::ui
