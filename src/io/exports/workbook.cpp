#include "io/exports/exports.h"
#include "io/exports/workbook_check.h"
#include "io/exports/xml_text.h"
#include "model/message.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>
#include <memory>

namespace waypost::io {
namespace {

/// Excel holds no more in a cell.
constexpr qsizetype mostCharactersInCell = 32'767;

/// What XML cannot hold is written as _xFFFE_, and so is an underscore that would be read as the start of
/// that.
std::string cellText(const std::string& text) {
    static const QRegularExpression escapeLike(QStringLiteral("_x[0-9A-Fa-f]{4}_"));
    const QString whole = QString::fromStdString(' ' + text).sliced(1);  // Keeps a leading U+FEFF.
    QString cell;
    qsizetype lengthIfCut = 0;
    for (qsizetype at = 0; at < whole.size(); ++at) {
        const QChar character = whole[at];
        if (cell.size() < mostCharactersInCell && !character.isLowSurrogate()) lengthIfCut = cell.size();
        if (!isXmlCharacter(character) ||
            (character == u'_' && escapeLike.match(whole.mid(at, 7)).hasMatch())) {
            cell += QString::asprintf("_x%04X_", unsigned{character.unicode()});
        } else {
            cell += character;
        }
        if (cell.size() > mostCharactersInCell) return (cell.left(lengthIfCut) + u'…').toStdString();
    }
    return cell.toStdString();
}

/// libxlsxwriter prints numbers through the C library, whose locale Qt sets to the user's. This gives the
/// calling thread, and no other, the decimal point for a while.
class NeutralLocale {
public:
    NeutralLocale() : neutral_(newlocale(LC_ALL_MASK, "C", nullptr)), earlier_(uselocale(neutral_)) {
        if (neutral_ == nullptr) throw std::bad_alloc();
    }
    ~NeutralLocale() {
        uselocale(earlier_);
        freelocale(neutral_);
    }
    NeutralLocale(const NeutralLocale&) = delete;
    NeutralLocale& operator=(const NeutralLocale&) = delete;

private:
    locale_t neutral_;
    locale_t earlier_;
};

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
          draft_(draft),
          workbook_(newWorkbook(draft, QFileInfo(draft).path()), &lxw_workbook_free) {
        if (!workbook_)
            throw WriteError(path_,
                             Message::tr("there is not enough memory", "why a file cannot be written"));
        format_set_bold(heading_ = workbook_add_format(workbook_.get()));
        format_set_bottom(heading_, LXW_BORDER_THIN);
        text_ = numberFormat("@");
        whole_ = numberFormat("#,##0");
        decimal_ = numberFormat("#,##0.00##");
        share_ = numberFormat("0.00%");
    }

    void addSheet(const Table& table, const std::stop_token& stop) {
        lxw_worksheet* sheet = workbook_add_worksheet(workbook_.get(), table.title.c_str());
        if (sheet == nullptr)
            throw WriteError(path_,
                             Message::tr("a sheet could not be added", "why a file cannot be written"));
        worksheet_freeze_panes(sheet, 1, 0);
        for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(table.columns.size()); ++column) {
            const std::string& title = table.columns[column].title;
            writeText({sheet, 0, column}, title, heading_);
            std::size_t width = title.size();
            lxw_format* format = formatOfNumbers(table, column);
            for (lxw_row_t row = 0; row < table.rows.size(); ++row) {
                if (stop.stop_requested()) throw Stopped();
                width = std::max(width, write({sheet, row + 1, column}, table, format));
            }
            constexpr std::size_t widest = 70;
            worksheet_set_column(sheet, column, column, static_cast<double>(std::min(width, widest) + 3),
                                 nullptr);
        }
    }

    /// libxlsxwriter does not notice when its temporary files are cut short, so the draft is read back.
    void close(const std::stop_token& stop) {
        if (workbook_close(workbook_.release()) != LXW_NO_ERROR ||
            !isWholeWorkbook(draft_, cellCount_, stop)) {
            throw WriteError(
                path_,
                Message::tr(
                    "its temporary files in %1 were cut short, as by a full disk or a limit on file sizes",
                    "why a file cannot be written")
                    .arg(QDir::tempPath().toStdString()));
        }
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
            if (!std::isfinite(*number)) return 0;
            ++cellCount_;
            const bool tiny = *number != 0 && std::abs(*number) < 0.01 && numbers != share_;
            check(worksheet_write_number(at.sheet, at.row, at.column, *number, tiny ? nullptr : numbers));
            const auto digits = static_cast<std::size_t>(std::log10(std::abs(*number) + 1)) + 1;
            return digits + digits / 3 + (numbers == whole_ ? 1 : 6);
        }
        std::string text;
        if (const auto* given = std::get_if<std::string>(&cell)) text = *given;
        if (const bool* yes = std::get_if<bool>(&cell)) text = *yes ? Message::tr("yes") : Message::tr("no");
        if (const auto* list = std::get_if<SiteList>(&cell)) {
            for (const int site : list->sites) {
                text.append(text.empty() ? "" : "; ").append(table.sites[site].label());
            }
        }
        writeText(at, text, text_);
        return text.size();
    }

    void writeText(Place at, const std::string& text, lxw_format* format) {
        if (text.empty()) return;
        ++cellCount_;
        check(worksheet_write_string(at.sheet, at.row, at.column, cellText(text).c_str(), format));
    }

    void check(lxw_error error) const {
        if (error != LXW_NO_ERROR) throw WriteError(path_, QString(lxw_strerror(error)).remove('.'));
    }

    NeutralLocale locale_;
    QString path_;
    QString draft_;
    qint64 cellCount_ = 0;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> workbook_;
    lxw_format* heading_ = nullptr;
    lxw_format* text_ = nullptr;
    lxw_format* whole_ = nullptr;
    lxw_format* decimal_ = nullptr;
    lxw_format* share_ = nullptr;
};

}  // namespace

void exportWorkbook(const QString& path, std::span<const Table> sheets, std::stop_token stop) {
    // libxlsxwriter 1.1.4 writes only to a file of its own.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw WriteError(
            path, Message::tr("no temporary folder could be made in %1", "why a file cannot be written")
                      .arg(QDir::tempPath().toStdString()));
    QFile draft(folder.filePath("draft.xlsx"));

    WorkbookWriter workbook(draft.fileName(), path);
    for (const Table& sheet : sheets) workbook.addSheet(sheet, stop);
    workbook.close(stop);

    if (!draft.open(QIODevice::ReadOnly)) throw WriteError(path, draft.errorString());
    if (stop.stop_requested()) throw Stopped();
    const QByteArray bytes = draft.readAll();
    if (bytes.size() != draft.size()) throw WriteError(path, draft.errorString());
    writeAtomically(path, bytes);
}

}  // namespace waypost::io
