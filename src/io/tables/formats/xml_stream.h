#pragma once

#include "io/tables/formats/bytes.h"

#include <QXmlStreamReader>

namespace waypost::io {

/// Walks down the elements of an XML stream of any size. Names are compared without their prefixes.
class XmlStream {
public:
    explicit XmlStream(std::unique_ptr<ByteStream> bytes) : bytes_(std::move(bytes)) {}

    /// Moves to the next element anywhere inside the one that was entered at this depth; the document has
    /// depth 0. Text on the way is added to `text`. False at that element's end. Throws TableError.
    bool nextWithin(int depth, QString* text = nullptr);

    /// Moves to the end of the current element, and gives all the text in it.
    QString readText();
    void skip();

    [[nodiscard]] int depth() const { return depth_; }
    [[nodiscard]] bool is(QStringView name) const { return xml_.name() == name; }

    /// Of the current element; lasts until the next move.
    [[nodiscard]] QStringView attribute(QStringView name) const;

    [[nodiscard]] bool isSet(QStringView name) const {
        const QStringView value = attribute(name);
        return value == u"1" || value == u"true";
    }

    [[nodiscard]] double share() const { return bytes_->share(); }

private:
    QXmlStreamReader::TokenType nextToken();

    std::unique_ptr<ByteStream> bytes_;
    QXmlStreamReader xml_;
    QXmlStreamAttributes attributes_;
    int depth_ = 0;
};

}  // namespace waypost::io
