#include "cli/commands.h"
#include "io/study_file/study_file.h"
#include "io/tables/templates.h"
#include "planning/rollout/schedule.h"

namespace waypost::cli {
namespace {

Output describeStudy(const Invocation& invocation, const Results& results) {
    const Study& study = *results.study;
    const Problem& problem = *results.problem;
    std::vector<io::Datum> scenarios;
    QStringList names;
    for (const Scenario& scenario : study.scenarios) {
        scenarios.emplace_back(scenario.name);
        names << QString::fromStdString(scenario.name);
    }
    Output output{{{{"title", "Title"}, study.title},
                   {{"sites", "Sites"}, io::countCell(problem.siteCount())},
                   {{"required", "  required"}, io::countCell(problem.smallestSize())},
                   {{"excluded", "  excluded"}, io::countCell(problem.siteCount() - problem.largestSize())},
                   {{"links", "Links"}, io::countCell(problem.linkCount())},
                   {{"total_benefit", "Total benefit"}, problem.benefitValue(problem.totalBenefit())},
                   {{"has_negative_links", "Loss-making links"}, problem.hasNegativeLinks()},
                   {{"has_costs", "Every site has a cost"}, problem.hasCosts()},
                   {{"coordinates", "Positions"}, io::keyOf(study.coordinates)},
                   {{"scenario", "Scenario"}, study.scenario().name},
                   {{"scenarios"}, scenarios},
                   {{"warnings"}, std::vector<io::Datum>(study.warnings.begin(), study.warnings.end())}}};
    if (names.size() > 1) output.sentences.push_back("Scenarios: " + names.join("; ").toStdString());
    for (const Source& source : study.sources) {
        output.sentences.push_back("Source: " + source.name +
                                   (source.note.empty() ? "" : " (" + source.note + ')'));
    }
    if (!invocation.arguments().hasTables()) {
        for (const std::string& warning : study.warnings) {
            output.sentences.push_back("Warning from the import: " + warning);
        }
    }
    return output;
}

Output runInspect(Invocation& invocation) {
    invocation.tolerateFaultyRules();
    const Results& results = invocation.load();
    Output output = describeStudy(invocation, results);
    if (invocation.options().isSet("with-sites")) {
        output.listings.push_back(listingOf("site_table", studySiteTable(results)));
        output.listings.back().attributeCount = results.study->attributeColumns.size();
    }
    return output;
}

Output runCreate(Invocation& invocation) {
    const QString path = outputPath(invocation);
    if (!io::isStudyFile(path)) refuse("A study's name must end in .waypost.");
    invocation.tolerateFaultyRules();
    const Results& results = invocation.load({}, [&options = invocation.options()](Study& study) {
        if (options.isSet("title")) study.title = options.value("title").toStdString();
    });
    if (const std::optional<Question>& question = invocation.arguments().question()) {
        checkQuestion(*results.problem, *question);
    }
    if (const std::optional<Schedule> schedule = scheduleOf(results);
        schedule && invocation.arguments().hasSchedule()) {
        checkRollout(*results.problem, schedule->terms, demandsOf(*schedule, results));
    }

    ProgressLine line("Saving");
    io::saveStudy(*results.study, path, invocation.stop(), [&](double share) { line.showShare(share); });
    Output output = describeStudy(invocation, results);
    reportWritten(output, {path});
    return output;
}

Output runTemplates(Invocation& invocation) {
    Output output;
    reportWritten(output, io::saveTemplates(invocation.options().positionalArguments().value(0, ".")));
    return output;
}

}  // namespace

QString outputPath(const Invocation& invocation) {
    QString path = invocation.options().value("output");
    if (path.isEmpty()) refuse("Say where to write, with --output FILE.");
    return path;
}

void reportWritten(Output& output, const QStringList& paths) {
    std::vector<io::Datum> files;
    for (const QString& path : paths) {
        files.emplace_back(path.toStdString());
        output.sentences.push_back("Wrote " + path.toStdString());
    }
    output.figures.push_back({{"files"}, files});
}

Command inspectCommand() {
    return {"inspect",
            studyOrTables,
            "Show what was read: sites, links, total benefit and warnings.",
            {{"with-sites", "List the sites too."}},
            &runInspect,
            false};
}

Command createCommand() {
    return {"create",
            QString(studyOrTables) + " --output STUDY.waypost",
            "Save tables, assumptions, a question and a roll-out as a study.",
            {{{"o", "output"}, "The study to write. It may be the one that is read.", "FILE"},
             {"title", "The study's title.", "TEXT"}},
            &runCreate,
            false};
}

Command templatesCommand() {
    return {"templates", "[FOLDER]", "Write blank tables to fill in.", {}, &runTemplates, false, false};
}

}  // namespace waypost::cli
