#include "io/tables/formats/xls_records.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/compound_file.h"
#include "io/tables/limits.h"

#include <QString>

#include <bitset>

namespace waypost::io {
namespace {

enum RecordType : std::uint16_t {
    FormulaRecord = 0x0006,
    EndRecord = 0x000A,
    PasswordRecord = 0x002F,
    SheetRecord = 0x0085,
    NumberRunRecord = 0x00BD,
    StyleRecord = 0x00E0,
    SharedTextRecord = 0x00FC,
    SharedLabelRecord = 0x00FD,
    DimensionsRecord = 0x0200,
    NumberRecord = 0x0203,
    LabelRecord = 0x0204,
    TruthOrErrorRecord = 0x0205,
    FormulaTextRecord = 0x0207,
    ShortNumberRecord = 0x027E,
    FormatRecord = 0x041E,
    BeginRecord = 0x0809,
};

unsigned wordAt(std::string_view bytes, std::size_t offset) {
    return numberAt<std::uint16_t>(bytes, offset);
}

class RecordScan {
public:
    explicit RecordScan(std::string_view stream) : stream_(stream), isModern_(wordAt(stream, 4) >= 0x0600) {}

    std::vector<XlsSheetExtras> run() {
        scanPart(0, [&](unsigned type, std::string_view record) { readBookRecord(type, record); });
        std::vector<XlsSheetExtras> sheets(sheetStarts_.size());
        for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
            filled_.clear();
            scanPart(sheetStarts_[sheet], [&](unsigned type, std::string_view record) {
                readSheetRecord(type, record, sheets[sheet]);
            });
        }
        return sheets;
    }

private:
    /// Visits the records of the book or of a sheet, but not those of the charts within it.
    template <class Visitor>
    void scanPart(std::size_t offset, const Visitor& visit) {
        if (wordAt(stream_, offset) != BeginRecord) refuseDamagedXls();
        int depth = 0;
        do {
            const unsigned type = wordAt(stream_, offset);
            const std::size_t size = wordAt(stream_, offset + 2);
            scanned_ += 4 + size;
            if (offset + 4 + size > stream_.size() || scanned_ > stream_.size()) refuseDamagedXls();
            // The lowest types are Excel 2's. Here they mean that the records are out of step, yet FreeXL
            // would read them.
            if (type < FormulaRecord) refuseDamagedXls();
            depth += type == BeginRecord ? 1 : type == EndRecord ? -1 : 0;
            if (depth == 1) visit(type, stream_.substr(offset + 4, size));
            offset += 4 + size;
        } while (depth > 0);
    }

    [[nodiscard]] QString textAt(std::string_view record, std::size_t offset, std::size_t length) const {
        const bool wide = isModern_ && length > 0 && (numberAt<std::uint8_t>(record, offset++) & 1) != 0;
        QString text;
        for (std::size_t i = 0; i < length && offset < record.size(); ++i, offset += wide ? 2 : 1) {
            text += QChar(wide ? wordAt(record, offset) : numberAt<std::uint8_t>(record, offset));
        }
        return text;
    }

    /// FreeXL believes a text's stated length, and would read past the record.
    void checkText(std::string_view record, std::size_t offset, std::size_t length) const {
        if (textAt(record, offset, length).size() != static_cast<qsizetype>(length)) refuseDamagedXls();
    }

    void readBookRecord(unsigned type, std::string_view record) {
        if (type == SheetRecord) checkText(record, 7, numberAt<std::uint8_t>(record, 6));
        if (type == FormatRecord) {
            checkText(record, isModern_ ? 4 : 3,
                      isModern_ ? wordAt(record, 2) : numberAt<std::uint8_t>(record, 2));
        }
        if (type == PasswordRecord) throw TableError("The workbook is locked. Save it without a password.");
        if (type == SheetRecord) sheetStarts_.push_back(numberAt<std::uint32_t>(record, 0));
        if (type == SharedTextRecord && numberAt<std::uint32_t>(record, 4) > stream_.size()) {
            refuseDamagedXls();
        }
        if (type == FormatRecord) {
            const QString code = isModern_ ? textAt(record, 4, wordAt(record, 2))
                                           : textAt(record, 3, numberAt<std::uint8_t>(record, 2));
            customFormats_[wordAt(record, 0)] = NumberFormat::of(0, code);
        }
        if (type == StyleRecord) {
            const unsigned id = wordAt(record, 2);
            styles_.push_back(customFormats_.contains(id) ? customFormats_[id]
                                                          : NumberFormat::of(static_cast<int>(id), {}));
        }
    }

    void readSheetRecord(unsigned type, std::string_view record, XlsSheetExtras& sheet) {
        if (type == DimensionsRecord) {
            cells_ += isModern_ ? std::uint64_t{numberAt<std::uint32_t>(record, 4)} * wordAt(record, 10)
                                : std::uint64_t{wordAt(record, 2)} * wordAt(record, 6);
            if (cells_ > limits::flowCells) {
                throw TableError("The workbook spans more than " + counted(limits::flowCells, "cell") +
                                 ", which is the limit for .xls.");
            }
        }
        if (type == SharedLabelRecord || type == LabelRecord) fill(wordAt(record, 0), wordAt(record, 2));
        if (type == LabelRecord) checkText(record, 8, wordAt(record, 6));
        if (type == FormulaTextRecord) {
            sheet.results[lastFormula_] = textAt(record, 2, wordAt(record, 0)).toStdString();
        }
        if (type != FormulaRecord && type != TruthOrErrorRecord && type != NumberRecord &&
            type != ShortNumberRecord && type != NumberRunRecord) {
            return;
        }

        const XlsSheetExtras::Address address{wordAt(record, 0), wordAt(record, 2)};
        const std::size_t run = type == NumberRunRecord && record.size() >= 6 ? (record.size() - 6) / 6 : 1;
        for (unsigned i = 0; i < run; ++i) {
            fill(address.first, address.second + i);
            const unsigned style = wordAt(record, 4 + 6 * i);
            if (style < styles_.size() && (styles_[style].isDate || styles_[style].digits > 1)) {
                sheet.formats[{address.first, address.second + i}] = styles_[style];
            }
        }
        if (type == TruthOrErrorRecord) {
            sheet.results[address] =
                specialText(numberAt<std::uint8_t>(record, 7) != 0, numberAt<std::uint8_t>(record, 6));
        }
        if (type != FormulaRecord) return;
        lastFormula_ = address;
        const unsigned kind = numberAt<std::uint8_t>(record, 6);
        if (wordAt(record, 12) != 0xFFFF) {
            sheet.results[address] = numberAt<double>(record, 6);
        } else if (kind == 1 || kind == 2) {
            sheet.results[address] = specialText(kind == 2, numberAt<std::uint8_t>(record, 8));
        }
    }

    /// A cell that is given twice has taken the place of another, which is lost.
    void fill(unsigned row, unsigned column) {
        auto& columns = filled_[row];
        if (column >= columns.size() || columns.test(column)) refuseDamagedXls();
        columns.set(column);
    }

    [[nodiscard]] static std::string specialText(bool isError, unsigned code) {
        constexpr unsigned notAvailable = 0x2A;
        if (!isError) return code != 0 ? "TRUE" : "FALSE";
        return code == notAvailable ? "#N/A" : "#ERROR!";
    }

    std::string_view stream_;
    bool isModern_;  // Excel 97 and later.
    std::size_t scanned_ = 0;
    std::uint64_t cells_ = 0;
    std::vector<std::size_t> sheetStarts_;
    std::map<unsigned, NumberFormat> customFormats_;
    std::vector<NumberFormat> styles_;
    XlsSheetExtras::Address lastFormula_;
    std::map<unsigned, std::bitset<256>> filled_;  // By row, in the current sheet.
};

}  // namespace

std::vector<XlsSheetExtras> readXlsExtras(std::string_view file) {
    for (const std::u16string_view name : {u"Workbook", u"Book"}) {
        if (const std::optional<std::string> stream = readCompoundStream(file, name)) {
            return RecordScan(*stream).run();
        }
    }
    if (readCompoundStream(file, u"EncryptedPackage")) {
        throw TableError("The workbook is locked. Save it without a password.");
    }
    throw TableError("This is an Office document, but not a workbook.");
}

}  // namespace waypost::io
