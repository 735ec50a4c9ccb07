#include "io/tables/reading/provenance.h"

#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/cells/words.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace waypost::io {
namespace {

std::string noteStartOf(TableKind kind) {
    return kind == TableKind::Sites ? "Site table" : kind == TableKind::Flows ? "Flow " : "Distance ";
}

}  // namespace

std::string displayNameOf(const TableRequest& request, TableKind kind) {
    if (request.path.isEmpty()) return "Pasted " + pluralOf(kind);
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
        std::vector<std::string> columns;
        for (const auto& [role, parts] : layout.columns) {
            columns.push_back(std::string(infoOf(role).key) + " from " + layout.describe(parts));
        }
        note += ": " + listed(columns);
    }
    for (const RowFilter& filter : request.filters) {
        note += "; only rows where " + inQuotes(filter.column) + " is " + inQuotes(filter.text);
    }
    if (!request.crs.empty()) note += "; positions in " + inQuotes(request.crs);
    return {preview.place.file, note + '.'};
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
    const std::size_t sheet = found->note.find(" in sheet \"");
    std::string place = found->name;
    if (sheet != std::string::npos) {
        place += ", " + found->note.substr(sheet + 4, found->note.find('"', sheet + 11) - sheet - 3);
    }
    std::erase_if(study.warnings, [&](const std::string& warning) {
        return warning.starts_with(place + ',') || warning.starts_with(place + ':');
    });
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
