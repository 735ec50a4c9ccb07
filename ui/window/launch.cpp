#include "ui/window/launch.h"

#include "io/file_names.h"
#include "io/study_file/study_file.h"
#include "planning/plan_parts.h"
#include "ui/report/report_export.h"
#include "ui/report/sections/sections.h"
#include "ui/window/study_opener.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace waypost::ui {
namespace {

QStringList sectionWords() {
    QStringList words;
    for (const ReportSection& section : reportSections()) words << QString::fromStdString(section.key);
    return words;
}

QStringList sampleWords() {
    QStringList words;
    for (const Sample& sample : samples()) words << sample.id;
    return words;
}

std::vector<cli::OptionGroup> programOptions() {
    std::vector<cli::OptionGroup> groups{
        {"The report",
         {{"export-pdf", "Write the PDF report and exit. This needs no display.", "FILE"},
          {"report-title", "The report's title; by default the study's.", "TEXT"},
          {"author", "The report's author.", "TEXT"},
          {"paper", "a4 or letter; by default as usual in your locale.", "NAME"},
          {"sections",
           "What follows the first page, between commas: " + sectionWords().join(", ") +
               "; or none. By default all.",
           "NAMES"},
          {"time-limit", "How long to solve for the report.", "SECONDS"}}}};
    std::ranges::move(cli::studyOptions(), std::back_inserter(groups));
    groups.push_back({"Other",
                      {{"sample", "Start from a sample: " + cli::listOfWords(sampleWords()) + '.', "NAME"},
                       {{"h", "help"}, "Show this help."},
                       {"version", "Show the version."}}});
    return groups;
}

ReportOptions readReportOptions(const QCommandLineParser& parser) {
    ReportOptions options;
    options.title = parser.value("report-title");
    options.author = parser.value("author");
    if (const auto paper = cli::wordOption(parser, "paper", {"a4", "letter"})) {
        options.paper = *paper == 0 ? QPageSize::A4 : QPageSize::Letter;
    }
    if (!parser.isSet("sections")) return options;
    options.sections.clear();
    for (const QString& word : parser.value("sections").split(u',')) {
        if (word == "none") continue;
        options.sections.insert(
            reportSections()[cli::indexOfWord("sections", word.trimmed(), sectionWords())].key);
    }
    return options;
}

}  // namespace

Launch::Launch(const QStringList& arguments) {
    const std::vector<cli::OptionGroup> groups = programOptions();
    QCommandLineParser parser;
    cli::addOptions(parser, groups);
    if (!parser.parse(arguments)) cli::refuse(parser.errorText() + " See \"waypost --help\".");
    if (parser.isSet("help")) {
        textToPrint_ =
            "Waypost finds which postal sites to equip, and in what order.\n\n"
            "Usage: waypost [STUDY.waypost | --sites FILE --flows FILE] [OPTIONS]\n"
            "       waypost TABLE...    opens the tables in the import dialog\n" +
            cli::describeOptions(groups);
        return;
    }
    if (parser.isSet("version")) {
        textToPrint_ = "waypost " + QCoreApplication::applicationVersion() + '\n';
        return;
    }
    const QStringList files = parser.positionalArguments();
    if (!files.isEmpty() && parser.optionNames().isEmpty() && std::ranges::none_of(files, io::isStudyFile)) {
        looseTables_ = files;
        return;
    }

    study_ = cli::StudyArguments(parser);
    if (const std::optional<int> sample = cli::wordOption(parser, "sample", sampleWords())) {
        if (study_.hasInput()) cli::refuse("Give either --sample, or a study or tables.");
        sample_ = samples()[*sample];
    }
    if (!hasStudy() && !parser.optionNames().isEmpty()) {
        cli::refuse("--" + parser.optionNames().front() +
                    " needs a study: name a .waypost file, or give --flows or --sites.");
    }
    reportPath_ = parser.value("export-pdf");
    reportOptions_ = readReportOptions(parser);
    reportSeconds_ = cli::nonNegativeOption(parser, "time-limit");
    for (const QCommandLineOption& option : groups.front().options) {
        if (parser.isSet(option) && !exportsReport()) {
            cli::refuse("--" + option.names().front() + " needs --export-pdf with a file's name.");
        }
    }
}

Study Launch::load(const std::stop_token& stop, const io::ReadProgress& progress) const {
    if (!sample_) return study_.load(stop, progress);
    Study study = sample_->load(stop);
    study_.applyTo(study);
    return study;
}

std::vector<std::string> Launch::exportReport() const {
    ReportRequest request;
    request.seconds = reportSeconds_.value_or(request.seconds);
    const auto study = std::make_shared<const Study>(load());
    request.results = resultsOf(study);
    if (!request.results.hasQuestion()) {
        request.results.question = firstResults(study, Control().limitedTo(request.seconds / 4)).question;
    }
    std::vector<std::string> warnings = study->warnings;
    const QString warning = ui::exportReport(request, reportOptions_, reportPath_);
    if (!warning.isEmpty()) warnings.push_back(warning.toStdString());
    return warnings;
}

void Launch::openIn(StudyOpener& opener) const {
    if (!looseTables_.isEmpty()) return opener.importTables(looseTables_);
    if (hasStudy()) {
        // With other tables it is no longer that file's study, and Save must not overwrite the file unasked.
        const QString filePath =
            sample_ || study_.hasTables() ? QString() : io::absolutePath(study_.studyFile());
        QStringList tables;
        for (const auto& table : {study_.tables().sites, study_.tables().flows}) {
            if (table && QFileInfo::exists(io::reachablePath(table->path)) && !tables.contains(table->path)) {
                tables += table->path;
            }
        }
        opener.open(
            [launch = *this](const JobContext<Study>& job) {
                return launch.load(job.stop(), job.shareProgress());
            },
            filePath, tables);
    }
    opener.offerRecovery();
}

}  // namespace waypost::ui
