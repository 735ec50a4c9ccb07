#include "io/tables/cells/numbers.h"
#include "io/tables/cells/text.h"
#include "io/tables/formats/number_format.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xml_stream.h"
#include "io/tables/formats/zip_archive.h"
#include "io/tables/limits.h"

#include <QDir>

#include <map>

namespace waypost::io {
namespace {

constexpr std::size_t mostBookParts = 100'000;

/// What the sheets share: their texts, end to end, and the number format of each style.
struct SharedParts {
    std::string text;
    std::vector<std::uint32_t> textStarts{0};
    std::vector<NumberFormat> formats;
};

/// Joins the runs of a rich text, without the phonetic ones.
std::string readRichText(XmlStream& xml) {
    QString text;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.is(u"rPh")) {
            xml.skip();
        } else if (xml.is(u"t") && text.size() < static_cast<qsizetype>(limits::megabyte)) {
            text += xml.readText();
        }
    }
    return text.remove("_x000D_").replace("_x005F_", "_").toStdString();
}

/// "AB12" gives 27.
std::size_t columnOfReference(QStringView reference) {
    std::size_t column = 0;
    for (const QChar letter : reference.left(5)) {
        if (letter < u'A' || letter > u'Z') break;
        column = column * 26 + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
}

class XlsxReader : public RowReader {
public:
    XlsxReader(std::unique_ptr<ByteStream> bytes, const SharedParts& shared)
        : xml_(std::move(bytes)), shared_(shared) {}

    bool next(Row& row) override {
        while (!ended_ && xml_.nextWithin(0)) {
            if (!xml_.is(u"row")) continue;
            line_ = std::max(line_ + 1, xml_.attribute(u"r").toInt());
            if (line_ > limits::lines) {
                throw TableError("The sheet has more than " + counted(limits::lines, "row") +
                                 ", which is the limit.");
            }
            const QStringView hidden = xml_.attribute(u"hidden");
            const bool isHidden = hidden == u"1" || hidden == u"true";
            readCells();
            if (builder_.empty()) continue;
            if (isHidden) hidden_.add(line_);
            builder_.finish(row, line_);
            return true;
        }
        ended_ = true;
        return false;
    }

    [[nodiscard]] double share() const override { return xml_.share(); }

    [[nodiscard]] Remarks remarks() const override {
        if (hidden_.empty()) return {};
        return {{hidden_, "Hidden or filtered out in the spreadsheet, but read all the same."}};
    }

private:
    void readCells() {
        builder_.clear();
        std::size_t column = 0;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            if (!xml_.is(u"c")) continue;
            if (const QStringView reference = xml_.attribute(u"r"); !reference.isEmpty()) {
                column = columnOfReference(reference);
            }
            readCell(column++);
        }
    }

    void readCell(std::size_t column) {
        const QString type = xml_.attribute(u"t").toString();
        const std::size_t style = xml_.attribute(u"s").toUInt();
        std::string value;
        bool hasFormula = false;
        for (const int depth = xml_.depth(); xml_.nextWithin(depth);) {
            hasFormula = hasFormula || xml_.is(u"f");
            if (xml_.is(u"v")) {
                value = xml_.readText().toStdString();
            } else if (xml_.is(u"is")) {
                value = readRichText(xml_);
            }
        }
        const bool isNumber = type.isEmpty() || type == u"n";
        if (value.empty()) {
            if (hasFormula && isNumber) builder_.set(column, "=(a formula that was never calculated)");
        } else if (type == u"s") {
            builder_.set(column, sharedText(value));
        } else if (type == u"b") {
            builder_.set(column, value == "1" ? "TRUE" : "FALSE");
        } else if (const std::optional<double> number = isNumber ? parsePlainNumber(value) : std::nullopt) {
            (style < shared_.formats.size() ? shared_.formats[style] : NumberFormat{})
                .put(*number, column, builder_);
        } else {
            builder_.set(column, value);
        }
    }

    [[nodiscard]] std::string_view sharedText(const std::string& number) const {
        const double index = parsePlainNumber(number).value_or(-1);
        if (index < 0 || index >= static_cast<double>(shared_.textStarts.size() - 1)) {
            throw TableError("The workbook is damaged: a cell's text is missing. Save it again.", {line_});
        }
        const std::uint32_t* const start = &shared_.textStarts[static_cast<std::size_t>(index)];
        return std::string_view(shared_.text).substr(start[0], start[1] - start[0]);
    }

    XmlStream xml_;
    const SharedParts& shared_;
    RowBuilder builder_;
    int line_ = 0;
    bool ended_ = false;
    Lines hidden_;
};

class XlsxFile : public TableFile {
public:
    explicit XlsxFile(std::unique_ptr<ZipArchive> archive) : archive_(std::move(archive)) {
        std::map<QString, std::string> sheetParts;
        for (XmlStream xml(archive_->open("xl/_rels/workbook.xml.rels"));
             xml.nextWithin(0) && sheetParts.size() < mostBookParts;) {
            const QString target = xml.attribute(u"Target").toString();
            const std::string part =
                QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target).toStdString();
            const QStringView type = xml.attribute(u"Type");
            if (type.endsWith(u"/worksheet")) sheetParts[xml.attribute(u"Id").toString()] = part;
            if (type.endsWith(u"/sharedStrings") && shared_.textStarts.size() == 1) readTexts(part);
            if (type.endsWith(u"/styles") && shared_.formats.empty()) readFormats(part);
        }
        for (XmlStream xml(archive_->open("xl/workbook.xml"));
             xml.nextWithin(0) && names_.size() < mostBookParts;) {
            const auto part = sheetParts.find(xml.attribute(u"id").toString());
            if (!xml.is(u"sheet") || part == sheetParts.end()) continue;
            names_.push_back(xml.attribute(u"name").toString().toStdString());
            parts_.push_back(part->second);
        }
        if (names_.empty()) throw TableError("The workbook has no sheets of cells.");
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return std::make_unique<XlsxReader>(archive_->open(parts_.at(sheet)), shared_);
    }

private:
    void readTexts(const std::string& part) {
        for (XmlStream xml(archive_->open(part)); xml.nextWithin(0);) {
            if (!xml.is(u"si")) continue;
            shared_.text += readRichText(xml);
            shared_.textStarts.push_back(static_cast<std::uint32_t>(shared_.text.size()));
            if (shared_.text.size() + 4 * shared_.textStarts.size() > limits::heldBytes) {
                throw TableError(
                    "The workbook holds more text than the limit allows. Save the sheet as CSV.");
            }
        }
    }

    void readFormats(const std::string& part) {
        std::map<int, NumberFormat> custom;
        for (XmlStream xml(archive_->open(part)); xml.nextWithin(0) && custom.size() < mostBookParts;) {
            if (xml.is(u"numFmt")) {
                custom.try_emplace(xml.attribute(u"numFmtId").toInt(),
                                   NumberFormat::of(0, xml.attribute(u"formatCode")));
            }
            if (!xml.is(u"cellXfs")) continue;
            for (const int depth = xml.depth();
                 xml.nextWithin(depth) && shared_.formats.size() < mostBookParts;) {
                const int id = xml.attribute(u"numFmtId").toInt();
                if (xml.is(u"xf")) {
                    shared_.formats.push_back(custom.contains(id) ? custom[id] : NumberFormat::of(id, {}));
                }
            }
            return;
        }
    }

    std::unique_ptr<ZipArchive> archive_;
    SharedParts shared_;
    std::vector<std::string> names_;
    std::vector<std::string> parts_;
};

}  // namespace

std::unique_ptr<TableFile> openXlsx(std::unique_ptr<ZipArchive> archive) {
    return std::make_unique<XlsxFile>(std::move(archive));
}

}  // namespace waypost::io
