#pragma once

#include "io/tables/formats/number_format.h"

#include <QStringDecoder>

#include <functional>
#include <stop_token>

// The records of an .xls workbook, from Excel 5 to Excel 2003.
namespace waypost::io {

struct XlsRecord {
    enum Type : unsigned {
        Formula = 0x0006,
        End = 0x000A,
        Epoch = 0x0022,
        Password = 0x002F,
        Continuation = 0x003C,
        CodePage = 0x0042,
        Sheet = 0x0085,
        NumberRun = 0x00BD,
        RichLabel = 0x00D6,
        Style = 0x00E0,
        Merges = 0x00E5,
        SharedTexts = 0x00FC,
        SharedLabel = 0x00FD,
        Number = 0x0203,
        Label = 0x0204,
        TruthOrError = 0x0205,
        FormulaText = 0x0207,
        RowProperties = 0x0208,
        ShortNumber = 0x027E,
        Format = 0x041E,
        Begin = 0x0809,
    };

    unsigned type = 0;
    std::size_t offset = 0;  ///< In the workbook's stream.
    std::string_view body;

    /// Throws TableError past the end.
    [[nodiscard]] unsigned byteAt(std::size_t at) const;
    [[nodiscard]] unsigned wordAt(std::size_t at) const;

    [[nodiscard]] std::size_t end() const { return offset + 4 + body.size(); }
};

/// The stream of records, and what its sheets share. Everything here throws TableError if it is damaged.
class XlsBook {
public:
    struct Sheet {
        std::string name;
        std::size_t offset = 0;
    };

    XlsBook(std::string stream, const std::string& encoding, std::stop_token stop);

    [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }
    [[nodiscard]] const std::string& sharedText(std::size_t index) const;
    [[nodiscard]] NumberFormat formatOf(std::size_t style) const;

    [[nodiscard]] XlsRecord recordAt(std::size_t offset) const;

    /// Visits the records of the book or of a sheet, but not those of the charts within it. Throws Stopped.
    void visitPart(std::size_t offset, const std::function<void(const XlsRecord&)>& visit) const;

    /// The text whose length stands here, in one byte or in two. It may run on into the next records.
    [[nodiscard]] std::string textAt(const XlsRecord& record, std::size_t at, int lengthBytes) const;

private:
    class TextCursor;

    void useCodePage(unsigned number);
    void readSharedTexts(const XlsRecord& record);

    std::string stream_;
    std::stop_token stop_;
    bool isModern_ = false;           // Excel 97 and later, with text in Unicode.
    mutable QStringDecoder decoder_;  // For the text of earlier ones.
    std::vector<Sheet> sheets_;
    std::vector<std::string> sharedTexts_;
    std::vector<NumberFormat> formats_;  // By style.
};

}  // namespace waypost::io
