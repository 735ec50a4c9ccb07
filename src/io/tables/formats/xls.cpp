#include "io/tables/formats/compound_file.h"
#include "io/tables/formats/sheet_reader.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xls_book.h"
#include "model/message.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

namespace waypost::io {
namespace {

constexpr std::string_view compoundSignature = "\xD0\xCF\x11\xE0";

/// A formula's result is a number, or these marks around a kind and a code.
enum class FormulaResult { Text, Truth, Error, EmptyText, Number };

FormulaResult resultOfFormula(const XlsRecord& formula) {
    if (formula.wordAt(12) != 0xFFFF) return FormulaResult::Number;
    if (formula.byteAt(6) > 3) refuseDamagedXls();
    return static_cast<FormulaResult>(formula.byteAt(6));
}

/// What programs that cannot calculate write: a zero with a request to calculate, or an empty text although
/// the formula has none in it.
bool hasStandInResult(const XlsRecord& formula) {
    constexpr std::string_view emptyTextToken("\x17\0", 2);
    const FormulaResult result = resultOfFormula(formula);
    if (result == FormulaResult::EmptyText)
        return formula.body.find(emptyTextToken, 22) == std::string_view::npos;
    return result == FormulaResult::Number && numberAt<double>(formula.body, 6) == 0 &&
           (formula.wordAt(14) & 3) != 0;
}

/// A whole number or the top of a double, either perhaps in hundredths.
double shortNumberOf(std::uint32_t bits) {
    const double number = (bits & 2) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(std::uint64_t{bits & ~3U} << 32);
    return (bits & 1) != 0 ? number / 100 : number;
}

std::string_view truthOrErrorText(bool isError, unsigned code) {
    if (!isError) return code != 0 ? "TRUE" : "FALSE";
    switch (code) {
        case 0x07: return "#DIV/0!";
        case 0x0F: return "#VALUE!";
        case 0x17: return "#REF!";
        case 0x1D: return "#NAME?";
        case 0x24: return "#NUM!";
        case 0x2A: return "#N/A";
        default: return "#NULL!";
    }
}

/// Where a sheet's cells are, since they need not be stored in order.
struct XlsSheet {
    struct CellRecord {
        std::uint16_t row = 0;
        std::uint32_t offset = 0;
    };

    XlsSheet(const XlsBook& book, std::size_t offset) {
        book.visitPart(offset, [this](const XlsRecord& record) { note(record); });
        if (!std::ranges::is_sorted(cells, {}, &CellRecord::row))
            std::ranges::stable_sort(cells, {}, &CellRecord::row);
    }

    void note(const XlsRecord& record) {
        switch (record.type) {
            case XlsRecord::Formula:
                isCalculated = isCalculated || !hasStandInResult(record);
                [[fallthrough]];
            case XlsRecord::Label:
            case XlsRecord::RichLabel:
            case XlsRecord::SharedLabel:
            case XlsRecord::Number:
            case XlsRecord::ShortNumber:
            case XlsRecord::NumberRun:
            case XlsRecord::TruthOrError:
                cells.push_back({static_cast<std::uint16_t>(record.wordAt(0)),
                                 static_cast<std::uint32_t>(record.offset)});
                break;
            case XlsRecord::RowProperties:
                if (record.body.size() > 12 && (record.byteAt(12) & 0x20) != 0)
                    hiddenRows.insert(record.wordAt(0));
                break;
            case XlsRecord::Merges:
                for (std::size_t at = 2; at + 8 <= record.body.size(); at += 8) {
                    merges.push_back({static_cast<int>(record.wordAt(at)) + 1,
                                      static_cast<int>(record.wordAt(at + 2)) + 1, record.wordAt(at + 4)});
                }
                break;
            default: break;
        }
    }

    std::vector<CellRecord> cells;
    std::vector<MergedCells> merges;
    std::set<unsigned> hiddenRows;
    bool isCalculated = false;  // Some formula has a real result.
};

class XlsReader : public SheetReader {
public:
    XlsReader(const XlsBook& book, const XlsSheet& sheet) : book_(book), sheet_(sheet) {
        for (const MergedCells& cells : sheet.merges) merge(cells);
    }

    [[nodiscard]] double share() const override {
        return static_cast<double>(next_) /
               static_cast<double>(std::max<std::size_t>(sheet_.cells.size(), 1));
    }

private:
    std::optional<StoredRow> readRow(RowBuilder& cells) override {
        if (next_ == sheet_.cells.size()) return std::nullopt;
        const unsigned row = sheet_.cells[next_].row;
        cells.clear();
        filled_.clear();
        for (; next_ < sheet_.cells.size() && sheet_.cells[next_].row == row; ++next_) {
            readCell(book_.recordAt(sheet_.cells[next_].offset), cells);
        }
        return StoredRow{static_cast<int>(row) + 1, sheet_.hiddenRows.contains(row)};
    }

    /// A cell that is given twice has taken the place of another, which is lost.
    std::size_t claim(std::size_t column) {
        constexpr std::size_t mostColumns = 16'384;
        if (column >= mostColumns) refuseDamagedXls();
        if (column >= filled_.size()) filled_.resize(column + 1);
        if (filled_[column]) refuseDamagedXls();
        filled_[column] = true;
        return column;
    }

    void putNumber(double number, unsigned style, std::size_t column, RowBuilder& cells) const {
        if (std::isfinite(number)) {
            book_.formatOf(style).put(number, column, cells);
        } else {
            cells.set(column, "#NUM!");
        }
    }

    void readCell(const XlsRecord& record, RowBuilder& cells) {
        const std::size_t column = claim(record.wordAt(2));
        switch (record.type) {
            case XlsRecord::SharedLabel:
                cells.set(column, book_.sharedText(numberAt<std::uint32_t>(record.body, 6)));
                break;
            case XlsRecord::Number:
                putNumber(numberAt<double>(record.body, 6), record.wordAt(4), column, cells);
                break;
            case XlsRecord::ShortNumber:
            case XlsRecord::NumberRun:
                for (std::size_t i = 0; i == 0 || 6 * i + 10 <= record.body.size(); ++i) {
                    putNumber(shortNumberOf(numberAt<std::uint32_t>(record.body, 6 * i + 6)),
                              record.wordAt(6 * i + 4), i == 0 ? column : claim(column + i), cells);
                }
                break;
            case XlsRecord::TruthOrError:
                cells.set(column, truthOrErrorText(record.byteAt(7) != 0, record.byteAt(6)));
                break;
            case XlsRecord::Formula: readFormula(record, column, cells); break;
            default: cells.set(column, book_.textAt(record, 6, 2));
        }
    }

    void readFormula(const XlsRecord& formula, std::size_t column, RowBuilder& cells) const {
        const FormulaResult result = resultOfFormula(formula);
        if (!sheet_.isCalculated) {
            cells.set(column, uncalculatedFormula);
        } else if (result == FormulaResult::Number) {
            putNumber(numberAt<double>(formula.body, 6), formula.wordAt(4), column, cells);
        } else if (result == FormulaResult::Text) {
            // The text follows, perhaps after the record of a formula that several cells share.
            XlsRecord text = book_.recordAt(formula.end());
            if (text.type != XlsRecord::FormulaText) text = book_.recordAt(text.end());
            cells.set(column, text.type == XlsRecord::FormulaText ? book_.textAt(text, 0, 2)
                                                                  : std::string(uncalculatedFormula));
        } else if (result != FormulaResult::EmptyText) {
            cells.set(column, truthOrErrorText(result == FormulaResult::Error, formula.byteAt(8)));
        }
    }

    const XlsBook& book_;
    const XlsSheet& sheet_;
    std::size_t next_ = 0;
    std::vector<bool> filled_;  // By column, in the current row.
};

std::string workbookStreamOf(std::string file) {
    if (!file.starts_with(compoundSignature)) return file;
    for (const std::u16string_view name : {u"Workbook", u"Book"}) {
        if (std::optional<std::string> stream = readCompoundStream(file, name)) return std::move(*stream);
    }
    if (readCompoundStream(file, u"EncryptedPackage")) {
        throw TableError(Message::tr("The workbook is locked. Save it without a password."));
    }
    throw TableError(
        Message::tr("This is an Office document, but not a workbook. Copy its table into a spreadsheet."));
}

class XlsFile : public TableFile {
public:
    XlsFile(const ByteSource& source, const std::string& encoding)
        : book_(workbookStreamOf(source.open()->readAll()), encoding, source.stop()) {}

    [[nodiscard]] std::vector<std::string> sheets() const override {
        std::vector<std::string> names;
        for (const XlsBook::Sheet& sheet : book_.sheets()) names.push_back(sheet.name);
        return names;
    }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        const std::size_t offset = book_.sheets().at(sheet).offset;
        return std::make_unique<XlsReader>(book_, sheets_.try_emplace(offset, book_, offset).first->second);
    }

private:
    XlsBook book_;
    std::map<std::size_t, XlsSheet> sheets_;  // Those that have been opened, by offset.
};

}  // namespace

bool isXls(std::string_view head) {
    return head.starts_with(compoundSignature) ||
           (head.size() > 8 && head.starts_with("\x09\x08") && head[3] == 0);
}

std::unique_ptr<TableFile> openXls(const ByteSource& source, const std::string& encoding) {
    return std::make_unique<XlsFile>(source, encoding);
}

}  // namespace waypost::io
