#pragma once

#include "io/tables/formats/bytes.h"
#include "io/tables/remarks.h"

#include <QStringDecoder>

namespace waypost::io {

/// Turns bytes in any encoding into valid UTF-8, a piece at a time.
///
/// A byte-order mark decides the encoding. Without one the decision waits for the first piece that is not
/// ASCII, so an accent in the last line of a large file is read as well as one in the first.
class TextStream {
public:
    /// An empty encoding is detected.
    TextStream(std::unique_ptr<ByteStream> bytes, const std::string& encoding);

    /// Appends the next piece, unless the text has ended. Throws TableError.
    bool appendTo(std::string& text);

    [[nodiscard]] double share() const { return bytes_->share(); }
    [[nodiscard]] const std::string& encoding() const { return encoding_; }
    [[nodiscard]] const Remarks& remarks() const { return remarks_; }

private:
    void use(const std::string& encoding);
    void detectWideEncoding(std::string_view piece);
    void detectEncoding(std::string_view piece);
    void appendMended(std::string_view piece, std::string& text);

    std::unique_ptr<ByteStream> bytes_;
    std::string piece_;
    std::string carried_;  // The start of a character that the last piece cut.
    std::string encoding_ = "UTF-8";
    std::optional<QStringDecoder> decoder_;  // Empty for UTF-8.
    bool started_ = false;
    bool decided_ = false;
    Remarks remarks_;
};

}  // namespace waypost::io
