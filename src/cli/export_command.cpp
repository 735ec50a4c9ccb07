#include "cli/commands.h"
#include "io/exports/exports.h"
#include "io/file_names.h"

#include <QFileInfo>

namespace waypost::cli {
namespace {

using io::ResultTable;

/// In the order of ResultTable, then the study's own two.
QStringList tableWords() {
    return {"network", "regimes", "frontier", "order", "robustness", "assumptions", "sites", "flows"};
}

/// Solves what these tables need, giving each a like share of the time that is left.
void solveTables(Invocation& invocation, io::Results& results, const std::vector<ResultTable>& tables,
                 Output& output) {
    const Problem& problem = results.problem;
    double left = static_cast<double>(tables.size());
    for (const ResultTable table : tables) {
        const double share = 1 / left--;
        if (table == ResultTable::Network) {
            invocation.answerQuestion(share);
            describeAnswer(output, results);
        } else if (table == ResultTable::Regimes) {
            const RegimeAxis axis =
                choiceOption<RegimeAxis>(invocation.options(), "by").value_or(RegimeAxis::Penalty);
            results.regimes = invocation.solving(
                "Finding regimes",
                [&](const Control& control) { return findRegimes(problem, axis, control); }, share);
            if (!results.regimes->proven) output.cautions.emplace_back("The regimes were stopped early.");
        } else if (table == ResultTable::BuildOrder) {
            solveOrder(invocation, results, share);
        } else if (table == ResultTable::Frontier) {
            results.frontier = invocation.solving(
                "Proving sizes", [&](const Control& control) { return findFrontier(problem, control); },
                share);
            describeFrontier(output, *results.frontier);
        } else if (table == ResultTable::Robustness) {
            results.robustness = invocation.solving(
                "Drawing",
                [&](const Control& control) {
                    return assessRobustness(problem, invocation.question(), results.answer->network,
                                            readDrawOptions(invocation.options()), control);
                },
                share);
            describeUnfinishedDraws(output, *results.robustness);
        }
    }
}

void writeWorkbook(Invocation& invocation, const QString& path, Output& output) {
    io::Results& results = invocation.load(usualSeconds);
    const bool drawn = std::ranges::any_of(
        drawOptions(), [&](const QCommandLineOption& option) { return invocation.options().isSet(option); });
    std::vector<ResultTable> tables{ResultTable::Regimes, ResultTable::BuildOrder, ResultTable::Frontier};
    if (drawn || results.study.scenario().question) tables.insert(tables.begin(), ResultTable::Network);
    if (drawn) tables.push_back(ResultTable::Robustness);
    solveTables(invocation, results, tables, output);
    io::exportWorkbook(path, results);
}

void writeCsv(Invocation& invocation, const QString& path, Output& output) {
    const std::optional<int> index = wordOption(invocation.options(), "table", tableWords());
    if (!index) {
        refuse("A CSV file holds one table. Choose it with --table: " + listOfWords(tableWords()) + '.');
    }
    io::Results& results = invocation.load(usualSeconds);
    const QString word = invocation.options().value("table");
    if (word == "sites") {
        io::exportSiteTable(path, results.study);
    } else if (word == "flows") {
        io::exportFlowTable(path, results.study, invocation.stop());
    } else {
        const auto table = static_cast<ResultTable>(*index);
        solveTables(
            invocation, results,
            table == ResultTable::Robustness ? std::vector{ResultTable::Network, table} : std::vector{table},
            output);
        io::exportCsv(path, io::makeTable(results, table));
    }
}

void writeGeoJson(Invocation& invocation, const QString& path, Output& output) {
    io::Results& results = invocation.load(usualSeconds);
    std::vector<ResultTable> tables;
    if (results.study.scenario().question) tables.push_back(ResultTable::Network);
    if (invocation.options().isSet("method") || invocation.options().isSet("order")) {
        tables.push_back(ResultTable::BuildOrder);
    }
    solveTables(invocation, results, tables, output);
    io::exportGeoJson(path, results);
}

void writeLp(Invocation& invocation, const QString& path) {
    const auto program =
        static_cast<Program>(wordOption(invocation.options(), "method", programWords()).value_or(0));
    const io::Results& results = invocation.load();
    const Question question = invocation.question();
    if (question.kind != Question::Kind::Size) refuse("An LP file is for a number of sites: give --k K.");
    checkQuestion(results.problem, question);
    std::vector<std::string> ids;
    ids.reserve(results.study.sites.size());
    for (const Site& site : results.study.sites) ids.push_back(site.id);
    io::writeAtomically(path, lpFile(results.problem, program, static_cast<int>(question.value), ids));
}

Output runExport(Invocation& invocation) {
    const QString path = outputPath(invocation);
    const QFileInfo file(path);
    for (const QString input : {"flows", "sites"}) {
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
        writeGeoJson(invocation, path, output);
    } else if (suffix == "lp") {
        writeLp(invocation, path);
    } else {
        refuse(
            "The name must end in .xlsx, .csv, .geojson or .lp. For a PDF report, use \"waypost --export-pdf "
            "FILE\".");
    }
    reportWritten(output, {path});
    return output;
}

}  // namespace

Command exportCommand() {
    const QList<QCommandLineOption> options{
        {{"o", "output"},
         "The file to write; its ending chooses the format: .xlsx, .csv, .geojson or .lp.",
         "FILE"},
        {"table", "For CSV: " + listOfWords(tableWords()) + '.', "NAME"},
        {"by", "The regimes of penalty (the default) or margin.", "NAME"},
        {"method",
         "The build order's method, as for order. For an LP file: goldman (the default), shier or quadratic.",
         "NAME"},
        {"order", "Your own build order.", "ID,ID"}};
    return {"export", QString(studyOrTables) + " [QUESTION] --output FILE",
            "Write a workbook, a CSV table, GeoJSON or an LP file.", options + drawOptions(), &runExport};
}

}  // namespace waypost::cli
