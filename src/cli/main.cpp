#include "cli/commands.h"
#include "cli/interrupt.h"
#include "io/exports/atomic_write.h"
#include "io/file_names.h"
#include "language/translation.h"

#include <QCoreApplication>
#include <QLocale>

#include <cstdio>

namespace waypost::cli {
namespace {

constexpr int exitFailure = 1;
constexpr int exitBadInput = 2;

std::vector<Command> allCommands() {
    return {inspectCommand(), regimesCommand(),      frontierCommand(), solveCommand(),  orderCommand(),
            rolloutCommand(), alternativesCommand(), rulesCommand(),    groupsCommand(), compareCommand(),
            explainCommand(), robustnessCommand(),   createCommand(),   exportCommand(), templatesCommand()};
}

OptionGroup generalOptions() {
    return {
        "Every command",
        {{"format", "table (the default), csv or json.", "NAME"},
         {"time-limit", "Stop solving after this long, and give the best found with its bound.", "SECONDS"},
         {"threads", "How many threads to solve on; 0, the default, uses every core.", "N"},
         {{"h", "help"}, "Show this help."}}};
}

QString overview() {
    QString text =
        "Waypost finds which postal sites to equip, and in what order.\n\nUsage: waypost-cli COMMAND " +
        QString(studyOrTables) + " [OPTIONS]\n\nCommands:\n";
    for (const Command& command : allCommands()) {
        text += "  " + command.name.leftJustified(14) + command.summary + '\n';
    }
    return text +
           "\nExample: waypost-cli solve --sites sites.csv --flows flows.csv --k 12\n"
           "\"waypost-cli COMMAND --help\" lists a command's options, and --version shows the version.\n";
}

void print(const std::string& text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
        throw std::runtime_error("Cannot write to standard output.");
    }
}

void runCommand(const Command& command, const QStringList& arguments) {
    std::vector<OptionGroup> groups{{"Options of " + command.name, command.options}, generalOptions()};
    const std::vector<OptionGroup> study = studyOptions();
    QCommandLineParser parser;
    addOptions(parser, groups);
    addOptions(parser, study);
    if (!parser.parse(arguments)) {
        refuse(parser.errorText() + " See \"waypost-cli " + command.name + " --help\".");
    }
    if (parser.isSet("help")) {
        if (command.readsStudy) groups.insert(groups.end(), study.begin(), study.end());
        const QString usage =
            "\n\nUsage: waypost-cli " + command.name + ' ' + command.arguments + " [OPTIONS]\n";
        print((command.summary + usage + describeOptions(groups)).toStdString());
        return;
    }
    const auto format =
        static_cast<Format>(wordOption(parser, "format", {"table", "csv", "json"}).value_or(0));

    const Interrupt interrupt;
    Invocation invocation(parser, interrupt.token());
    Output output;
    try {
        output = command.run(invocation);
    } catch (const OutOfTime& late) {
        if (!command.solves) throw;
        output = {.figures = {{{"sites"}, io::Datum()}, {{"proven"}, false}},
                  .cautions = {late.what()},
                  .status = PlanStatus::Unknown};
    }
    invocation.complete(output);
    print(formatted(output, format));
    if (format == Format::Table) return;
    for (const std::string& caution : output.cautions) tellUser(caution);
}

/// `arguments` are without the program's name.
void run(QStringList arguments) {
    if (arguments.empty()) refuse(overview().trimmed());
    if (arguments.size() > 1 && arguments[0] == "help") arguments = {arguments[1], "--help"};
    const QString name = arguments[0];
    if (name == "help" || name == "--help" || name == "-h") return print(overview().toStdString());
    if (name == "--version") return print("waypost-cli " WAYPOST_VERSION "\n");

    QStringList names;
    for (const Command& command : allCommands()) {
        if (command.name == name) return runCommand(command, arguments);
        names << command.name;
    }
    refuse(QString("\"%1\" is not a command. Start with %2.").arg(name, listOfWords(names)));
}

int exitCodeOfRun(const QStringList& arguments) {
    try {
        run(arguments);
        return 0;
    } catch (const io::WriteError& error) {
        tellUser(error.what());
    } catch (const InputError& error) {
        tellUser(error.what());
        return exitBadInput;
    } catch (const Stopped&) {
        tellUser("Stopped before there was anything to show.");
    } catch (const std::bad_alloc&) {
        tellUser("There is not enough memory for this study.");
    } catch (const std::exception& error) {
        tellUser(error.what());
    }
    return exitFailure;
}

}  // namespace
}  // namespace waypost::cli

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(
        QLocale(QLocale::English));  // Scripts read its output, so it is the same in every locale.
    waypost::speakEnglish();
    waypost::io::surviveFileSizeLimit();
    return waypost::cli::exitCodeOfRun(waypost::io::argumentsOf({argv + 1, argv + argc}));
}
