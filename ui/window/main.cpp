#include "io/exports/atomic_write.h"
#include "io/file_names.h"
#include "language/translation.h"
#include "ui/common/icons.h"
#include "ui/jobs/job_runner.h"
#include "ui/planner/planner.h"
#include "ui/window/appearance.h"
#include "ui/window/launch.h"
#include "ui/window/main_window.h"

#include <QApplication>

#include <array>
#include <cstdio>
#include <span>
#include <string_view>

namespace waypost::ui {
namespace {

constexpr int exitFailure = 1;
constexpr int exitBadInput = 2;

void tellUser(const char* message) {
    std::fprintf(stderr, "waypost: %s\n", message);
}

/// Keeps Qt away from a display that is missing, where it would abort, or that is not needed. Returns whether
/// a window can be shown.
bool chooseDisplay([[maybe_unused]] std::span<char*> arguments) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    const bool opensNoWindow = std::ranges::any_of(arguments, [](std::string_view argument) {
        return argument.starts_with("--export-pdf") || argument == "--help" || argument == "-h" ||
               argument == "--version";
    });
    const std::array displays{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"};
    if (opensNoWindow || std::ranges::all_of(displays, qEnvironmentVariableIsEmpty)) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        return false;
    }
#endif
    return true;
}

int showWindow(const Launch& launch) {
    chooseAppearance(chosenAppearance());
    JobRunner runner;
    Document document;
    Planner planner(document, runner);
    MainWindow window(planner);
    window.show();
    launch.openIn(*window.parts().opener);
    return QApplication::exec();
}

int run(const QStringList& arguments, bool hasDisplay) {
    const Launch launch(arguments);
    if (!launch.textToPrint().isEmpty()) {
        std::fputs(qUtf8Printable(launch.textToPrint()), stdout);
        return 0;
    }
    if (launch.exportsReport()) {
        for (const std::string& warning : launch.exportReport()) tellUser(warning.c_str());
        return 0;
    }
    if (hasDisplay) return showWindow(launch);
    tellUser("There is no display to open a window on. --export-pdf FILE and waypost-cli work without one.");
    return exitFailure;
}

int exitCodeOfRun(const QStringList& arguments, bool hasDisplay) {
    try {
        return run(arguments, hasDisplay);
    } catch (const io::WriteError& error) {
        tellUser(error.what());
    } catch (const InputError& error) {
        tellUser(error.what());
        return exitBadInput;
    } catch (const std::exception& error) {
        tellUser(error.what());
    }
    return exitFailure;
}

}  // namespace
}  // namespace waypost::ui

int main(int argc, char** argv) {
    using namespace waypost::ui;
    const bool hasDisplay = chooseDisplay({argv, argv + argc});
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Waypost");
    QApplication::setApplicationName("waypost");
    QApplication::setApplicationDisplayName("Waypost");
    QApplication::setApplicationVersion(WAYPOST_VERSION);
    QApplication::setDesktopFileName("waypost");
    QApplication::setWindowIcon(applicationIcon());
    waypost::speakEnglish();
    const waypost::Translation translation{QLocale()};
    waypost::io::surviveFileSizeLimit();
    return exitCodeOfRun(waypost::io::argumentsOf({argv, argv + argc}), hasDisplay);
}
