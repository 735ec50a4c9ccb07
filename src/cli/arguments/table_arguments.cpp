#include "cli/arguments/table_arguments.h"

namespace waypost::cli {
namespace {

constexpr std::array distanceColumnOptions{std::pair{"distance-origin-column", io::Role::Origin},
                                           std::pair{"distance-destination-column", io::Role::Destination},
                                           std::pair{"distance-column", io::Role::Value}};

QList<QCommandLineOption> layoutOptions() {
    return {
        {"sheet", "The sheet of a workbook, or the file in an archive.", "NAME"},
        {"header-row", "The header's last line, counted from 1; 0 if there is no header.", "N"},
        {"where", "Keep only the rows of a list with this text in this column. Repeatable.", "COLUMN=TEXT"},
        {"encoding", "Such as utf-8 or windows-1250.", "NAME"},
        {"delimiter", "comma, semicolon, tab, bar, space, or the character itself.", "NAME"},
        {"decimal-mark", "point or comma.", "NAME"},
        {"crs", "The coordinate system of the positions, such as EPSG:27700.", "CODE"}};
}

QString columnOption(const io::RoleInfo& role) {
    return QString::fromUtf8(role.key) + "-column";
}

char delimiterOption(const QCommandLineParser& parser, const QString& name) {
    const QString value = parser.value(name);
    if (value.size() == 1 && value[0].unicode() < 0x80) return value[0].toLatin1();
    return std::string_view(
        ",;\t| ")[indexOfWord(name, value, {"comma", "semicolon", "tab", "bar", "space"})];
}

io::RowFilter filterOption(const QString& name, const QString& value) {
    const qsizetype equals = value.indexOf('=');
    if (equals < 1) {
        refuse(QString("--%1 needs COLUMN=TEXT, such as year=2024, not \"%2\".").arg(name, value));
    }
    return {value.first(equals).toStdString(), value.sliced(equals + 1).toStdString()};
}

/// `table` is "flows", "sites" or "distances". Options without that prefix count if it is the main table.
io::TableRequest readTable(const QCommandLineParser& parser, const QString& table, bool isMain) {
    const auto given = [&](const QString& option, bool plainCounts) -> std::optional<QString> {
        if (parser.isSet(table + '-' + option)) return table + '-' + option;
        return plainCounts && parser.isSet(option) ? std::optional(option) : std::nullopt;
    };
    io::TableRequest request{parser.value(table)};
    if (const auto name = given("sheet", isMain)) request.sheet = parser.value(*name).toStdString();
    if (const auto name = given("header-row", isMain)) request.headerRow = wholeOption(parser, *name);
    if (const auto name = given("where", isMain)) {
        for (const QString& value : parser.values(*name)) {
            request.filters.push_back(filterOption(*name, value));
        }
    }
    if (const auto name = given("encoding", true)) request.encoding = parser.value(*name).toStdString();
    if (const auto name = given("crs", true)) request.crs = parser.value(*name).toStdString();
    if (const auto name = given("delimiter", true)) request.delimiter = delimiterOption(parser, *name);
    if (const auto name = given("decimal-mark", true)) {
        request.decimalMark = wordOption(parser, *name, {"point", "comma"}) == 0 ? '.' : ',';
    }
    if (table == "distances") {
        for (const auto& [option, role] : distanceColumnOptions) {
            if (parser.isSet(option)) request.columns[role] = parser.value(option).toStdString();
        }
        return request;
    }
    for (const io::RoleInfo& role : io::roles) {
        if ((role.table == io::TableKind::Flows) == (table == "flows") && parser.isSet(columnOption(role))) {
            request.columns[role.role] = parser.value(columnOption(role)).toStdString();
        }
    }
    return request;
}

/// An override for a table that is not given would be ignored in silence.
void refuseStrayOptions(const QCommandLineParser& parser) {
    const auto need = [&](const QString& option, const QString& table) {
        if (parser.isSet(option) && !parser.isSet(table)) {
            refuse(QString("--%1 needs --%2 FILE.").arg(option, table));
        }
    };
    for (const io::RoleInfo& role : io::roles) {
        need(columnOption(role), role.table == io::TableKind::Flows ? "flows" : "sites");
    }
    for (const QCommandLineOption& option : layoutOptions()) {
        const QString name = option.names().constFirst();
        need("flows-" + name, "flows");
        need("sites-" + name, "sites");
        need("distances-" + name, "distances");
        need(name, parser.isSet("sites") ? "sites" : "flows");
    }
    for (const auto& column : distanceColumnOptions) need(column.first, "distances");
    need("shape", "flows");
    need("no-flow-text", "flows");
    need("matrix-rows", "flows");
    for (const QString table : {"flows", "sites", "distances"}) {
        if (parser.values(table).size() > 1) refuse(QString("Give --%1 once.").arg(table));
    }
}

}  // namespace

std::vector<OptionGroup> tableOptions() {
    const OptionGroup tables{
        "Tables",
        {{"flows", "The flows: a list of origin, destination and volume, or a matrix.", "FILE"},
         {"sites", "The site table: ids, names, positions, costs and statuses.", "FILE"},
         {"distances", "Road distances or travel times, as a list or a matrix, in place of straight lines.",
          "FILE"}}};

    OptionGroup layout{
        "Layout, where the guess is wrong (for just one table: --flows-sheet, --sites-sheet and so on)",
        layoutOptions()};
    for (const QCommandLineOption& plain : layoutOptions()) {
        for (const QString prefix : {"flows-", "sites-", "distances-"}) {
            layout.options.emplace_back(prefix + plain.names().constFirst(), plain.description(),
                                        plain.valueName());
            layout.options.back().setFlags(QCommandLineOption::HiddenFromHelp);
        }
    }
    layout.options.append(
        {{"shape", "The flows are a list or a matrix.", "NAME"},
         {"matrix-rows", "A matrix's rows are origins or destinations.", "NAME"},
         {"no-flow-text", "A mark such as x that stands for no flow. Repeatable.", "TEXT"}});

    OptionGroup columns{"Columns, by header or by number from 1 (\"\" for none)", {}};
    for (const io::RoleInfo& role : io::roles) {
        columns.options.emplace_back(columnOption(role),
                                     "Holds " + QString::fromStdString(role.meaning) + '.', "NAME");
    }
    for (const auto& [option, role] : distanceColumnOptions) {
        const QString meaning = role == io::Role::Value ? "the distance or time"
                                                        : QString::fromStdString(io::infoOf(role).meaning);
        columns.options.emplace_back(option, "In the table of distances, holds " + meaning + '.', "NAME");
    }
    return {tables, layout, columns};
}

io::ImportRequest readTableOptions(const QCommandLineParser& parser) {
    refuseStrayOptions(parser);
    io::ImportRequest request;
    if (parser.isSet("sites")) request.sites = readTable(parser, "sites", !parser.isSet("flows"));
    if (parser.isSet("distances")) request.distances = readTable(parser, "distances", false);
    if (parser.isSet("flows")) {
        io::TableRequest& flows = request.flows.emplace(readTable(parser, "flows", true));
        if (const auto shape = wordOption(parser, "shape", {"list", "matrix"})) {
            flows.shape = *shape == 0 ? io::Shape::List : io::Shape::Matrix;
        }
        if (const auto rows = wordOption(parser, "matrix-rows", {"origins", "destinations"})) {
            flows.rowsAreDestinations = *rows == 1;
        }
        for (const QString& text : parser.values("no-flow-text")) {
            flows.blankTexts.push_back(text.toStdString());
        }
    }
    return request;
}

}  // namespace waypost::cli
