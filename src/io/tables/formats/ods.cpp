#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/number_format.h"
#include "io/tables/formats/sheet_reader.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xml_stream.h"
#include "io/tables/formats/zip_archive.h"
#include "io/tables/limits.h"
#include "model/message.h"

#include <QDate>
#include <QRegularExpression>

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

/// "PT53H48M00S", in days.
std::optional<double> daysIn(QStringView duration) {
    static const QRegularExpression parts(R"(^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$)");
    const QRegularExpressionMatch match = parts.match(duration.toString());
    if (!match.hasMatch()) return std::nullopt;
    const auto part = [&](int index) { return match.capturedView(index).toDouble(); };
    return (match.capturedLength(1) > 0 ? -1 : 1) *
           (part(2) + (part(3) + (part(4) + part(5) / 60) / 60) / 24);
}

/// What a cell stores beside the text that it shows.
struct OdsValue {
    std::optional<double> number;
    NumberFormat::Kind kind = NumberFormat::Kind::Number;
    std::string text;
};

OdsValue valueOfCell(const XmlStream& xml) {
    using Kind = NumberFormat::Kind;
    if (const QStringView date = xml.attribute(u"date-value"); !date.isEmpty()) {
        const QDate day = QDate::fromString(date.left(10), Qt::ISODate);
        if (!day.isValid()) return {.text = date.toString().toStdString()};
        const QTime time = date.size() > 11 ? QTime::fromString(date.mid(11), Qt::ISODateWithMs) : QTime();
        return {static_cast<double>(QDate(1899, 12, 30).daysTo(day)) + time.msecsSinceStartOfDay() / 864e5,
                Kind::DateAndTime};
    }
    if (const QStringView time = xml.attribute(u"time-value"); !time.isEmpty())
        return {daysIn(time), Kind::Hours};
    if (!xml.attribute(u"boolean-value").isEmpty())
        return {.text = xml.isSet(u"boolean-value") ? "TRUE" : "FALSE"};
    if (const QStringView number = xml.attribute(u"value"); !number.isEmpty()) {
        return {parsePlainNumber(number.toString().toStdString())};
    }
    return {.text = xml.attribute(u"string-value").toString().toStdString()};
}

class OdsReader : public SheetReader {
public:
    OdsReader(std::unique_ptr<ByteStream> bytes, std::size_t sheet) : xml_(std::move(bytes)) {
        for (; nextSheet(xml_) && sheet > 0; --sheet) xml_.skip();
        sheetDepth_ = xml_.depth();
    }

    [[nodiscard]] double share() const override { return xml_.share(); }

private:
    std::optional<StoredRow> readRow(RowBuilder& cells) override {
        while (repeats_ == 0) {
            if (sheetDepth_ == 0 || !xml_.nextWithin(sheetDepth_)) {
                sheetDepth_ = 0;
                return std::nullopt;
            }
            if (xml_.is(u"table-row")) readCells(cells);
        }
        --repeats_;
        return StoredRow{++line_, hidden_};
    }

    void readCells(RowBuilder& cells) {
        repeats_ = repeatsOf(xml_, u"number-rows-repeated");
        const QStringView visibility = xml_.attribute(u"visibility");
        hidden_ = visibility == u"collapse" || visibility == u"filter";
        cells.clear();
        std::size_t column = 0;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            if (!xml_.is(u"table-cell") && !xml_.is(u"covered-table-cell")) continue;
            const int repeats = repeatsOf(xml_, u"number-columns-repeated");
            merge({line_ + 1, line_ + repeatsOf(xml_, u"number-rows-spanned"), column});
            readCell(column, repeats, cells);
            column += repeats;
        }
        constexpr int mostSheetRows = 1 << 24;
        if (cells.empty()) {
            line_ = std::min(line_ + std::exchange(repeats_, 0), mostSheetRows);
        } else if (line_ + repeats_ > mostSheetRows) {
            throw TableError(Message::tr("The sheet has more than %Ln row(s), which is the limit.", nullptr,
                                         mostSheetRows));
        }
        if (repeats_ > 1) cells.expectCells(cells.width() * repeats_);
    }

    void readCell(std::size_t column, int repeats, RowBuilder& cells) {
        OdsValue value = valueOfCell(xml_);
        const bool hasFormula = !xml_.attribute(u"formula").isEmpty();
        const bool hasType = !xml_.attribute(u"value-type").isEmpty();
        const std::optional<std::string> paragraphs = readShownText();
        const std::string shown = paragraphs.value_or("");
        // A failed formula has the value 0, and shows the error.
        const bool failed =
            shown.starts_with("Err:") || (shown.size() > 1 && shown[0] == '#' && shown[1] != '#');
        if (hasFormula && !paragraphs && (!hasType || value.number == 0.0)) {
            value = {.text = std::string(uncalculatedFormula)};
        }
        if (value.number && !failed) {
            NumberFormat format = NumberFormat::showing(*value.number, shown);
            format.kind = value.kind;
            for (int i = 0; i < repeats; ++i) format.put(*value.number, column + i, cells);
            return;
        }
        const std::string_view text = trimmed(value.text.empty() || failed ? shown : value.text);
        for (int i = 0; i < repeats && !text.empty(); ++i) cells.set(column + i, text);
    }

    /// Empty if the cell has not even an empty paragraph.
    std::optional<std::string> readShownText() {
        QString text;
        bool hasParagraph = false;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth, &text);) {
            if (xml_.is(u"p")) {
                hasParagraph = true;
                if (!text.isEmpty()) text = text.trimmed() + '\n';
            } else if (xml_.is(u"s") || xml_.is(u"tab") || xml_.is(u"line-break")) {
                text += QString(std::min(repeatsOf(xml_, u"c"), 20), ' ');
            } else if (!xml_.is(u"span") && !xml_.is(u"a")) {
                xml_.skip();  // Comments and drawings.
            }
            if (text.size() > static_cast<qsizetype>(limits::megabyte)) {
                throw TableError(Message::tr("A cell is too long."), {line_ + 1});
            }
        }
        return hasParagraph ? std::optional(text.trimmed().toStdString()) : std::nullopt;
    }

    XmlStream xml_;
    int sheetDepth_ = 0;  // Zero after the sheet's end.
    bool hidden_ = false;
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
        if (names_.empty()) throw TableError(Message::tr("The document has no sheets of cells."));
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
