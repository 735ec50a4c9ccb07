#include "tests/ui/translation/catalogue.h"

#include "model/message.h"

#include <QtCore>

#include <gmock/gmock.h>

namespace waypost::test {
namespace {

/// Returns what it wrote to standard error.
QString runLinguistTool(const QString& name, const QStringList& arguments) {
    QProcess tool;
    tool.start(QLibraryInfo::path(QLibraryInfo::BinariesPath) + u'/' + name, arguments);
    EXPECT_TRUE(tool.waitForFinished(120'000) && tool.exitCode() == 0) << name.toStdString();
    return QString::fromUtf8(tool.readAllStandardError());
}

void writeEntry(QXmlStreamWriter& xml, const CatalogueEntry& entry) {
    xml.writeStartElement("context");
    xml.writeTextElement("name", entry.context);
    xml.writeStartElement("message");
    if (entry.hasPlural) xml.writeAttribute("numerus", "yes");
    xml.writeTextElement("source", entry.source);
    xml.writeTextElement("comment", entry.comment);
    xml.writeStartElement("translation");
    if (entry.hasPlural) {
        const QString words = QString::fromStdString(englishForm(entry.source.toStdString(), 2));
        for (const QChar mark : QStringView(u"¹²³"))
            xml.writeTextElement("numerusform", mark + pseudoTranslation(words));
    } else {
        xml.writeCharacters(pseudoTranslation(entry.source));
    }
    for (int open = 3; open > 0; --open) xml.writeEndElement();
}

}  // namespace

Catalogue extractCatalogue() {
    const QTemporaryDir folder;
    QFile file(folder.filePath("all.ts"));
    Catalogue catalogue;
    catalogue.complaints =
        runLinguistTool("lupdate", {"-I", "src", "-I", ".", "src", "ui", "-ts", file.fileName()});
    EXPECT_TRUE(file.open(QIODevice::ReadOnly));
    QString context;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement) continue;
        if (xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.name() == u"message") {
            catalogue.entries.push_back(
                {.context = context, .hasPlural = xml.attributes().hasAttribute("numerus")});
        } else if (xml.name() == u"source") {
            catalogue.entries.back().source = xml.readElementText();
        } else if (xml.name() == u"comment") {
            catalogue.entries.back().comment = xml.readElementText();
        }
    }
    return catalogue;
}

QString pseudoTranslation(const QString& source) {
    static const QRegularExpression piece(
        R"((^(?:(?:Ctrl|Alt|Shift)\+)+(?:\S|%1|F\d+|[A-Z][a-z]{1,4})$|%L?[n\d]|</?\w+[^>]*>|\*\.\w+)|([A-Za-z]))");
    constexpr QStringView letters = u"абцдефгхийклмнопщрстувшжыз";
    QString text = source;
    for (const QRegularExpressionMatch& match : piece.globalMatch(source)) {
        if (!match.hasCaptured(2)) continue;
        const QChar latin = source[match.capturedStart()];
        const QChar cyrillic = letters[latin.toLower().unicode() - u'a'];
        text[match.capturedStart()] = latin.isUpper() ? cyrillic.toUpper() : cyrillic;
    }
    return text;
}

void writePseudoRussian(const Catalogue& catalogue, const QString& folder) {
    ASSERT_TRUE(QDir().mkpath(folder));
    QFile file(folder + "/waypost_ru.ts");
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    QXmlStreamWriter xml(&file);
    xml.writeStartDocument();
    xml.writeStartElement("TS");
    xml.writeAttribute("language", "ru");
    for (const CatalogueEntry& entry : catalogue.entries) writeEntry(xml, entry);
    xml.writeEndDocument();
    file.close();
    EXPECT_EQ(runLinguistTool("lrelease", {file.fileName()}).toStdString(), "");
}

}  // namespace waypost::test
