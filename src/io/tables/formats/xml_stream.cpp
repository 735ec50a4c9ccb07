#include "io/tables/formats/xml_stream.h"

#include "io/tables/limits.h"
#include "io/tables/remarks.h"
#include "model/message.h"

namespace waypost::io {
namespace {

[[noreturn]] void refuseXml(const std::string& cause) {
    throw TableError(
        Message::tr("The workbook is damaged. %1 Open it in a spreadsheet and save it again.").arg(cause));
}

}  // namespace

QXmlStreamReader::TokenType XmlStream::nextToken() {
    for (std::size_t fed = 0;;) {
        const QXmlStreamReader::TokenType token = xml_.readNext();
        if (token == QXmlStreamReader::DTD) refuseXml(Message::tr("It has a document type."));
        if (token != QXmlStreamReader::Invalid) return token;
        if (xml_.error() != QXmlStreamReader::PrematureEndOfDocumentError)
            refuseXml(xml_.errorString().toStdString());
        const std::string piece = bytes_->readUpTo(1 << 16);
        if (piece.empty()) refuseXml(Message::tr("It is cut short."));
        fed += piece.size();
        if (fed > limits::megabyte) refuseXml(Message::tr("A cell is too long."));
        xml_.addData(QByteArray::fromStdString(piece));
    }
}

bool XmlStream::nextWithin(int depth, QString* text) {
    constexpr int deepest = 100;
    attributes_ = {};  // The reader reuses its list, unless that is shared.
    for (;;) {
        const QXmlStreamReader::TokenType token = nextToken();
        if (token == QXmlStreamReader::StartElement) {
            if (++depth_ > deepest) refuseXml(Message::tr("Its parts are nested too deeply."));
            attributes_ = xml_.attributes();
            return true;
        }
        if (token == QXmlStreamReader::EndElement && (--depth_ < depth || depth_ == 0)) return false;
        if (token == QXmlStreamReader::Characters && text != nullptr) {
            *text += xml_.text();
            if (text->size() > static_cast<qsizetype>(limits::megabyte))
                refuseXml(Message::tr("A cell is too long."));
        }
    }
}

QString XmlStream::readText() {
    QString text;
    for (const int start = depth_; nextWithin(start, &text);) continue;
    return text;
}

void XmlStream::skip() {
    for (const int start = depth_; nextWithin(start);) continue;
}

QStringView XmlStream::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& attribute : attributes_) {
        if (attribute.name() == name) return attribute.value();
    }
    return {};
}

}  // namespace waypost::io
