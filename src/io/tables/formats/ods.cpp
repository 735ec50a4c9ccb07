#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xml_stream.h"
#include "io/tables/formats/zip_archive.h"
#include "io/tables/limits.h"

#include <algorithm>
#include <utility>

namespace waypost::io {
namespace {

/// The format writes equal neighbours once, with a count.
int repeatsOf(const XmlStream& xml, QStringView attribute) {
    return std::clamp(xml.attribute(attribute).toInt(), 1, limits::lines);
}

bool nextSheet(XmlStream& xml) {
    while (xml.nextWithin(0)) {
        if (xml.is(u"table")) return true;
    }
    return false;
}

class OdsReader : public RowReader {
public:
    OdsReader(std::unique_ptr<ByteStream> bytes, std::size_t sheet) : xml_(std::move(bytes)) {
        for (; nextSheet(xml_) && sheet > 0; --sheet) xml_.skip();
        sheetDepth_ = xml_.depth();
    }

    bool next(Row& row) override {
        while (repeats_ == 0) {
            if (sheetDepth_ == 0 || !xml_.nextWithin(sheetDepth_)) {
                sheetDepth_ = 0;
                return false;
            }
            if (xml_.is(u"table-row")) readRow();
        }
        --repeats_;
        builder_.finish(row, ++line_);
        builder_.expectCells(row.cells.size() * repeats_);
        return true;
    }

    [[nodiscard]] double share() const override { return xml_.share(); }

private:
    void readRow() {
        repeats_ = repeatsOf(xml_, u"number-rows-repeated");
        builder_.clear();
        std::size_t column = 0;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            if (xml_.is(u"table-cell") || xml_.is(u"covered-table-cell")) column += readCell(column);
        }
        constexpr int mostSheetRows = 1 << 24;
        if (builder_.empty()) {
            line_ = std::min(line_ + std::exchange(repeats_, 0), mostSheetRows);
        } else if (line_ + repeats_ > mostSheetRows) {
            throw TableError("The sheet has more than " + counted(mostSheetRows, "row") +
                             ", which is the limit.");
        }
    }

    /// Gives the number of columns that the cell fills.
    int readCell(std::size_t column) {
        const int repeats = repeatsOf(xml_, u"number-columns-repeated");
        const std::optional<double> number =
            parsePlainNumber(xml_.attribute(u"value").toString().toStdString());
        const bool hasFormula =
            !xml_.attribute(u"formula").isEmpty() && xml_.attribute(u"value-type").isEmpty();
        const QString date = xml_.attribute(u"date-value").toString();
        std::string text = readShownText();
        // A failed formula has the value 0, and shows the error.
        const bool typed =
            number && (text.size() < 2 || !(text.starts_with("Err:") || (text[0] == '#' && text[1] != '#')));
        if (!date.isEmpty()) {
            text = date.toStdString();
        } else if (typed && !(isDigits(text) && parsePlainNumber(text) == number)) {
            text = exactText(*number);  // Otherwise the shown text keeps a postcode's zeros.
        } else if (hasFormula && text.empty()) {
            text = "=(a formula that was never calculated)";
        }
        for (int i = 0; i < repeats && !trimmed(text).empty(); ++i) builder_.set(column + i, text, typed);
        return repeats;
    }

    std::string readShownText() {
        QString text;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth, &text);) {
            if (xml_.is(u"p")) {
                if (!text.isEmpty()) text = text.trimmed() + '\n';
            } else if (xml_.is(u"s") || xml_.is(u"tab") || xml_.is(u"line-break")) {
                text += QString(std::min(repeatsOf(xml_, u"c"), 20), ' ');
            } else if (!xml_.is(u"span") && !xml_.is(u"a")) {
                xml_.skip();  // Comments and drawings.
            }
            if (text.size() > static_cast<qsizetype>(limits::megabyte)) {
                throw TableError("A cell is too long.", {line_ + 1});
            }
        }
        return text.trimmed().toStdString();
    }

    XmlStream xml_;
    int sheetDepth_ = 0;  // Zero after the sheet's end.
    RowBuilder builder_;
    int line_ = 0;
    int repeats_ = 0;
};

class OdsFile : public TableFile {
public:
    explicit OdsFile(std::unique_ptr<ZipArchive> archive) : archive_(std::move(archive)) {
        constexpr std::size_t mostSheets = 10'000;
        for (XmlStream xml(archive_->open("content.xml")); names_.size() < mostSheets && nextSheet(xml);
             xml.skip()) {
            names_.push_back(xml.attribute(u"name").toString().toStdString());
        }
        if (names_.empty()) throw TableError("The document has no sheets of cells.");
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return std::make_unique<OdsReader>(archive_->open("content.xml"), sheet);
    }

private:
    std::unique_ptr<ZipArchive> archive_;
    std::vector<std::string> names_;
};

}  // namespace

std::unique_ptr<TableFile> openOds(std::unique_ptr<ZipArchive> archive) {
    return std::make_unique<OdsFile>(std::move(archive));
}

}  // namespace waypost::io
