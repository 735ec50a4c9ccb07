#include "io/tables/reading/provenance.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/cells/words.h"
#include "model/message.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace waypost::io {
namespace {

std::string noteStartOf(TableKind kind) {
    return kind == TableKind::Sites ? "Site table" : kind == TableKind::Flows ? "Flow " : "Distance ";
}

/// As Layout::describe, but never translated.
std::string notedColumns(const Layout& layout, const std::vector<int>& columns) {
    std::string text = columns.size() == 1 ? "column " : "columns ";
    for (std::size_t at = 0; at < columns.size(); ++at) {
        text += at == 0 ? "" : at + 1 == columns.size() ? " and " : ", ";
        text += layout.shownName(columns[at]);
    }
    return text;
}

/// Whether a warning begins with this file, and with this quoted sheet unless that is empty, in any language.
bool isAbout(std::string_view warning, const std::string& file, const std::string& sheet) {
    if (!dropPrefix(warning, file) || !(warning.starts_with(',') || warning.starts_with(':'))) return false;
    return sheet.empty() ||
           warning.substr(std::min(warning.find_first_of(":\""), warning.size())).starts_with(sheet);
}

}  // namespace

std::string firstScenarioName() {
    return Message::tr("Base", "the first scenario");
}

std::string displayNameOf(const TableRequest& request, TableKind kind) {
    if (request.path.isEmpty()) {
        return kind == TableKind::Sites   ? Message::tr("Pasted sites")
               : kind == TableKind::Flows ? Message::tr("Pasted flows")
                                          : Message::tr("Pasted distances");
    }
    return QFileInfo(QDir::cleanPath(request.path)).fileName().toStdString();
}

Source sourceOf(TableKind kind, const TableRequest& request, const TablePreview& preview) {
    const Layout& layout = preview.layout;
    std::string note = noteStartOf(kind);
    if (kind != TableKind::Sites) note += layout.shape == Shape::Matrix ? "matrix" : "list";
    if (!preview.place.sheet.empty()) note += " in sheet " + inQuotes(preview.place.sheet);
    if (layout.shape == Shape::Matrix) {
        note +=
            layout.rowsAreDestinations ? ", with a row for each destination" : ", with a row for each origin";
    } else {
        for (std::size_t done = 0; const auto& [role, parts] : layout.columns) {
            note += done == 0 ? ": " : done + 1 == layout.columns.size() ? " and " : ", ";
            note += std::string(infoOf(role).key) + " from " + notedColumns(layout, parts);
            ++done;
        }
    }
    for (const RowFilter& filter : request.filters) {
        note += "; only rows where " + inQuotes(filter.column) + " is " + inQuotes(filter.text);
    }
    if (!request.crs.empty()) note += "; positions in " + inQuotes(request.crs);
    return {preview.place.file, note + '.'};
}

std::string wordedNote(const Source& source) {
    static const QString name = R"((?:".*?"|\d+))";
    static const QRegularExpression table(
        R"(^(Site table|(?:Flow|Distance) (?:list|matrix))(?: in sheet (".*?"))?)"
        R"((?:, with a row for each (origin|destination)|: (.*?))((?:; (?:only rows where|positions in) ".*")?)\.$)");
    static const QRegularExpression column("([a-z-]+) from columns? (" + name + "(?:(?:, | and )" + name +
                                           ")*)(?=$|(?:, | and )[a-z-]+ from )");
    static const QRegularExpression oneName(name);
    static const QRegularExpression term(
        R"(; (?:only rows where (".*?") is (".*?")|positions in (".*?"))(?=$|; ))");
    const QRegularExpressionMatch parts = table.match(QString::fromStdString(source.note));
    if (!parts.hasMatch()) return source.note;

    const auto text = [](const QRegularExpressionMatch& match, int group) {
        return match.captured(group).toStdString();
    };
    const std::string kind = text(parts, 1);
    const bool ofDistances = kind.starts_with(noteStartOf(TableKind::Distances));
    std::vector<std::string> sentences{kind == "Site table"      ? Message::tr("A table of sites.")
                                       : kind == "Flow list"     ? Message::tr("A list of flows.")
                                       : kind == "Flow matrix"   ? Message::tr("A matrix of flows.")
                                       : kind == "Distance list" ? Message::tr("A list of distances.")
                                                                 : Message::tr("A matrix of distances.")};
    if (parts.hasCaptured(2)) sentences.push_back(Message::tr("It is in the sheet %1.").arg(text(parts, 2)));
    if (parts.hasCaptured(3)) {
        sentences.push_back(text(parts, 3) == "origin" ? Message::tr("Each row is an origin.")
                                                       : Message::tr("Each row is a destination."));
    }
    std::vector<std::string> taken;
    for (const QRegularExpressionMatch& each : column.globalMatch(parts.captured(4))) {
        const auto role = std::ranges::find(roles, text(each, 1), &RoleInfo::key);
        if (role == roles.end()) return source.note;
        std::vector<std::string> names;
        for (const QRegularExpressionMatch& one : oneName.globalMatch(each.captured(2)))
            names.push_back(text(one, 0));
        const std::string meaning =
            ofDistances && role->role == Role::Value ? Message::tr("the distance") : role->meaning;
        taken.push_back(Message::tr("%1 from column(s) %2", "what was read, and where", names.size())
                            .arg(meaning, listed(names)));
    }
    if (!taken.empty())
        sentences.push_back(Message::tr("Took %1.", "a list of what was read, and where").arg(listed(taken)));
    for (const QRegularExpressionMatch& each : term.globalMatch(parts.captured(5))) {
        sentences.push_back(
            each.hasCaptured(3)
                ? Message::tr("The positions are in %1.").arg(text(each, 3))
                : Message::tr("Only rows where %1 is %2 were read.").arg(text(each, 1), text(each, 2)));
    }
    return paragraph(sentences);
}

bool hasSiteTable(const Study& study) {
    return std::ranges::any_of(study.sources, [](const Source& source) {
        return source.note.starts_with(noteStartOf(TableKind::Sites));
    });
}

std::string headingOf(const Study& study, Role role) {
    const std::string lead = ' ' + std::string(infoOf(role).key) + " from column \"";
    for (const Source& source : study.sources) {
        const std::size_t found = source.note.find(lead);
        if (found == std::string::npos || !source.note.starts_with(noteStartOf(infoOf(role).table))) continue;
        const std::size_t start = found + lead.size();
        return source.note.substr(start, source.note.find('"', start) - start);
    }
    return {};
}

void forgetSource(Study& study, TableKind kind) {
    const auto found = std::ranges::find_if(
        study.sources, [&](const Source& source) { return source.note.starts_with(noteStartOf(kind)); });
    if (found == study.sources.end()) return;
    // Both tables may be sheets of one workbook.
    const std::size_t at = found->note.find(" in sheet \"");
    const std::string sheet =
        at == std::string::npos ? "" : found->note.substr(at + 10, found->note.find('"', at + 11) - at - 9);
    std::erase_if(study.warnings,
                  [&](const std::string& warning) { return isAbout(warning, found->name, sheet); });
    study.sources.erase(found);
}

std::string titleOf(const ImportRequest& request) {
    const TableKind kind = request.flows ? TableKind::Flows : TableKind::Sites;
    const TableRequest& table = request.flows ? *request.flows : *request.sites;
    if (table.path.isEmpty()) return displayNameOf(table, kind);
    const QFileInfo file(table.path);
    QString title =
        QFileInfo(file.suffix() == u"gz" ? file.completeBaseName() : file.fileName()).completeBaseName();
    const bool saysNothing =
        wordsOf(title.toStdString()).size() == 1 && isNamedFor(title.toStdString(), kind);
    if (saysNothing && table.text.empty() && !file.absoluteDir().dirName().isEmpty()) {
        title = file.absoluteDir().dirName();
    }
    return title.replace('_', ' ').toStdString();
}

}  // namespace waypost::io
