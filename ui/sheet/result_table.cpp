#include "ui/sheet/result_table.h"

#include "planning/unit_names.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/sheet/cell_text.h"
#include "ui/sheet/unit_header.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace waypost::ui {

class ResultTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setColumns(std::vector<Column> columns) {
        beginResetModel();
        columns_ = std::move(columns);
        endResetModel();
    }

    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

    void refresh(int rows) {
        // Views may look at the old rows once more, when the data behind them has gone.
        knownRows_ = rows;
        if (rows != rows_) {
            beginResetModel();
            rows_ = rows;
            endResetModel();
        } else if (rows > 0) {
            emit dataChanged(index(0, 0), index(rows - 1, columnCount({}) - 1));
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : rows_;
    }

    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override {
        if (!cell.isValid() || cell.row() >= knownRows_) return {};
        const Column& column = columns_[cell.column()];
        if (role == Qt::TextAlignmentRole) return alignment(column);
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
        const CellValue value = column.value(cell.row());
        const double* number = std::get_if<double>(&value);
        const QString text = number ? column.format(*number) : typedText(value);
        return role == Qt::DisplayRole ? text : plainToolTip(number ? QString() : text);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Vertical || section < 0 || section >= columnCount({})) return {};
        switch (role) {
            case Qt::DisplayRole: return columns_[section].title;
            case Qt::ToolTipRole: return plainToolTip(columns_[section].toolTip);
            case UnitHeader::unitRole: return columns_[section].unit;
            case Qt::TextAlignmentRole: return alignment(columns_[section]);
            default: return {};
        }
    }

private:
    static int alignment(const Column& column) {
        constexpr int widestCentred = 12;
        if (column.format) return (Qt::AlignVCenter | Qt::AlignRight).toInt();
        const bool isShortText = column.width > 0 && column.width <= widestCentred;
        return (Qt::AlignVCenter | (isShortText ? Qt::AlignHCenter : Qt::AlignLeft)).toInt();
    }

    std::vector<Column> columns_;
    int rows_ = 0;
    int knownRows_ = 0;
};

ResultTable::ResultTable(std::vector<Column> columns, QWidget* parent)
    : QTableView(parent), model_(new Model(this)), header_(new UnitHeader(this)) {
    setHorizontalHeader(header_);
    setModel(model_);
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);

    setColumns(std::move(columns));

    auto* copyAction = new QAction(tr("&Copy"), this);
    connect(copyAction, &QAction::triggered, this, &ResultTable::copy);
    addAction(copyAction);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    // Not on a change of the current row alone, which gaining the focus also brings about.
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QItemSelection selection = selectionModel()->selection();
        if (!quiet_ && selection.size() == 1 && selection.front().height() == 1) {
            emit rowPicked(selection.front().top());
        }
    });
}

void ResultTable::setColumns(std::vector<Column> columns) {
    const QScopedValueRollback quiet(quiet_, true);
    model_->setColumns(std::move(columns));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    int section = 0;
    for (const Column& column : model_->columns()) {
        const int digits = fontMetrics().horizontalAdvance(QString(column.width, u'0'));
        setColumnWidth(section, std::max({digits + 12, fontMetrics().horizontalAdvance(column.title) + 12,
                                          header_->widthForUnit(column.unit)}));
        if (column.width == 0) horizontalHeader()->setSectionResizeMode(section, QHeaderView::Stretch);
        ++section;
    }
}

void ResultTable::refresh(int rowCount) {
    const QScopedValueRollback quiet(quiet_, true);
    model_->refresh(rowCount);
}

void ResultTable::showRow(int row) {
    const QScopedValueRollback quiet(quiet_, true);
    const QModelIndex index = model_->index(row, 0);
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (index.isValid()) scrollTo(index);
}

void ResultTable::setEmptyText(const QString& text) {
    if (std::exchange(emptyText_, text) != text) viewport()->update();
}

void ResultTable::copy() {
    const QItemSelection selection = selectionModel()->selection();
    const bool all = selection.isEmpty() || (selection.size() == 1 && selection.front().height() == 1);
    QStringList lines;
    for (int row = -1; row < model_->rowCount({}); ++row) {
        if (row >= 0 && !all && !selection.contains(model_->index(row, 0))) continue;
        QStringList cells;
        for (const Column& column : model_->columns()) {
            cells << clipboardText(row < 0 ? CellValue(titleWithUnit(column.title, column.unit))
                                           : column.value(row));
        }
        lines << cells.join(u'\t');
    }
    QGuiApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
}

bool ResultTable::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy)) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void ResultTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) return copy();
    QTableView::keyPressEvent(event);
}

void ResultTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount({}) > 0) return;
    QPainter painter(viewport());
    painter.setPen(Theme::of(palette()).mutedText);
    painter.drawText(viewport()->rect().adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap,
                     emptyText_);
}

}  // namespace waypost::ui
