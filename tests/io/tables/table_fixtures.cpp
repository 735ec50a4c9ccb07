#include "tests/io/tables/table_fixtures.h"

#include "io/tables/cells/text.h"

#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <waypost/error.h>
#include <zip.h>
#include <zlib.h>

namespace waypost::io {

TableRequest flowsFile(std::string bytes) {
    return {.path = "flows.csv", .text = std::move(bytes)};
}

TableRequest sitesFile(std::string bytes) {
    return {.path = "sites.csv", .text = std::move(bytes)};
}

Study readFlows(const TableRequest& flows) {
    return importTables({.flows = flows});
}

Study readFlows(const std::string& flows) {
    return readFlows(flowsFile(flows));
}

Study readSitesAlone(const std::string& sites) {
    return importTables({.sites = sitesFile(sites)});
}

Study readBoth(const std::string& sites, const std::string& flows) {
    return importTables({sitesFile(sites), flowsFile(flows)});
}

std::string refusalOf(const ImportRequest& request) {
    try {
        return "(no error) " + flowsOf(importTables(request));
    } catch (const InputError& error) {
        return error.what();
    }
}

std::string flowsRefusal(const std::string& flows) {
    return refusalOf({.flows = flowsFile(flows)});
}

std::string sitesRefusal(const std::string& sites) {
    return refusalOf({.sites = sitesFile(sites)});
}

std::string flowsOf(const Study& study) {
    std::vector<std::string> flows;
    for (int site = 0; site < study.flows.siteCount(); ++site) {
        for (const Flow& flow : study.flows.from(site)) {
            flows.push_back(study.sites[site].id + '>' + study.sites[flow.destination].id + ':' +
                            exactText(flow.volume));
        }
    }
    std::ranges::sort(flows);
    std::string text;
    for (const std::string& flow : flows) text += (text.empty() ? "" : " ") + flow;
    return text;
}

std::string idsOf(const Study& study) {
    std::string text;
    for (const Site& site : study.sites) text += (text.empty() ? "" : " ") + site.id;
    return text;
}

std::string warningsOf(const Study& study) {
    std::string text;
    for (const std::string& warning : study.warnings) text += warning + '\n';
    return text;
}

const Site& siteOf(const Study& study, const std::string& id) {
    return study.sites.at(study.findSite(id).value());
}

std::string encoded(const std::string& text, const char* encoding) {
    // Qt drops a byte-order mark as it reads, and writes one only when asked.
    const bool marked = text.starts_with("\uFEFF");
    QStringEncoder encoder(encoding, marked ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default);
    return QByteArray(encoder.encode(QString::fromStdString(text))).toStdString();
}

std::string gzipped(const std::string& bytes) {
    z_stream zlib{};
    deflateInit2(&zlib, Z_DEFAULT_COMPRESSION, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
    std::string input = bytes;
    std::string packed(deflateBound(&zlib, input.size()), '\0');
    zlib.next_in = reinterpret_cast<Bytef*>(input.data());
    zlib.avail_in = input.size();
    zlib.next_out = reinterpret_cast<Bytef*>(packed.data());
    zlib.avail_out = packed.size();
    deflate(&zlib, Z_FINISH);
    packed.resize(zlib.total_out);
    deflateEnd(&zlib);
    return packed;
}

std::string zipped(const std::map<std::string, std::string>& files) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("archive.zip"));
    zip_t* const archive = zip_open(qPrintable(file.fileName()), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : files) {
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    }
    zip_close(archive);
    file.open(QIODevice::ReadOnly);
    return file.readAll().toStdString();
}

std::string xlsxWithRows(const std::string& rows) {
    return zipped(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="r"><sheets><sheet name="Data" r:id="s"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="s" Type="x/worksheet" Target="/xl/data.xml"/></Relationships>)"},
         {"xl/data.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
}

std::string odsWithRows(const std::string& rows) {
    return zipped(
        {{"content.xml", R"(<document-content><table name="Data">)" + rows + "</table></document-content>"}});
}

}  // namespace waypost::io
