#include "ui/import/preview_model.h"

#include "io/tables/cells/numbers.h"
#include "ui/common/icons.h"
#include "ui/common/plain_text.h"

#include <QFont>

namespace waypost::ui {
namespace {

/// A workbook stores more decimals than anyone reads; the tooltip has them all.
QString shownText(const io::Cell& cell) {
    constexpr std::size_t longestNumber = 10;
    const std::size_t point = cell.text.find('.');
    const bool isLong = cell.typed && point != std::string_view::npos &&
                        cell.text.size() > std::max(longestNumber, point + 3);
    const std::optional<double> number = isLong ? io::parsePlainNumber(cell.text) : std::nullopt;
    if (!number) return QString::fromUtf8(cell.text).simplified();
    return QString::number(*number, 'g', static_cast<int>(std::max(longestNumber - 1, point + 2)));
}

}  // namespace

void PreviewModel::setPreview(io::TablePreview preview, std::set<int> markedLines) {
    beginResetModel();
    preview_ = std::move(preview);
    markedLines_ = std::move(markedLines);
    endResetModel();
}

int PreviewModel::rowOfLine(int line) const {
    if (!preview_.rows) return -1;
    const int row = preview_.rows->rowFrom(line);
    return row < rowCount() && (*preview_.rows)[row].line == line ? row : -1;
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !preview_.rows ? 0 : preview_.rows->size();
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    constexpr int mostColumns = 2000;
    return parent.isValid() || !preview_.rows ? 0 : std::min(preview_.rows->width(), mostColumns);
}

bool PreviewModel::isHeader(int line) const {
    const io::Layout& layout = preview_.layout;
    return line <= layout.headerLine && line >= (layout.labelLine > 0 ? layout.labelLine : layout.headerLine);
}

bool PreviewModel::isInMatrix(int column) const {
    return std::ranges::binary_search(preview_.layout.matrixColumns, column);
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    constexpr std::size_t longestText = 500;
    const io::Row& row = (*preview_.rows)[index.row()];
    const std::string_view text = row.text(index.column()).substr(0, longestText);
    const bool isTitle = row.line < preview_.layout.firstLine && !isHeader(row.line);
    const std::optional<io::Role> use = preview_.layout.roleOf(index.column());
    switch (role) {
        case Qt::DisplayRole: return shownText({text, row.cell(index.column()).typed});
        case Qt::ToolTipRole:
            if (isTitle) {
                return plainToolTip(tr("Above the table, and not imported"), QString::fromUtf8(text));
            }
            return plainToolTip(QString::fromUtf8(text));
        case Qt::FontRole: {
            QFont font;
            font.setBold(isHeader(row.line));
            font.setItalic(isTitle);
            return font;
        }
        case Qt::ForegroundRole:
            return isTitle || !(use || isInMatrix(index.column())) ? theme_.mutedText : theme_.text;
        case Qt::BackgroundRole:
            if (isHeader(row.line)) return blend(theme_.background, theme_.equipped, 0.14);
            return markedLines_.contains(row.line) ? blend(theme_.background, theme_.warning, 0.14)
                                                   : QVariant();
        case Qt::TextAlignmentRole: {
            const bool isId = use == io::Role::Id || use == io::Role::Origin || use == io::Role::Destination;
            const bool right =
                isInMatrix(index.column()) || (!isId && io::contentOf(text) == io::Content::Number);
            return static_cast<int>(Qt::AlignVCenter | (right && !isTitle ? Qt::AlignRight : Qt::AlignLeft));
        }
        default: return {};
    }
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal) {
        if (role != Qt::DisplayRole || !isInMatrix(section)) return {};
        return preview_.layout.rowsAreDestinations ? tr("From") : tr("To");
    }
    if (section < 0 || section >= rowCount()) return {};
    const int line = (*preview_.rows)[section].line;
    if (role == Qt::DecorationRole && markedLines_.contains(line)) return icon(Icon::Warning);
    if (role != Qt::DisplayRole) return {};
    if (preview_.place.unit != io::Unit::Feature) return QString::number(line);
    return line > 1 ? QString::number(line - 1) : QString();
}

}  // namespace waypost::ui
