#include "io/tables/cells/text.h"
#include "io/tables/formats/compound_file.h"
#include "io/tables/formats/workbooks.h"
#include "io/tables/formats/xls_records.h"

#include <QTemporaryFile>

#include <freexl.h>

#include <algorithm>

namespace waypost::io {
namespace {

std::string validText(const char* text) {
    return QString::fromUtf8(text).toStdString();
}

class XlsReader : public RowReader {
public:
    XlsReader(const void* book, unsigned short sheet, const XlsSheetExtras& extras)
        : book_(book), sheet_(sheet), extras_(extras) {
        // A chart has no dimensions, and so no rows.
        if (freexl_select_active_worksheet(book_, sheet_) == FREEXL_OK) {
            freexl_worksheet_dimensions(book_, &rows_, &columns_);
        }
        if (!extras.results.empty()) rows_ = std::max(rows_, extras.results.rbegin()->first.first + 1);
    }

    bool next(Row& row) override {
        freexl_select_active_worksheet(book_, sheet_);
        for (builder_.clear(); builder_.empty() && next_ < rows_; ++next_) {
            for (unsigned short column = 0; column < columns_; ++column) putStored(column);
            for (auto result = extras_.results.lower_bound({next_, 0});
                 result != extras_.results.end() && result->first.first == next_; ++result) {
                if (const double* const number = std::get_if<double>(&result->second)) {
                    putNumber(*number, result->first.second);
                } else {
                    builder_.set(result->first.second, std::get<std::string>(result->second));
                }
            }
        }
        if (builder_.empty()) return false;
        builder_.finish(row, static_cast<int>(next_));
        return true;
    }

    [[nodiscard]] double share() const override { return static_cast<double>(next_) / std::max(rows_, 1U); }

private:
    void putStored(unsigned short column) {
        FreeXL_CellValue cell;
        if (freexl_get_cell_value(book_, next_, column, &cell) != FREEXL_OK ||
            cell.type == FREEXL_CELL_NULL) {
            return;
        }
        if (cell.type == FREEXL_CELL_INT) {
            putNumber(cell.value.int_value, column);
        } else if (cell.type == FREEXL_CELL_DOUBLE) {
            putNumber(cell.value.double_value, column);
        } else {
            builder_.set(column, validText(cell.value.text_value));
        }
    }

    void putNumber(double number, unsigned column) {
        const auto format = extras_.formats.find({next_, column});
        (format == extras_.formats.end() ? NumberFormat{} : format->second).put(number, column, builder_);
    }

    const void* book_;
    unsigned short sheet_;
    const XlsSheetExtras& extras_;
    unsigned rows_ = 0;
    unsigned short columns_ = 0;
    unsigned next_ = 0;
    RowBuilder builder_;
};

class XlsFile : public TableFile {
public:
    explicit XlsFile(const std::string& bytes) : extras_(readXlsExtras(bytes)) {
        // FreeXL opens only a path, and the bytes may have come from a pipe or an archive.
        if (!copy_.open() || copy_.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) ||
            !copy_.flush()) {
            throw TableError(
                "Cannot make a temporary copy of the workbook: " + copy_.errorString().toStdString() + ".");
        }
        const void* book = nullptr;
        const int status = freexl_open(QFile::encodeName(copy_.fileName()).constData(), &book);
        book_.reset(book);
        if (status != FREEXL_OK || extras_.empty()) refuseDamagedXls();
        for (std::size_t sheet = 0; sheet < extras_.size(); ++sheet) {
            const char* name = nullptr;
            if (freexl_get_worksheet_name(book, static_cast<unsigned short>(sheet), &name) != FREEXL_OK) {
                refuseDamagedXls();
            }
            names_.push_back(validText(name));
        }
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return std::make_unique<XlsReader>(book_.get(), static_cast<unsigned short>(sheet),
                                           extras_.at(sheet));
    }

private:
    std::vector<XlsSheetExtras> extras_;
    QTemporaryFile copy_;
    std::unique_ptr<const void, int (*)(const void*)> book_{nullptr, freexl_close};
    std::vector<std::string> names_;
};

}  // namespace

std::unique_ptr<TableFile> openXls(const ByteSource& source) {
    return std::make_unique<XlsFile>(source.open()->readAll());
}

}  // namespace waypost::io
