#include "io/tables/formats/xlsx_book.h"

#include "io/tables/formats/zip_archive.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <QDir>
#include <QUrl>

#include <map>

namespace waypost::io {
namespace {

constexpr std::size_t mostBookParts = 100'000;

struct Relationship {
    QString id;
    QString type;
    std::string part;
};

/// Those of the whole archive if `part` is empty.
std::vector<Relationship> relationshipsOf(const ZipArchive& archive, const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    std::vector<Relationship> found;
    for (XmlStream xml(archive.open(folder + "_rels/" + part.substr(folder.size()) + ".rels"));
         xml.nextWithin(0) && found.size() < mostBookParts;) {
        if (!xml.is(u"Relationship")) continue;
        const QString target = xml.attribute(u"Target").toString().replace('\\', '/');
        const QString path =
            QDir::cleanPath(target.startsWith('/') ? target.mid(1) : QString::fromStdString(folder) + target);
        const QString name =
            archive.has(path.toStdString()) ? path : QUrl::fromPercentEncoding(path.toUtf8());
        found.push_back(
            {xml.attribute(u"Id").toString(), xml.attribute(u"Type").toString(), name.toStdString()});
    }
    return found;
}

void readSharedTexts(XmlStream xml, XlsxBook& book) {
    while (xml.nextWithin(0)) {
        if (!xml.is(u"si")) continue;
        book.text += readRichText(xml);
        book.textStarts.push_back(static_cast<std::uint32_t>(book.text.size()));
        if (book.text.size() + 4 * book.textStarts.size() > limits::heldBytes) {
            throw TableError(
                Message::tr("The workbook holds more text than the limit allows. Save the sheet as CSV."));
        }
    }
}

std::vector<NumberFormat> readCellFormats(XmlStream xml) {
    std::map<int, NumberFormat> custom;
    std::vector<NumberFormat> formats;
    while (xml.nextWithin(0) && custom.size() < mostBookParts) {
        if (xml.is(u"numFmt")) {
            custom.try_emplace(xml.attribute(u"numFmtId").toInt(),
                               NumberFormat::ofCode(xml.attribute(u"formatCode")));
        }
        if (!xml.is(u"cellXfs")) continue;
        for (const int depth = xml.depth(); xml.nextWithin(depth) && formats.size() < mostBookParts;) {
            const int id = xml.attribute(u"numFmtId").toInt();
            if (xml.is(u"xf"))
                formats.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
        }
        break;
    }
    return formats;
}

}  // namespace

XlsxBook::XlsxBook(const ZipArchive& archive, const std::string& part) {
    std::map<QString, std::string> partOfSheet;
    for (const Relationship& related : relationshipsOf(archive, part)) {
        if (related.type.endsWith(u"/worksheet")) partOfSheet[related.id] = related.part;
        // Some programs name a part that they had no need to write.
        if (!archive.has(related.part)) continue;
        if (related.type.endsWith(u"/sharedStrings") && textStarts.size() == 1) {
            readSharedTexts(XmlStream(archive.open(related.part)), *this);
        }
        if (related.type.endsWith(u"/styles") && formats.empty()) {
            formats = readCellFormats(XmlStream(archive.open(related.part)));
        }
    }
    for (XmlStream xml(archive.open(part)); xml.nextWithin(0) && sheetNames.size() < mostBookParts;) {
        if (xml.isSet(u"date1904")) {
            for (NumberFormat& format : formats) format.from1904 = true;
        }
        if (xml.is(u"calcPr")) awaitsCalculation = xml.isSet(u"fullCalcOnLoad");
        const auto sheet = partOfSheet.find(xml.attribute(u"id").toString());
        if (!xml.is(u"sheet") || sheet == partOfSheet.end()) continue;
        sheetNames.push_back(unescapedText(xml.attribute(u"name").toString()));
        sheetParts.push_back(sheet->second);
    }
    if (sheetNames.empty()) throw TableError(Message::tr("The workbook has no sheets of cells."));
}

std::string mainPartOf(const ZipArchive& archive) {
    if (archive.has("_rels/.rels")) {
        for (const Relationship& related : relationshipsOf(archive, {})) {
            if (related.type.endsWith(u"/officeDocument") && archive.has(related.part)) return related.part;
        }
    }
    return archive.has("xl/workbook.xml") ? "xl/workbook.xml" : "";
}

std::string readRichText(XmlStream& xml) {
    QString text;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.is(u"rPh")) {
            xml.skip();
        } else if (xml.is(u"t") && text.size() < static_cast<qsizetype>(limits::megabyte)) {
            text += xml.readText();
        }
    }
    return unescapedText(std::move(text));
}

std::string unescapedText(QString text) {
    constexpr qsizetype length = 7;
    qsizetype kept = text.indexOf(u"_x");
    if (kept < 0) return text.toStdString();
    for (qsizetype at = kept; at < text.size();) {
        const QStringView rest = QStringView(text).mid(at);
        bool isEscape = rest.size() >= length && rest.startsWith(u"_x") && rest[length - 1] == u'_';
        const char16_t code = isEscape ? rest.mid(2, 4).toUShort(&isEscape, 16) : 0;
        const QChar character = isEscape ? QChar(code) : rest.front();
        at += isEscape ? length : 1;
        if (character != u'\r' && !character.isNull()) text[kept++] = character;
    }
    return text.left(kept).toStdString();
}

}  // namespace waypost::io
