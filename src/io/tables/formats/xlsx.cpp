#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/sheet_reader.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xlsx_book.h"
#include "io/tables/formats/zip_archive.h"
#include "io/tables/limits.h"
#include "model/message.h"

namespace waypost::io {
namespace {

/// "AB12" gives 27.
std::size_t columnOfReference(QStringView reference) {
    std::size_t column = 0;
    for (const QChar letter : reference.left(5)) {
        if (letter < u'A' || letter > u'Z') break;
        column = column * 26 + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
}

int lineOfReference(QStringView reference) {
    while (!reference.isEmpty() && !reference.front().isDigit()) reference = reference.mid(1);
    return reference.toInt();
}

/// They are listed after the last row. Parsing all that comes before them would take as long again as reading
/// the sheet, so they are found by their bytes.
std::vector<MergedCells> findMergedCells(ByteStream& bytes) {
    constexpr std::size_t longestTag = 100;
    constexpr std::size_t pieceSize = 1 << 16;
    std::vector<MergedCells> found;
    std::string text;
    for (bool atEnd = false; !atEnd && found.size() <= limits::mergedCells;) {
        const std::string piece = bytes.readUpTo(pieceSize);
        atEnd = piece.size() < pieceSize;
        text += piece;
        const std::size_t end = atEnd ? text.size() : text.size() - longestTag;
        // The capital is rare, which makes the search fast.
        for (std::size_t at = text.find("Cell", 6); at < end; at = text.find("Cell", at + 1)) {
            const std::string_view start = std::string_view(text).substr(at - 6, 6);
            if (start != "<merge" && start != ":merge") continue;
            const QString tag = QString::fromLatin1(text.substr(at, longestTag).c_str()).section('>', 0, 0);
            const QString range = QString(tag).replace('\'', '"').remove('$').section('"', 1, 1);
            if (!tag.contains(u"ref") || !range.contains(':')) continue;
            const QString first = range.section(':', 0, 0);
            found.push_back(
                {lineOfReference(first), lineOfReference(range.section(':', 1)), columnOfReference(first)});
        }
        if (!atEnd) text.erase(0, end - 6);
    }
    return found;
}

/// Whether some formula has a result other than 0.
bool showsCalculation(XmlStream xml) {
    for (bool inFormulaCell = false; xml.nextWithin(0);) {
        if (xml.is(u"c") || xml.is(u"f")) inFormulaCell = xml.is(u"f");
        if (!inFormulaCell || !xml.is(u"v")) continue;
        const std::string result = xml.readText().toStdString();
        if (!result.empty() && parsePlainNumber(result) != 0.0) return true;
    }
    return false;
}

/// A sheet's part, with what takes a pass of its own to find out.
class XlsxSheet {
public:
    XlsxSheet(const ZipArchive& archive, std::string part) : archive_(archive), part_(std::move(part)) {}

    [[nodiscard]] std::unique_ptr<ByteStream> open() const { return archive_.open(part_); }

    [[nodiscard]] const std::vector<MergedCells>& mergedCells() {
        if (!mergedCells_) mergedCells_ = findMergedCells(*open());
        return *mergedCells_;
    }

    [[nodiscard]] bool isCalculated() {
        if (!isCalculated_) isCalculated_ = showsCalculation(XmlStream(open()));
        return *isCalculated_;
    }

private:
    const ZipArchive& archive_;
    std::string part_;
    std::optional<std::vector<MergedCells>> mergedCells_;
    std::optional<bool> isCalculated_;
};

class XlsxReader : public SheetReader {
public:
    XlsxReader(XlsxSheet& sheet, const XlsxBook& book, const std::vector<MergedCells>& mergedCells)
        : xml_(sheet.open()), sheet_(sheet), book_(book) {
        for (const MergedCells& cells : mergedCells) merge(cells);
    }

    [[nodiscard]] double share() const override { return xml_.share(); }

private:
    enum class Type { Number, SharedText, Truth, Date, Text };

    std::optional<StoredRow> readRow(RowBuilder& cells) override {
        do {
            ended_ = ended_ || !xml_.nextWithin(0);
            if (ended_) return std::nullopt;
        } while (!xml_.is(u"row"));
        line_ = std::max(line_ + 1, xml_.attribute(u"r").toInt());
        if (line_ > limits::lines) {
            throw TableError(Message::tr("The sheet has more than %Ln row(s), which is the limit.", nullptr,
                                         limits::lines));
        }
        const StoredRow stored{line_, xml_.isSet(u"hidden")};
        cells.clear();
        std::size_t column = 0;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            if (!xml_.is(u"c")) continue;
            if (const QStringView reference = xml_.attribute(u"r"); !reference.isEmpty()) {
                column = columnOfReference(reference);
            }
            readCell(column++, cells);
        }
        return stored;
    }

    [[nodiscard]] Type typeOfCell() const {
        const QStringView type = xml_.attribute(u"t");
        if (type.isEmpty() || type == u"n") return Type::Number;
        return type == u"s"   ? Type::SharedText
               : type == u"b" ? Type::Truth
               : type == u"d" ? Type::Date
                              : Type::Text;
    }

    void readCell(std::size_t column, RowBuilder& cells) {
        const Type type = typeOfCell();
        const std::size_t style = type == Type::Number ? xml_.attribute(u"s").toUInt() : 0;
        bool hasFormula = false;
        bool hasResult = false;
        value_.clear();
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            if (xml_.is(u"v")) {
                readValue();
                hasResult = type != Type::Number || !value_.empty();
            } else if (xml_.is(u"is")) {
                value_ = readRichText(xml_);
                hasResult = true;
            } else if (xml_.is(u"f")) {
                hasFormula = true;
            }
        }
        const std::optional<double> number = type == Type::Number ? parsePlainNumber(value_) : std::nullopt;
        if (hasFormula && number == 0.0 && book_.awaitsCalculation) {
            hasResult = sheet_.isCalculated();
            if (hasResult) doubt(line_);
        }
        if (hasFormula && !hasResult) {
            cells.set(column, uncalculatedFormula);
        } else if (number) {
            (style < book_.formats.size() ? book_.formats[style] : NumberFormat{})
                .put(*number, column, cells);
        } else if (!value_.empty()) {
            cells.set(column, textOfValue(type));
        }
    }

    /// Nearly every value is a number, which needs no conversion and no memory of its own.
    void readValue() {
        text_.resize(0);
        for (const int depth = xml_.depth(); xml_.nextWithin(depth, &text_);) continue;
        value_.clear();
        for (const QChar character : std::as_const(text_)) {
            if (character > u'Z') {
                value_ = unescapedText(text_);
                return;
            }
            value_ += character.toLatin1();
        }
    }

    [[nodiscard]] std::string_view textOfValue(Type type) const {
        std::string_view text = value_;
        if (type == Type::Truth) return text == "1" || text == "true" ? "TRUE" : "FALSE";
        if (type == Type::Date &&
            text.substr(std::min<std::size_t>(10, text.size())).starts_with("T00:00:00")) {
            return text.substr(0, 10);
        }
        if (type != Type::SharedText) return text;
        const double index = parsePlainNumber(text).value_or(-1);
        if (index < 0 || index >= static_cast<double>(book_.textStarts.size() - 1)) {
            throw TableError(Message::tr("The workbook is damaged: a cell's text is missing. Save it again."),
                             {line_});
        }
        const std::uint32_t* const start = &book_.textStarts[static_cast<std::size_t>(index)];
        return std::string_view(book_.text).substr(start[0], start[1] - start[0]);
    }

    XmlStream xml_;
    XlsxSheet& sheet_;
    const XlsxBook& book_;
    QString text_;
    std::string value_;
    int line_ = 0;
    bool ended_ = false;
};

class XlsxFile : public TableFile {
public:
    XlsxFile(std::unique_ptr<ZipArchive> archive, const std::string& part)
        : archive_(std::move(archive)), book_(*archive_, part) {
        for (const std::string& sheet : book_.sheetParts) sheets_.emplace_back(*archive_, sheet);
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return book_.sheetNames; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return std::make_unique<XlsxReader>(sheets_.at(sheet), book_, sheets_.at(sheet).mergedCells());
    }

    std::unique_ptr<RowReader> skim(std::size_t sheet) override {
        return std::make_unique<XlsxReader>(sheets_.at(sheet), book_, std::vector<MergedCells>{});
    }

private:
    std::unique_ptr<ZipArchive> archive_;
    XlsxBook book_;
    std::vector<XlsxSheet> sheets_;
};

}  // namespace

std::unique_ptr<TableFile> openXlsx(std::unique_ptr<ZipArchive> archive, const std::string& part) {
    return std::make_unique<XlsxFile>(std::move(archive), part);
}

}  // namespace waypost::io
