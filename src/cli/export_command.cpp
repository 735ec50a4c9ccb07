#include "cli/commands.h"
#include "io/exports/exports.h"
#include "io/file_names.h"
#include "planning/result_files.h"
#include "planning/robustness_parts.h"
#include "planning/rollout/rollout_parts.h"

#include <QFileInfo>

namespace waypost::cli {
namespace {

/// Those of the results, then the study's own two.
QStringList tableWords() {
    QStringList words;
    for (const TableDefinition& table : resultTables()) words << QString::fromStdString(table.key);
    return words << "sites"
                 << "flows";
}

Results& loadForExport(Invocation& invocation) {
    const QCommandLineParser& options = invocation.options();
    const Method method = readMethod(options);
    const std::optional<RegimeAxis> axis = choiceOption<RegimeAxis>(options, "by");
    Results& results = invocation.load(usualSeconds, [&](Study& study) {
        readOwnOrder(options, study);
        study.robustness = readDrawOptions(options, study.robustness);
    });
    results.method = method;
    results.listedAxis = axis;
    listAlternativesOn(results, readAlternativeOptions(options));
    return results;
}

/// Says what is not proven of all that was solved.
void describeSolved(Output& output, const Results& results) {
    if (results.answer || (results.hasQuestion() && results.problem->hasRules()))
        describeAnswer(output, results);
    for (const Shared<Regimes>& regimes : {results.regimes, results.marginRegimes}) {
        if (regimes && !regimes->proven) output.cautions.emplace_back("The regimes are not proven.");
    }
    if (savedRolloutParts(results).rollout.isIn(results)) describeRolloutProof(output, results);
    if (results.frontier) describeFrontier(output, *results.frontier);
    if (const Shared<Robustness> robustness = robustnessPart().in(results))
        describeUnfinishedDraws(output, *robustness);
}

void writeWorkbook(Invocation& invocation, const QString& path, Output& output) {
    const Results& results = loadForExport(invocation);
    const bool drawn = std::ranges::any_of(
        drawOptions(), [&](const QCommandLineOption& option) { return invocation.options().isSet(option); });
    Parts parts = workbookParts(results);
    if (invocation.options().isSet("count") || invocation.options().isSet("differ")) {
        std::ignore = invocation.question();
        parts.push_back(alternativesPart(listedAlternativeTerms(results)));
    }
    if (drawn) {
        parts.push_back(robustnessPart());
        invocation.solveWithPlan(parts);
    } else {
        invocation.solve(parts);
    }
    describeSolved(output, results);
    exportWorkbook(path, results);
}

void writeCsv(Invocation& invocation, const QString& path, Output& output) {
    if (!wordOption(invocation.options(), "table", tableWords())) {
        refuse("A CSV file holds one table. Choose it with --table: " + listOfWords(tableWords()) + '.');
    }
    Results& results = loadForExport(invocation);
    std::string key = invocation.options().value("table").toStdString();
    if (key == "sites") return io::exportSiteTable(path, *results.study);
    if (key == "flows") return io::exportFlowTable(path, *results.study, invocation.stop());

    if (key == "order" && !results.hasQuestion() && !results.problem->hasRules()) key = "all-order";
    if (!results.listedAxis) results.listedAxis = RegimeAxis::Penalty;
    const TableDefinition& table = resultTable(key);
    const Parts parts = table.needs(results);
    if (parts.empty() && !table.make(results)) std::ignore = invocation.question();
    invocation.solve(parts);
    describeSolved(output, results);
    exportTable(path, results, table);
}

/// Solves what GeoJSON and a GeoPackage hold.
const Results& solveFeatures(Invocation& invocation, Output& output) {
    const Results& results = loadForExport(invocation);
    const bool wantsOrder = invocation.options().isSet("method") || invocation.options().isSet("order");
    invocation.solve(wantsOrder && !results.hasQuestion() ? resultTable("all-order").needs(results)
                                                          : geoJsonParts(results));
    describeSolved(output, results);
    return results;
}

void writeLp(Invocation& invocation, const QString& path) {
    const auto program =
        static_cast<Program>(wordOption(invocation.options(), "method", programWords()).value_or(0));
    const Results& results = invocation.load();
    const Question question = invocation.question();
    if (question.kind != Question::Kind::Size) refuse("An LP file is for a number of sites: give --k K.");
    checkQuestion(*results.problem, question);
    std::vector<std::string> ids;
    ids.reserve(results.study->sites.size());
    for (const Site& site : results.study->sites) ids.push_back(site.id);
    io::writeAtomically(path, lpFile(*results.problem, program, static_cast<int>(question.value), ids));
}

Output runExport(Invocation& invocation) {
    const QString path = outputPath(invocation);
    const QFileInfo file(path);
    for (const QString input : {"flows", "sites", "distances", "locate-from"}) {
        if (invocation.options().isSet(input) &&
            io::resolvedPath(path) == io::resolvedPath(invocation.options().value(input))) {
            refuse(QString("%1 is the file that --%2 reads. Export under another name.").arg(path, input));
        }
    }
    const QString suffix = file.suffix().toLower();
    if (invocation.options().isSet("table") && suffix != "csv") {
        refuse("--table is for a file whose name ends in .csv.");
    }
    Output output;
    if (suffix == "xlsx") {
        writeWorkbook(invocation, path, output);
    } else if (suffix == "csv") {
        writeCsv(invocation, path, output);
    } else if (suffix == "geojson" || suffix == "json") {
        exportGeoJson(path, solveFeatures(invocation, output));
    } else if (suffix == "gpkg") {
        exportGeoPackage(path, solveFeatures(invocation, output));
    } else if (suffix == "lp") {
        writeLp(invocation, path);
    } else {
        refuse(
            "The name must end in .xlsx, .csv, .geojson, .gpkg or .lp. For a PDF report, use \"waypost "
            "--export-pdf "
            "FILE\".");
    }
    reportWritten(output, {path});
    return output;
}

}  // namespace

Command exportCommand() {
    const QList<QCommandLineOption> options{
        {{"o", "output"},
         "The file to write; its ending chooses the format: .xlsx, .csv, .geojson, .gpkg or .lp.",
         "FILE"},
        {"table", "For CSV: " + listOfWords(tableWords()) + '.', "NAME"},
        {"by",
         "The regimes of penalty or margin. By default a workbook has those that suit the question, and CSV "
         "those of penalty.",
         "NAME"},
        {"method",
         "The build order's method, as for order. For an LP file: goldman (the default), shier or quadratic.",
         "NAME"},
        {"order", "Your own build order.", "ID,ID"}};
    return {"export",
            QString(studyOrTables) + " [QUESTION] --output FILE",
            "Write a workbook, a CSV table, GeoJSON, a GeoPackage or an LP file.",
            options + alternativeOptions() + drawOptions(),
            &runExport,
            false};
}

}  // namespace waypost::cli
