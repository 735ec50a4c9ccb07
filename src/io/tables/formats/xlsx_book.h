#pragma once

#include "io/tables/formats/number_format.h"
#include "io/tables/formats/xml_stream.h"

namespace waypost::io {

class ZipArchive;

/// What the sheets of an .xlsx workbook share.
struct XlsxBook {
    /// Throws TableError.
    XlsxBook(const ZipArchive& archive, const std::string& part);

    std::vector<std::string> sheetNames;
    std::vector<std::string> sheetParts;
    std::string text;  ///< The cells' texts, end to end.
    std::vector<std::uint32_t> textStarts{0};
    std::vector<NumberFormat> formats;  ///< By style.

    /// As a program writes it that cannot calculate, and so gives every formula the result 0.
    bool awaitsCalculation = true;
};

/// The part that an Office document starts from; empty if the archive is none.
[[nodiscard]] std::string mainPartOf(const ZipArchive& archive);

/// Joins the runs of a rich text, without the phonetic ones.
[[nodiscard]] std::string readRichText(XmlStream& xml);

/// Undoes the format's own escapes, such as "_x0020_".
[[nodiscard]] std::string unescapedText(QString text);

}  // namespace waypost::io
