#include "io/exports/exports.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QStorageInfo>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>
#include <memory>

namespace waypost::io {
namespace {

/// Excel holds no more in a cell.
constexpr qsizetype mostCharactersInCell = 32'767;

std::string fittedToCell(const std::string& text) {
    if (std::ssize(text) <= mostCharactersInCell) return text;
    const QString whole = QString::fromStdString(text);
    return whole.size() <= mostCharactersInCell ? text
                                                : (whole.left(mostCharactersInCell - 1) + u'…').toStdString();
}

lxw_workbook* newWorkbook(const QString& draft, const QString& temporaryFolder) {
    QByteArray folder = QFile::encodeName(temporaryFolder);
    lxw_workbook_options options{.tmpdir = folder.data()};
    return workbook_new_opt(draft.toUtf8().constData(), &options);
}

class WorkbookWriter {
public:
    /// Builds the workbook at `draft`; `path` is the name that errors give.
    WorkbookWriter(const QString& draft, QString path)
        : path_(std::move(path)),
          folder_(QFileInfo(draft).path()),
          workbook_(newWorkbook(draft, folder_), &lxw_workbook_free) {
        if (!workbook_) throw WriteError(path_, "there is not enough memory");
        format_set_bold(heading_ = workbook_add_format(workbook_.get()));
        format_set_bottom(heading_, LXW_BORDER_THIN);
        text_ = numberFormat("@");
        whole_ = numberFormat("#,##0");
        decimal_ = numberFormat("#,##0.00##");
        share_ = numberFormat("0.00%");
    }

    void addSheet(const Table& table, const std::stop_token& stop) {
        lxw_worksheet* sheet = workbook_add_worksheet(workbook_.get(), table.title.c_str());
        if (sheet == nullptr) throw WriteError(path_, "a sheet could not be added");
        worksheet_freeze_panes(sheet, 1, 0);
        for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.columns.size()); ++column) {
            const std::string& title = table.columns[column].title;
            check(worksheet_write_string(sheet, 0, column, title.c_str(), heading_));
            std::size_t width = title.size();
            lxw_format* format = formatOfNumbers(table, column);
            for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
                if (stop.stop_requested()) throw Stopped();
                const std::size_t characters = write({sheet, row + 1, column}, table, format);
                width = std::max(width, characters);
                bytesNeeded_ += 100 + 2 * static_cast<qint64>(characters);
            }
            constexpr std::size_t widest = 70;
            worksheet_set_column(sheet, column, column, static_cast<double>(std::min(width, widest) + 3),
                                 nullptr);
        }
    }

    void close() {
        // libxlsxwriter does not notice when a full disk cuts its temporary files short.
        if (const QStorageInfo disk(folder_); disk.bytesTotal() > 0 && disk.bytesAvailable() < bytesNeeded_) {
            throw WriteError(path_, "there is no room for its temporary files in " + QDir::tempPath());
        }
        check(workbook_close(workbook_.release()));
    }

private:
    struct Place {
        lxw_worksheet* sheet;
        lxw_row_t row;
        lxw_col_t column;
    };

    lxw_format* numberFormat(const char* pattern) {
        lxw_format* format = workbook_add_format(workbook_.get());
        format_set_num_format(format, pattern);
        return format;
    }

    [[nodiscard]] lxw_format* formatOfNumbers(const Table& table, int column) const {
        if (table.columns[column].style == Column::Style::Share) return share_;
        const bool allWhole = std::ranges::all_of(table.rows, [column](const std::vector<Datum>& row) {
            const double* number = std::get_if<double>(&row[column]);
            return number == nullptr || *number == std::floor(*number);
        });
        return allWhole ? whole_ : decimal_;
    }

    /// Returns about how many characters wide the cell is.
    std::size_t write(Place at, const Table& table, lxw_format* numbers) {
        const Datum& cell = table.rows[at.row - 1][at.column];
        if (const double* number = std::get_if<double>(&cell)) {
            const bool tiny = *number != 0 && std::abs(*number) < 0.01 && numbers != share_;
            check(worksheet_write_number(at.sheet, at.row, at.column, *number, tiny ? nullptr : numbers));
            const auto digits = static_cast<std::size_t>(std::log10(std::abs(*number) + 1)) + 1;
            return digits + digits / 3 + (numbers == whole_ ? 1 : 6);
        }
        std::string text;
        if (const auto* given = std::get_if<std::string>(&cell)) text = *given;
        if (const bool* yes = std::get_if<bool>(&cell)) text = *yes ? "yes" : "no";
        if (const auto* list = std::get_if<SiteList>(&cell)) {
            for (const int site : list->sites) {
                text.append(text.empty() ? "" : "; ").append(table.sites[site].label());
            }
        }
        if (!text.empty()) {
            check(worksheet_write_string(at.sheet, at.row, at.column, fittedToCell(text).c_str(), text_));
        }
        return text.size();
    }

    void check(lxw_error error) const {
        if (error != LXW_NO_ERROR) throw WriteError(path_, QString(lxw_strerror(error)).remove('.'));
    }

    QString path_;
    QString folder_;
    qint64 bytesNeeded_ = 1 << 20;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> workbook_;
    lxw_format* heading_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* whole_ = nullptr;
    lxw_format* decimal_ = nullptr;
    lxw_format* share_ = nullptr;
};

}  // namespace

void exportWorkbook(const QString& path, const Results& results, std::stop_token stop) {
    // libxlsxwriter 1.1.4 writes only to a file of its own.
    const QTemporaryDir folder;
    if (!folder.isValid()) throw WriteError(path, "no temporary folder could be made in " + QDir::tempPath());
    QFile draft(folder.filePath("draft.xlsx"));

    WorkbookWriter workbook(draft.fileName(), path);
    for (const ResultTable which :
         {ResultTable::Network, ResultTable::Regimes, ResultTable::Frontier, ResultTable::BuildOrder,
          ResultTable::Robustness, ResultTable::Assumptions}) {
        if (hasTable(results, which)) workbook.addSheet(makeTable(results, which), stop);
    }
    workbook.close();

    if (!draft.open(QIODevice::ReadOnly)) throw WriteError(path, draft.errorString());
    if (stop.stop_requested()) throw Stopped();
    writeAtomically(path, draft.readAll());
}

}  // namespace waypost::io
